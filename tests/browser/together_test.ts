import assert from "node:assert/strict";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import type { Page } from "playwright-core";
import * as Y from "yjs";
import { browserTests, eventually } from "./browser.ts";
import {
  createRoom,
  cykCell,
  editor,
  EXPRESSIONS,
  openPanel,
  resultsAre,
  shows,
  statusIs,
  storedText,
  textOf,
  typeAtEnd,
  verdictIs,
} from "./room.ts";
import { stockClient } from "./stock_client.ts";

async function takeName(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name: "(you)" }).click();
  await page.getByLabel("Your name").fill(name);
  await page.keyboard.press("Enter");
}

browserTests("people in one room", {
  async "two type while a third watches, and the watcher cannot write"(site) {
    const room = await createRoom(site, "");
    const [first, second, watcher] = await Promise.all(
      [room.editUrl, room.editUrl, room.viewUrl].map((url) => site.visit(url)),
    );
    await takeName(first, "First");
    await Promise.all([
      typeAtEnd(first, "Grammar", "E -> E + E | id"),
      typeAtEnd(second, "Test strings", "id + id * id"),
    ]);
    await eventually(() => textOf(second, "Grammar"), "E -> E + E | id");
    await typeAtEnd(second, "Grammar", " | E * E");
    const grammar = "E -> E + E | id | E * E";

    for (const page of [first, second, watcher]) {
      await verdictIs(page, "Ambiguous: id + id * id has 2 parse trees.");
      await resultsAre(page, ["2 trees"]);
      await eventually(() => page.locator("figure.tree").count(), 2);
      await openPanel(page, "CYK table");
      await shows(cykCell(page, 0, 5), "E²");
    }
    await second.locator(".caret[data-name=First]").waitFor({ state: "attached" });
    await shows(first.locator(".watchers"), "1 watching");

    await statusIs(watcher, "Read-only");
    await typeAtEnd(watcher, "Grammar", " | typed");
    assert.equal(await textOf(watcher, "Grammar"), grammar);
    using intruder = await stockClient(site, room.id, room.viewKey);
    assert.equal(intruder.grammar.toString(), grammar);
    intruder.grammar.insert(0, "S -> forged\n");
    await intruder.roundTrip();
    assert.equal((await storedText(site, room)).grammar, grammar);
    assert.deepEqual(await watcher.evaluate(() => indexedDB.databases()), []);

    // Undo takes back one's own typing, and leaves the partner's.
    await editor(first, "Grammar").focus();
    await eventually(async () => {
      await first.keyboard.press("ControlOrMeta+z");
      return textOf(second, "Grammar");
    }, " | E * E");
  },

  async "a follower sees the same panel, string and cell, until choosing for themselves"(site) {
    const room = await createRoom(site, EXPRESSIONS, ["id + id * id", "id * id"]);
    const [leader, follower] = [await site.visit(room.editUrl), await site.visit(room.viewUrl)];
    await takeName(leader, "Leader");
    await follower.getByRole("button", { name: "Leader" }).click();
    await openPanel(leader, "CYK table");
    await leader.getByLabel("String", { exact: true }).selectOption({ label: "id * id" });
    await cykCell(leader, 1, 3).click();
    await shows(follower.getByLabel("The chosen cell"), /^Cell \(2,3\) covers \* id\./);
    assert.equal(await follower.getByRole("gridcell").count(), 6);

    await cykCell(follower, 0, 1).click();
    await openPanel(leader, "Two trees or a proof");
    await takeName(leader, "Gone on");
    await follower.getByRole("button", { name: "Gone on", pressed: false }).waitFor();
    await shows(follower.getByLabel("The chosen cell"), /^Cell \(1,1\)/);
  },

  async "a number that is being typed outlasts a partner's edit"(site) {
    const room = await createRoom(site, EXPRESSIONS, ["id + id + id + id"]);
    const panel = await openPanel(await site.visit(room.viewUrl), "Trees");
    const number = panel.getByLabel("Tree number");
    await number.fill("4");
    using partner = await stockClient(site, room.id, room.editKey);
    partner.grammar.insert(partner.grammar.length, " | id + id");
    await panel.getByText("of 12").waitFor();
    await number.press("Enter");
    await panel.getByRole("button", { name: "Next tree" }).click();
    await eventually(() => number.inputValue(), "5");
  },

  async "a number that is being typed keeps its string, when a more telling one comes"(site) {
    const room = await createRoom(site, "S -> S S | a", ["a ".repeat(12)]);
    const page = await site.visit(room.viewUrl);
    const panel = await openPanel(page, "Trees");
    const number = panel.getByLabel("Tree number");
    await resultsAre(page, ["58,786 trees"]);
    await panel.getByText("of 58,786").waitFor();
    await number.fill("50000");
    // The browser's window loses the focus, and the field keeps it.
    await number.dispatchEvent("blur");
    using partner = await stockClient(site, room.id, room.editKey);
    partner.grammar.doc!.getText("strings").insert(0, "a a a a\n");
    await resultsAre(page, ["5 trees", "58,786 trees"]);
    await number.press("Enter");
    await panel.getByRole("button", { name: "Next tree" }).click();
    await eventually(() => number.inputValue(), "50001");
    await panel.getByText("of 58,786").waitFor();
  },

  async "markup and nonsense from others stay text"(site) {
    const markup = "<img src=x onerror=alert(1)>";
    const room = await createRoom(site, `S -> S S | "${markup}"`, [], markup);
    const page = await site.visit(room.editUrl);
    using peer = await stockClient(site, room.id, room.editKey);
    const place = Y.createRelativePositionFromTypeIndex(peer.grammar, 1);
    const user = { name: markup, color: "red; background: url(/leak)" };
    peer.awareness.setLocalState({ user, cursor: { anchor: place, head: place } });
    await page.locator(".caret").waitFor({ state: "attached" });
    assert.equal(await page.locator(".caret").getAttribute("data-name"), markup);
    await page.locator(".people").getByRole("button", { name: markup }).click();
    await shows(page.getByRole("heading", { level: 1 }), markup);
    await verdictIs(page, /<img src=x onerror=alert\(1\)>.* has 2 parse trees/);
    await page.locator("svg text", { hasText: markup }).first().waitFor();

    const view = { panel: "cyk", tokens: ["__proto__", markup], cell: [3, 1e9] };
    peer.awareness.setLocalState({
      user: { name: {} },
      view,
      cursor: { anchor: 7, head: { item: 1 } },
    });
    await page.getByRole("button", { name: "Following Someone" }).waitFor();
    await shows(page.getByLabel("The chosen cell"), /No nonterminal derives it/);
    assert.equal(await page.locator("img[src]").count(), 0);
    assert.ok(!(await page.content()).includes("/leak"));

    // A carriage return from another client must not shift this editor's offsets.
    peer.grammar.insert(0, "// note\r\n");
    await eventually(() => textOf(page, "Grammar"), /note/);
    await typeAtEnd(page, "Grammar", " | b");
    await eventually(() => peer.grammar.toString(), `// note\r\nS -> S S | "${markup}" | b`);
  },

  async "a leaked link is replaced, which shuts out those who used it"(site) {
    const room = await createRoom(site, EXPRESSIONS);
    const [owner, other] = [await site.visit(room.editUrl), await site.visit(room.editUrl)];
    await statusIs(other, "Saved");
    await owner.getByRole("button", { name: "Share" }).click();
    const link = (name: string) => owner.getByRole("textbox", { name }).inputValue();
    assert.equal(await link("Edit link"), room.editUrl);
    assert.equal(await link("View link"), room.viewUrl);
    await owner.getByText("Has a link leaked?").click();
    await owner.getByRole("button", { name: "Replace the edit link" }).click();
    await other.getByRole("heading", { name: "This link does not open the room" }).waitFor();
    await eventually(async () => await link("Edit link") === room.editUrl, false);
    assert.equal(await link("Edit link"), owner.url());

    await owner.keyboard.press("Escape");
    await typeAtEnd(owner, "Grammar", " | x");
    await statusIs(owner, "Saved");
    assert.equal((await storedText(site, room)).grammar, `${EXPRESSIONS} | x`);
  },

  async "edits made with the server down survive a reload, and merge on return"(site) {
    const room = await createRoom(site, "S -> a", ["a"]);
    const first = await site.visit(room.editUrl, { serviceWorkers: "allow" });
    const second = await site.visit(room.editUrl);
    await typeAtEnd(first, "Grammar", " | b");
    await statusIs(first, "Saved");
    await statusIs(second, "Saved");
    const unkept = () =>
      first.evaluate(async () => {
        const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
        const files = ["/", ...loaded.filter((url) => url.includes("/assets/"))];
        return (await Promise.all(files.map((url) => caches.match(url, { ignoreVary: true }))))
          .filter((kept) => !kept).length;
      });
    await eventually(unkept, 0);

    await site.server.kill("SIGKILL");
    await statusIs(first, "Offline");
    await typeAtEnd(first, "Grammar", " | c");
    await typeAtEnd(second, "Test strings", "\nc");
    await first.getByText("Your edits are kept in this browser").waitFor();
    await first.reload();
    await eventually(() => textOf(first, "Grammar"), "S -> a | b | c");
    await statusIs(first, "Offline");
    await verdictIs(first, /^Unambiguous/);

    await site.server.restart();
    for (const page of [first, second]) {
      await statusIs(page, "Saved");
      await resultsAre(page, ["1 tree", "1 tree"]);
    }
    assert.deepEqual(await storedText(site, room), {
      grammar: "S -> a | b | c",
      strings: ["a", "c"],
    });
  },

  async "an edit is not called saved until the server says so"(site) {
    const room = await createRoom(site, "S -> a | b");
    const page = await site.visit("/");
    let held: (string | Uint8Array)[] | null = null;
    let release = () => {};
    await page.routeWebSocket(/\/sync\//, (socket) => {
      const server = socket.connectToServer();
      socket.onMessage((message) => held ? held.push(message) : server.send(message));
      release = () => held!.splice(0).forEach((message) => server.send(message as string));
    });
    await page.goto(room.editUrl);
    await statusIs(page, "Saved");
    held = [];
    await editor(page, "Grammar").press("ControlOrMeta+End");
    await page.keyboard.press("Backspace");
    await statusIs(page, "Saving…");
    release();
    await statusIs(page, "Saved");
    assert.equal((await storedText(site, room)).grammar, "S -> a | ");
  },

  async "an edit that the store cannot take is called not saved, until it can"(site) {
    const room = await createRoom(site, "S -> a");
    const page = await site.visit(room.editUrl);
    await statusIs(page, "Saved");
    {
      using database = new DatabaseSync(join(site.server.data, "twintree.db"));
      database.exec("PRAGMA busy_timeout = 20000; BEGIN IMMEDIATE");
      await typeAtEnd(page, "Grammar", "b");
      await statusIs(page, "Not saved");
      await shows(page.getByRole("alert"), /cannot write to its storage.*keeps trying/);
    }
    await statusIs(page, "Saved");
    assert.equal(await page.getByRole("alert").count(), 0);
    await site.server.kill("SIGKILL");
    await site.server.restart();
    assert.equal((await storedText(site, room)).grammar, "S -> ab");
  },
});
