// A class set up through the API, and what a teacher sees of it.
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import type { ClassLinks, JoinedRoom, NewClass } from "../../server/protocol.ts";
import { eventually, type Site } from "./browser.ts";
import { stockClient } from "./stock_client.ts";

export const BALANCED = {
  title: "Week 6",
  task: "Some a's, then just as many b's.",
  grammar: "S -> a S b | a b",
  strings: ["ε // accept", "aabb // accept", "aab // reject"],
  reference: "S -> a S b | eps",
  mustBeUnambiguous: true,
};

/** Calls a route such as `"POST /api/classes"`, which must succeed. */
export async function ask({ server }: Site, route: string, body: unknown, key = "") {
  const [method, path] = route.split(" ");
  const headers = { Authorization: `Bearer ${key}` };
  const response = await fetch(server.url + path, { method, headers, body: JSON.stringify(body) });
  const answer = await response.text();
  assert.ok(response.ok, answer);
  return JSON.parse(answer);
}

export function startClass(site: Site, fields: NewClass = BALANCED): Promise<ClassLinks> {
  return ask(site, "POST /api/classes", fields);
}

export function takeSeat(
  site: Site,
  { id, joinCode }: ClassLinks,
  name: string,
  roomCode?: string,
): Promise<JoinedRoom> {
  return ask(site, `POST /api/classes/${id}/rooms`, { joinCode, name, roomCode });
}

/** A student at a stock y-websocket client. */
export async function sitDown(site: Site, room: JoinedRoom, name: string) {
  const client = await stockClient(site, room.id, room.editKey);
  const { grammar, awareness } = client;
  awareness.setLocalStateField("user", { name });
  function write(text: string): void {
    grammar.doc!.transact(() => {
      grammar.delete(0, grammar.length);
      grammar.insert(0, text);
    });
  }
  return { ...client, room, write };
}

/** Starts a room with a student in it who has written this grammar. */
export async function studentWith(site: Site, links: ClassLinks, name: string, grammar: string) {
  const student = await sitDown(site, await takeSeat(site, links, name), name);
  student.write(grammar);
  return student;
}

export function cardOf(board: Page, name: string): Locator {
  return board.locator(".room-card").filter({ has: board.getByRole("heading", { name }) });
}

/** What a class's room says first: whether the problem is solved, and what to look at next. */
export function headline(page: Page): Locator {
  return page.locator(".headline-words");
}

/** Waits until the elements' texts, with their spaces made plain, are these. */
export function listIs(items: Locator, expected: string[]): Promise<void> {
  return eventually(
    async () => (await items.allTextContents()).map((text) => text.replace(/\s+/g, " ").trim()),
    expected,
  );
}

/** The tab that an action opens. */
export async function opened(page: Page, action: () => Promise<void>): Promise<Page> {
  return (await Promise.all([page.context().waitForEvent("page"), action()]))[0];
}
