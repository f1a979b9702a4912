import assert from "node:assert/strict";
import { assertAccessible, browserTests, eventually } from "./browser.ts";
import { ask, startClass, takeSeat } from "./class.ts";
import { editor, shows, statusIs, textOf, typeAtEnd } from "./room.ts";
import { inEditor, isSaved, offers, openWiredRoom } from "./saving.ts";
import { stockClient } from "./stock_client.ts";

const BREAKAGES = {
  "a listener of the Y.Doc throws": `text.doc.on("update", fail)`,
  "an observer of the Y.Text throws": `text.observe(fail)`,
  "the editor's plugin throws": `binding.update = fail`,
  "the editor's plugin skips an edit": `binding.update = () => {}`,
  "the editor throws on an edit": `const update = view.update;
    view.update = (all) => all.some((each) => each.docChanged) ? fail() : update.call(view, all)`,
  "the editor misses a partner's edit": `text.unobserve(binding._observer)`,
};

browserTests("Saved is true of the editor's text", {
  async "saving goes on, whatever throws"(site) {
    const { page, room } = await openWiredRoom(site, "S -> a");
    using partner = await stockClient(site, room.id, room.editKey);
    let grammar = "S -> a";
    for (const [name, breakage] of Object.entries(BREAKAGES)) {
      await inEditor(page, breakage);
      if (!name.includes("partner")) {
        await typeAtEnd(page, "Grammar", "bc");
        await isSaved(site, page, room, grammar += "bc");
      }
      partner.grammar.insert(0, " ");
      await eventually(() => textOf(page, "Grammar"), grammar = ` ${grammar}`);
      await typeAtEnd(page, "Grammar", "d");
      await isSaved(site, page, room, grammar += "d");
      await page.reload();
      await statusIs(page, "Saved");
    }
  },

  async "a keystroke that the editor never took does not stay on the screen"(site) {
    const { page } = await openWiredRoom(site, "S -> a");
    await editor(page, "Grammar").press("ControlOrMeta+End");
    await inEditor(page, `view.state.update = fail`);
    await page.keyboard.type("b");
    await eventually(() => textOf(page, "Grammar"), "S -> a");
  },

  async "an editor that cannot be brought into step says so, and its text is kept"(site) {
    const { page, room } = await openWiredRoom(site, "S -> a");
    await inEditor(
      page,
      `binding.update = () => {};
      view.dispatch({ changes: { from: 6, insert: " | mine" } });
      text.unobserve(binding._observer);
      text.insert(0, "// theirs\\n")`,
    );
    await statusIs(page, "Not saved");
    await offers(page, "S -> a | mine");
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Download" }).click();
    assert.equal(await Deno.readTextFile(await (await download).path()), "S -> a | mine");
    await assertAccessible(page);

    await page.getByRole("button", { name: "Set my text aside and go on" }).click();
    await page.getByRole("button", { name: "Put it in the room" }).click();
    await isSaved(site, page, room, "S -> a | mine");
  },

  async "a part that cannot be drawn does not leave Saved standing"(site) {
    const { page, wire } = await openWiredRoom(site, "S -> a");
    await typeAtEnd(page, "Grammar", "b");
    await inEditor(
      page,
      `const status = document.querySelector(".save-status");
      status.setAttribute = fail`,
    );
    await wire.cut();
    await page.getByRole("heading", { name: "The room could not be drawn" }).waitFor();
    await offers(page, "S -> ab");
    await page.getByRole("button", { name: "Try again" }).click();
    await statusIs(page, "Offline");
    assert.equal(await textOf(page, "Grammar"), "S -> ab");
  },

  async "a socket that confirms nothing is called so, and replaced"(site) {
    const { page, room, wire } = await openWiredRoom(
      site,
      "S -> a",
      (page) => page.clock.install(),
    );
    wire.isDeaf = true;
    await typeAtEnd(page, "Grammar", "b");
    await page.clock.fastForward(4000);
    await statusIs(page, "Not saved");
    await shows(page.getByRole("alert"), /^The server is not answering/);
    await offers(page, "S -> ab");
    await page.clock.fastForward(11_000);
    await isSaved(site, page, room, "S -> ab");
  },

  async "an edit that a freeze holds back is not called saved"(site) {
    const links = await startClass(site, { title: "Week 1", grammar: "S -> a" });
    const room = await takeSeat(site, links, "Ada");
    const freeze = (frozen: boolean) =>
      ask(site, `PATCH /api/classes/${links.id}`, { frozen }, links.staffKey);
    const page = await site.visit("/");
    await page.clock.install();
    await page.goto(room.editUrl);
    await statusIs(page, "Saved");
    await freeze(true);
    await page.getByText("Editing is frozen").waitFor();
    await inEditor(page, `text.insert(6, "b")`);
    await page.clock.fastForward(4000);
    await statusIs(page, "Not saved");
    await shows(page.getByRole("alert"), /will be saved if your teacher opens the class again/);
    await freeze(false);
    await isSaved(site, page, room, "S -> ab");
  },
});
