import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import * as Y from "yjs";
import sample from "../../samples/offline_copy_1.json" with { type: "json" };
import { browserTests, eventually } from "../browser.ts";
import { shows, statusIs, storedText, textOf, typeAtEnd } from "../room.ts";
import { inStorage, isSaved, offers, openWiredRoom, plantCopy, wiredRoom } from "../saving.ts";

const claimsKept = (page: Page) => page.getByText("Your edits are kept in this browser").waitFor();

/** An update that the server refuses. */
function thirdField(): Uint8Array {
  const doc = new Y.Doc();
  doc.getMap("third").set("field", 1);
  return Y.encodeStateAsUpdate(doc);
}

browserTests("the copy in the browser", {
  async "typing is saved after the site's data is cleared"(site) {
    const { page, room } = await openWiredRoom(site, "S -> a");
    await inStorage(page, room, `await done(indexedDB.deleteDatabase(name))`);
    await typeAtEnd(page, "Grammar", " | b");
    await isSaved(site, page, room, "S -> a | b");

    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Storage.clearDataForOrigin", {
      origin: site.server.url,
      storageTypes: "indexeddb",
    });
    await typeAtEnd(page, "Grammar", " | c");
    await isSaved(site, page, room, "S -> a | b | c");
  },

  async "offline edits that the database loses are written again"(site) {
    const { page, room, wire } = await openWiredRoom(site, "S -> a");
    await wire.cut();
    let grammar = "S -> a";
    for (const loss of ["indexedDB.deleteDatabase(name)", "(await updates()).clear()"]) {
      await typeAtEnd(page, "Grammar", "b");
      await claimsKept(page);
      await inStorage(page, room, `await done(${loss})`);
      const count = `const all = await indexedDB.databases();
        return all.length > 0 && await done((await updates()).count()) > 0`;
      await eventually(() => inStorage(page, room, count), true);
      await claimsKept(page);
      await page.reload();
      await eventually(() => textOf(page, "Grammar"), grammar += "b");
    }
    wire.isUp = true;
    await isSaved(site, page, room, grammar);
  },

  async "a full or blocked database is not said to keep anything, until it does"(site) {
    const { page, room, wire } = await openWiredRoom(site, "S -> a");
    await wire.cut();
    let grammar = "S -> a";
    for (
      const [breakage, repair] of [
        // As when the disk is full: the request is taken, and its transaction fails.
        [
          `window.add = IDBObjectStore.prototype.add;
          IDBObjectStore.prototype.add = function (value) {
            const request = add.call(this, value);
            request.addEventListener("success", () => this.transaction.abort());
            return request;
          }`,
          `IDBObjectStore.prototype.add = add`,
        ],
        [
          `const records = await updates();
          window.isHeld = true;
          (async () => { while (isHeld) await done(records.count()) })()`,
          `isHeld = false`,
        ],
      ]
    ) {
      await claimsKept(page);
      await inStorage(page, room, breakage);
      await typeAtEnd(page, "Grammar", "b");
      await statusIs(page, "Not saved");
      await shows(page.getByRole("alert"), /^Keep this page open: this browser cannot store/);
      await offers(page, grammar += "b");
      await inStorage(page, room, repair);
    }
    await claimsKept(page);
    await page.reload();
    await eventually(() => textOf(page, "Grammar"), grammar);
  },

  async "a long list of updates is merged with another tab's, and loses none"(site) {
    const { page, room, wire } = await openWiredRoom(site, "S -> a");
    await wire.cut();
    const other = new Y.Doc();
    other.getText("strings").insert(0, "from another tab");
    await inStorage(
      page,
      room,
      `const records = await updates();
      records.add(new Uint8Array([9, 9, 9]));
      for (let i = 0; i < 500; i++) records.add(new Uint8Array([${Y.encodeStateAsUpdate(other)}]))`,
    );
    await typeAtEnd(page, "Grammar", "b");
    const isShort = `return await done((await updates()).count()) < 5`;
    await eventually(() => inStorage(page, room, isShort), true);
    await page.reload();
    await eventually(() => textOf(page, "Grammar"), "S -> ab");
    assert.equal(await textOf(page, "Test strings"), "from another tab");
  },

  async "a copy that the first release wrote opens whole, and is saved"(site) {
    const { page, room, wire } = await wiredRoom(site, "", plantCopy);
    wire.isUp = false;
    await page.goto(room.editUrl);
    await statusIs(page, "Offline");
    assert.equal(await textOf(page, "Grammar"), sample.text.grammar);
    assert.equal(await textOf(page, "Test strings"), sample.text.strings);
    wire.isUp = true;
    await isSaved(site, page, room, sample.text.grammar);
    assert.equal((await storedText(site, room)).strings.join("\n"), sample.text.strings);
  },

  async "a copy that holds a refused update keeps its text, and there is a way on"(site) {
    const { page, room } = await wiredRoom(site, "");
    await plantCopy(page, room, thirdField());
    await page.goto(room.editUrl);
    await statusIs(page, "Not saved");
    await shows(page.getByRole("alert"), /A room holds only plain text/);
    await offers(page, sample.text.grammar);
    await page.getByRole("button", { name: "Set my text aside and go on" }).click();
    await isSaved(site, page, room, "");
    await page.reload();
    await offers(page, sample.text.grammar);
    await page.getByRole("button", { name: "Put it in the room" }).click();
    await isSaved(site, page, room, sample.text.grammar);
    await typeAtEnd(page, "Grammar", "!");
    await isSaved(site, page, room, `${sample.text.grammar}!`);
    assert.equal(await page.getByText("is set aside").count(), 0);
  },

  async "one tab goes on saving when another discards its edits"(site) {
    const { page, room } = await openWiredRoom(site, "S -> a");
    await inStorage(
      page,
      room,
      `await done((await updates()).add(new Uint8Array([${thirdField()}])))`,
    );
    const second = await page.context().newPage();
    await second.goto(room.editUrl);
    await second.getByRole("button", { name: "Discard my unsaved edits" }).click();
    await statusIs(second, "Saved");
    await typeAtEnd(page, "Grammar", " | b");
    await isSaved(site, page, room, "S -> a | b");
  },
});
