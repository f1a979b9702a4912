import assert from "node:assert/strict";
import { PAGES } from "../../../server/protocol.ts";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { listIs } from "../class.ts";
import { createRoom, editor, EXPRESSIONS, openPanel, pasteOver, shows, textOf } from "../room.ts";

const LAYERED = "Sum -> Sum + Term | Term\nTerm -> Term * id | id";

browserTests("history", {
  async "a partner's select-all-and-delete loses nothing, and restoring can be undone"(site) {
    const room = await createRoom(site, EXPRESSIONS, ["id + id"]);
    const [page, partner] = await Promise.all([site.visit(room.editUrl), site.visit(room.editUrl)]);
    await shows(await openPanel(page, "History"), /No earlier version yet/);
    await pasteOver(page, "Grammar", LAYERED);
    await eventually(() => textOf(partner, "Grammar"), LAYERED);
    await editor(partner, "Grammar").press("ControlOrMeta+a");
    await editor(partner, "Grammar").press("Delete");
    await eventually(() => textOf(page, "Grammar"), "");

    // After a reload there is no undo, and no grammar that could ever be read.
    await page.reload();
    const panel = await openPanel(page, "History");
    const restore = panel.getByRole("button", { name: "Restore this version" });
    await listIs(panel.locator("ins"), LAYERED.split("\n"));
    await shows(panel.locator(".version-heading p"), /^Unambiguous/);
    await restore.click();
    await eventually(() => textOf(partner, "Grammar"), LAYERED);
    assert.equal(await textOf(partner, "Test strings"), "id + id");

    await panel.getByRole("slider").press("Home");
    await shows(panel.locator(".version-heading p"), /^Ambiguous: id . id . id has/);
    await listIs(panel.locator("ins"), [EXPRESSIONS]);
    await listIs(panel.locator("del"), LAYERED.split("\n"));
    await assertAccessible(page);
    await restore.click();
    await eventually(() => textOf(partner, "Grammar"), EXPRESSIONS);
    await page.getByRole("button", { name: "Undo" }).click();
    await eventually(() => textOf(partner, "Grammar"), LAYERED);
  },

  async "one text is restored without the other"(site) {
    const room = await createRoom(site, EXPRESSIONS, ["id + id"]);
    const page = await site.visit(room.editUrl);
    await pasteOver(page, "Grammar", "-> unreadable");
    await pasteOver(page, "Test strings", "id");
    const panel = await openPanel(page, "History");
    await panel.getByLabel("Version number").fill("1");
    await panel.getByLabel("Version number").press("Enter");
    await listIs(panel.locator("ins"), [EXPRESSIONS, "id + id"]);
    await panel.getByRole("button", { name: "Restore only the grammar" }).click();
    await eventually(() => textOf(page, "Grammar"), EXPRESSIONS);
    assert.equal(await textOf(page, "Test strings"), "id");
  },

  async "a watcher is offered no history, even by an address that names it"(site) {
    const { id, viewKey } = await createRoom(site, EXPRESSIONS);
    const page = await site.visit(PAGES.embeddedRoom(id, viewKey, "history"));
    await shows(page.getByRole("tab", { selected: true }), "Two trees or a proof");
    const offered = await page.getByRole("tab").allTextContents();
    assert.ok(offered.includes("Export") && !offered.includes("History"));
  },
});
