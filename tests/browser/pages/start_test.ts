import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { listIs, startClass, takeSeat } from "../class.ts";
import { createRoom, pasteOver, shows, statusIs, textOf, typeAtEnd } from "../room.ts";
import { openWiredRoom } from "../saving.ts";

async function enter(page: Page, typed: string, field = "Code or link"): Promise<void> {
  await page.getByLabel(field, { exact: true }).fill(typed);
  await page.keyboard.press("Enter");
}

const listed = (page: Page) => page.locator(".recent li a");

const allKept = (page: Page) =>
  page.evaluate(async () => JSON.stringify([{ ...localStorage }, await indexedDB.databases()]));

async function forget(page: Page, button: string): Promise<void> {
  await page.getByRole("button", { name: button }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Forget", exact: true }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

browserTests("finding the way in and back", {
  async "a room is named for everyone, and found again on the start page"(site) {
    const room = await createRoom(site, "S -> a\nS -> b");
    const [page, watcher] = await Promise.all([site.visit(room.editUrl), site.visit(room.viewUrl)]);
    await eventually(() => page.title(), "S -> a · Twintree");
    await page.getByRole("button", { name: "Name this room" }).click();
    await enter(page, " <b>Sheet 3 ", "Name of the room");
    await shows(watcher.getByRole("heading", { level: 1 }), "<b>Sheet 3");
    assert.equal(await watcher.getByRole("button", { name: "Sheet 3" }).count(), 0);
    for (const each of [page, watcher]) {
      await eventually(() => each.title(), "<b>Sheet 3 · Twintree");
    }

    await page.goto(site.server.url);
    await enter(page, `Look: ${room.viewUrl}.`);
    await statusIs(page, "Read-only");
    await page.getByRole("link", { name: "Twintree" }).click();
    await page.getByRole("link", { name: "<b>Sheet 3" }).click();
    await page.waitForURL(room.editUrl);
  },

  async "forgetting leaves no key or text, and warns of what would be lost"(site) {
    const { page, room, wire } = await openWiredRoom(site, "S -> a");
    const links = await startClass(site);
    const helped = await takeSeat(site, links, "Ada");
    await page.goto(links.boardUrl);
    await page.getByText("only key to the class").waitFor();
    await page.goto(`${site.server.url}/board/${links.id}?help=${helped.id}`);
    await statusIs(page, "Saved");
    await page.goto(room.editUrl);
    await statusIs(page, "Saved");
    await wire.cut();
    await typeAtEnd(page, "Grammar", "b");
    await page.getByText("kept in this browser").waitFor();

    await page.goto(site.server.url);
    await listIs(listed(page), ["S -> ab", "Week 6"]);
    await shows(page.locator(".recent li").first(), /today · edits may be unsaved/);
    assert.ok(!(await page.content()).includes(links.staffKey));
    await assertAccessible(page);
    await page.getByRole("link", { name: "Week 6" }).click();
    await page.waitForURL(links.boardUrl);
    await page.goBack();

    assert.ok((await allKept(page)).includes(helped.id));
    await forget(page, "Forget Week 6");
    await listIs(listed(page), ["S -> ab"]);
    const traces = new RegExp([links.staffKey, helped.id, helped.roomCode].join("|"));
    await eventually(async () => traces.test(await allKept(page)), false);
    await forget(page, "forget them all");
    await eventually(() => allKept(page), "[{},[]]");
  },

  async "a room code brings a student back, with the join code where the browser lacks it"(site) {
    const links = await startClass(site);
    const room = await takeSeat(site, links, "Ada");
    const page = await site.visit("/");
    await enter(page, room.roomCode.slice(1));
    await shows(page.getByRole("alert"), /This has 5\./);
    await enter(page, room.editUrl.replace("127.0.0.1", "elsewhere.example"));
    await shows(page.getByRole("alert"), /leads to another server, elsewhere\.example/);
    await enter(page, room.roomCode.toLowerCase());
    await enter(page, "AAAA AAAA", "Join code");
    await shows(page.getByRole("alert"), /No class has this join code/);
    await enter(page, links.joinCode, "Join code");
    await enter(page, "Ada", "Your name");
    await page.waitForURL(room.editUrl);
    await statusIs(page, "Saved");

    await page.goto(`${site.server.url}/join`);
    await enter(page, room.roomCode);
    await page.waitForURL(room.editUrl);
    await page.goto(site.server.url);
    await shows(page.locator(".recent li"), /^Week 6as Ada · today/);
    await forget(page, "Forget Week 6");
    await page.goto(`${site.server.url}/join#${room.roomCode}`);
    await page.getByLabel("Join code", { exact: true }).waitFor();
    assert.ok(!(await allKept(page)).includes(room.editKey));
  },

  async "the sample strings go with the sample grammar, and typed ones stay"(site) {
    const page = await site.visit("/new");
    await typeAtEnd(page, "Grammar", " | ( E )");
    await typeAtEnd(page, "Test strings", "\nab");
    assert.match(await textOf(page, "Test strings"), /^id \+ id \* id\n/);
    await pasteOver(page, "Grammar", "S -> a S b | eps");
    await eventually(() => textOf(page, "Test strings"), "ab");
    await page.getByRole("button", { name: "Undo" }).click();
    await page.getByText("Warning, line 1").waitFor();
    assert.match(await textOf(page, "Test strings"), /^id \+ id \* id\n.*\nab$/s);
  },
});
