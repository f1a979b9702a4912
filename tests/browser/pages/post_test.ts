import assert from "node:assert/strict";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { createRoom, enterRoom, openPanel, shows, verdictIs } from "../room.ts";

const TITLE = "Post’s problem";

browserTests("Post's problem", {
  async "tiles get a solution, and their grammar reaches a watcher"(site) {
    const { editUrl, viewUrl } = await createRoom(site, "");
    const page = await site.visit(editUrl);
    const panel = await openPanel(page, TITLE);
    await panel.getByRole("textbox").fill("abc/a de/bcd f/ef");
    await shows(panel.getByRole("status"), "There is a solution of 3 tiles.");
    const numbers = panel.getByRole("list", { name: "The solution" }).locator(".number");
    await eventually(() => numbers.allTextContents(), ["1", "2", "3"]);
    await assertAccessible(page);

    const watched = await openPanel(await site.visit(viewUrl), TITLE);
    await watched.getByRole("status").waitFor();
    assert.equal(await watched.getByRole("button", { name: "Use this grammar" }).count(), 0);
    await panel.getByRole("button", { name: "Use this grammar" }).click();
    await verdictIs(page, /^Ambiguous: a b c d e f 3 2 1/);
    await eventually(() => watched.getByRole("textbox").inputValue(), "abc/a de/bcd f/ef");
  },

  async "a long solution, none, an open question and a wrong tile"(site) {
    const panel = await openPanel(await enterRoom(site, "S -> a"), TITLE);
    const answer = panel.getByRole("status");
    await panel.getByRole("button", { name: "a long one" }).click();
    await shows(answer, "There is a solution of 75 tiles.");
    const row = async (side: string) =>
      (await panel.locator(`.spelling .${side}`).allTextContents()).join("");
    assert.equal(await row("top"), await row("bottom"));
    assert.equal(await panel.locator(".spelling .top.opens").count(), 75);
    await panel.getByRole("button", { name: "Use this grammar" }).click();
    // The search goes by the clock, and on a busy machine it ends short of so long a witness.
    const longer = panel.page().getByRole("button", { name: "Search longer" });
    await longer.or(panel.page().getByText("A shorter such string")).waitFor();
    if (await longer.isVisible()) await longer.click();
    await verdictIs(panel.page(), /^Ambiguous/);
    await shows(panel.page().locator(".verdict-note"), /^A shorter such string may exist\./);

    await panel.getByRole("button", { name: "none" }).click();
    await shows(panel, /^There is no solution.*unambiguous, because/);
    await panel.getByRole("textbox").fill("10/0 0/001 001/1");
    await shows(answer, /^No solution of up to \d+ tiles/);
    await panel.getByRole("textbox").fill("a/b ab");
    await shows(panel.getByRole("alert"), /^Tile 2: /);
  },
});
