// The parts that saving goes through, and ways to make each fail.
import assert from "node:assert/strict";
import type { Page, WebSocketRoute } from "playwright-core";
import type { RoomLinks } from "../../server/protocol.ts";
import sample from "../samples/offline_copy_1.json" with { type: "json" };
import { eventually, PLANTED, type Site } from "./browser.ts";
import { createRoom, statusIs, storedText } from "./room.ts";

/** A page on a new room, with a socket that can be cut, or made to swallow what the page sends. */
export async function wiredRoom(
  site: Site,
  grammar: string,
  before?: (page: Page, room: RoomLinks) => unknown,
) {
  const room = await createRoom(site, grammar);
  const page = await site.visit("/");
  let socket: WebSocketRoute | undefined;
  const wire = {
    isUp: true,
    isDeaf: false,
    async cut() {
      wire.isUp = false;
      await socket?.close();
    },
  };
  await page.routeWebSocket(/\/sync\//, (route) => {
    if (!wire.isUp) return route.close();
    const server = (socket = route).connectToServer();
    wire.isDeaf = false;
    route.onMessage((message) => wire.isDeaf || server.send(message));
  });
  await before?.(page, room);
  return { room, page, wire };
}

export async function openWiredRoom(...values: Parameters<typeof wiredRoom>) {
  const wired = await wiredRoom(...values);
  await wired.page.goto(wired.room.editUrl);
  await statusIs(wired.page, "Saved");
  return wired;
}

export async function isSaved(site: Site, page: Page, room: RoomLinks, grammar: string) {
  await statusIs(page, "Saved");
  assert.equal((await storedText(site, room)).grammar, grammar);
}

/** Runs a script with the grammar's `view`, its Y.Text `text`, its `binding` and `fail()`. */
export function inEditor(page: Page, script: string): Promise<unknown> {
  return page.evaluate(`{
    const view = document.querySelector(".cm-content").cmTile.root.view;
    const binding = view.plugins.find(({ value }) => value?._ytext).value;
    const text = binding._ytext;
    const fail = () => { throw new Error("${PLANTED}") };
    ${script};
    null
  }`);
}

/** Runs a script with the room's `name` in IndexedDB, and `done`, which awaits a request. */
export function inStorage(page: Page, { id }: RoomLinks, script: string): Promise<unknown> {
  return page.evaluate(`(async () => {
    const name = "twintree:room:${id}";
    const done = (request) => new Promise((resolve) => request.onsuccess = () => resolve(request.result));
    const updates = async () =>
      (await done(indexedDB.open(name))).transaction("updates", "readwrite").objectStore("updates");
    ${script}
  })()`);
}

/** Leaves the copy that the first release wrote, with these updates after its own. */
export function plantCopy(page: Page, room: RoomLinks, ...more: Uint8Array[]): Promise<unknown> {
  const updates = [...sample.updates, ...more.map((update) => update.toBase64())];
  const visit = JSON.stringify({ ...sample.visit, key: room.editKey.slice(0, 6) });
  return inStorage(
    page,
    room,
    `localStorage.setItem(name, ${JSON.stringify(visit)});
    const opening = indexedDB.open(name, ${sample.version});
    opening.onupgradeneeded = () => ${JSON.stringify(sample.stores)}
      .forEach((store) => opening.result.createObjectStore(store.name, store));
    const records = (await done(opening)).transaction("updates", "readwrite").objectStore("updates");
    for (const update of ${JSON.stringify(updates)}) {
      await done(records.add(Uint8Array.from(atob(update), (byte) => byte.charCodeAt(0))));
    }
    await new Promise((resolve) => records.transaction.oncomplete = resolve);`,
  );
}

/** Waits until the page offers this grammar to keep. */
export function offers(page: Page, grammar: string): Promise<void> {
  return eventually(async () => {
    const link = await page.getByRole("link", { name: "Make my own copy" }).getAttribute("href");
    return new URLSearchParams(link!.split("#")[1]).get("grammar");
  }, grammar);
}
