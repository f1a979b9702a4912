// What a person does and sees in a room.
import assert from "node:assert/strict";
import type { FrameLocator, Locator, Page } from "playwright-core";
import type { RoomLinks } from "../../server/protocol.ts";
import { eventually, type Site } from "./browser.ts";

export const EXPRESSIONS = "E -> E + E | E * E | id";

type Screen = Page | FrameLocator;
type EditorName = "Grammar" | "Test strings";

export async function createRoom(
  { server }: Site,
  grammar: string,
  strings: string[] = [],
  title?: string,
): Promise<RoomLinks> {
  const response = await fetch(`${server.url}/api/rooms`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ title, grammar, strings }),
  });
  assert.equal(response.status, 201);
  return await response.json();
}

/** Makes a room and opens it to edit. */
export async function enterRoom(
  site: Site,
  grammar: string,
  strings: string[] = [],
): Promise<Page> {
  const page = await site.visit((await createRoom(site, grammar, strings)).editUrl);
  await statusIs(page, "Saved");
  return page;
}

/** The room's text as the server holds it. */
export async function storedText({ server }: Site, { id, viewKey }: RoomLinks) {
  const headers = { Authorization: `Bearer ${viewKey}` };
  const { grammar, strings } = await (await fetch(`${server.url}/api/rooms/${id}`, { headers }))
    .json();
  return { grammar, strings };
}

export function editor(screen: Screen, name: EditorName): Locator {
  return screen.getByRole("textbox", { name, exact: true });
}

/** An editor's text, without the results and the hint that are drawn in it. */
export function textOf(screen: Screen, name: EditorName): Promise<string> {
  return editor(screen, name).evaluate((content) => {
    const copy = content.cloneNode(true) as Element;
    for (const widget of copy.querySelectorAll("[contenteditable=false]")) widget.remove();
    return [...copy.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n");
  });
}

export async function typeAtEnd(screen: Screen, name: EditorName, text: string): Promise<void> {
  await editor(screen, name).press("ControlOrMeta+End");
  await editor(screen, name).pressSequentially(text);
}

/** Pastes over an editor's whole text. */
export async function pasteOver(screen: Screen, name: EditorName, text: string): Promise<void> {
  await editor(screen, name).press("ControlOrMeta+a");
  await editor(screen, name).evaluate((content, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    content.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

/** Waits until an element's text, with its spaces made plain, is or matches this. */
export function shows(locator: Locator, expected: string | RegExp): Promise<void> {
  return eventually(
    async () => (await locator.textContent())!.replace(/\s+/g, " ").trim(),
    expected,
  );
}

export function statusIs(screen: Screen, status: string): Promise<void> {
  return shows(screen.locator(".save-status"), status);
}

export function verdictIs(screen: Screen, sentence: string | RegExp): Promise<void> {
  return shows(screen.locator(".verdict-sentence"), sentence);
}

export function resultsAre(screen: Screen, results: string[]): Promise<void> {
  return eventually(() => screen.locator(".result").allTextContents(), results);
}

/** Opens a panel by its tab, first unfolding the list where the page is narrow. */
export async function openPanel(screen: Screen, title: string): Promise<Locator> {
  await screen.getByRole("navigation", { name: "Panels" }).waitFor();
  const unfold = screen.getByRole("button", { name: "All panels", expanded: false });
  if (await unfold.isVisible()) await unfold.click();
  await screen.getByRole("tab", { name: title, exact: true }).click();
  return screen.getByRole("tabpanel");
}

/** What stands in a cell of the CYK table, given by its fence posts. */
export function cykCell(screen: Screen, from: number, to: number): Locator {
  return screen.locator(`[data-cell="${from},${to}"] .cyk-entries`);
}
