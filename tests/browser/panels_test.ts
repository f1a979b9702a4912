import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "./browser.ts";
import { cykCell, enterRoom, EXPRESSIONS, openPanel, pasteOver, shows, verdictIs } from "./room.ts";

function cellsThatAre(page: Page, selector: string): Promise<string[]> {
  return page.locator(`.cyk-cell${selector}`)
    .evaluateAll((cells) => cells.map((cell) => cell.dataset.cell!).sort());
}

browserTests("the panels", {
  async "Ambiguity names where two trees part, and marks the rules in the editor"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id + id * id", "id + id + id + id", "id"]);
    const panel = page.getByRole("tabpanel");
    const marked = () => page.locator(".marked-rule").allTextContents();
    await shows(panel, /part at E, which derives id \+ id \* id by two different rules/);
    await eventually(marked, ["E + E", "E * E"]);
    await assertAccessible(page);

    await page.locator(".result", { hasText: "5 trees" }).click();
    await shows(panel, /by one rule in two ways/);
    await eventually(marked, ["E + E"]);
    await page.getByLabel("String", { exact: true }).selectOption({ label: "id" });
    await shows(panel, /id has 1 tree, so the trees below are those of id \+ id \* id/);

    await pasteOver(page, "Grammar", "E -> E + id | E * id | id");
    await shows(panel, /^No string has two trees, so .* because .*The only parse tree of id$/);
    await eventually(marked, []);
  },

  async "large trees are zoomed to the fork, with their chains folded"(site) {
    const chain = Array.from({ length: 30 }, (_, i) => `L${i} -> L${i + 1}`);
    const rules = ["S -> ( E )", "E -> E + E | L0", ...chain, "L30 -> id"];
    const page = await enterRoom(site, rules.join("\n"));
    const labels = () =>
      page.getByRole("group", { name: "First tree" }).locator("text.nonterminal").allTextContents();
    await page.getByLabel("Where they part").waitFor();
    assert.ok(!(await labels()).includes("S") && !(await labels()).includes("L15"));
    await page.getByLabel("Whole trees").check();
    await page.getByRole("button", { name: "+30" }).first().press("Enter");
    await eventually(async () => (await labels()).filter((name) => ["S", "L15"].includes(name)), [
      "S",
      "L15",
    ]);

    // An edit that leaves the trees as they are leaves them unfolded too.
    await pasteOver(page, "Grammar", [...rules, "S -> z"].join("\n"));
    await shows(page.locator(".as-read summary"), /35 rules/);
    await page.locator(".stale").first().waitFor({ state: "detached" });
    assert.ok((await labels()).includes("L15"));
    await assertAccessible(page);
  },

  async "an open verdict says how far the search has come, and searches longer on request"(site) {
    // Post's tiles with no solution, so no search can end, however fast; nor does a proof apply.
    const page = await enterRoom(
      site,
      [
        "S -> U | V",
        "U -> b a U 1 | a U 2 | a a b U 3 | b a 1 | a 2 | a a b 3",
        "V -> a V 1 | a a b V 2 | b V 3 | a 1 | a a b 2 | b 3",
      ].join("\n"),
    );
    await verdictIs(page, /^No ambiguous string up to length \d+\.$/);
    await shows(page.getByRole("tabpanel"), /^Not decided/);
    await page.getByRole("button", { name: "Search longer" }).click();
    await page.getByText("Searching…").waitFor();
    await pasteOver(page, "Grammar", "S -> a");
    await verdictIs(page, /^Unambiguous/);
  },

  async "CYK explains a cell, in each layout and each way of counting"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id + id * id"]);
    await openPanel(page, "CYK table");
    await shows(cykCell(page, 0, 5), "E²");
    await eventually(() => cellsThatAre(page, ".lit"), ["0,1", "0,3", "1,5", "3,5"]);
    await assertAccessible(page);
    await page.getByLabel("{E, E}").check();
    await shows(cykCell(page, 0, 5), "{E, E}");

    for (const key of ["ArrowUp", "ArrowDown", "ArrowDown"]) {
      await page.getByRole("grid").press(key);
    }
    await shows(page.getByLabel("The chosen cell"), /^Cell X1,3 covers id \+ id\. E has 1 tree\./);
    assert.deepEqual(await page.locator(".covered").allTextContents(), ["id", "+", "id"]);
    await page.getByLabel("Grammar as typed").check();
    await eventually(() => cellsThatAre(page, ".lit"), ["0,1", "1,2", "2,3"]);
    await shows(cykCell(page, 1, 2), "∅");

    for (const [layout, side] of [["lower", [0, 1]], ["upper", [1, 0]]] as const) {
      await page.getByLabel("Layout").selectOption(layout);
      await shows(page.getByLabel("The chosen cell"), /^Cell T0,3/);
      const [first, top] = await Promise.all(
        ["0,1", "0,5"].map((cell) => page.locator(`[data-cell="${cell}"]`).boundingBox()),
      );
      assert.equal(
        String([Math.sign(top!.x - first!.x), Math.sign(top!.y - first!.y)]),
        String(side),
      );
    }
  },

  async "CYK steps and plays, and gives each weight its reason"(site) {
    const page = await enterRoom(site, "S -> A | B | S S\nA -> a\nB -> a", ["aa"]);
    const panel = await openPanel(page, "CYK table");
    await shows(cykCell(page, 0, 2), "S⁴");
    await shows(panel.locator(".weight-reasons"), /S → a×2.* in 2 ways, from A → a and B → a/);
    await page.getByRole("button", { name: "Next cell" }).click();
    await eventually(() => cellsThatAre(page, ".blank"), ["0,2", "1,2"]);
    await page.getByRole("button", { name: "Next cell" }).click();
    await eventually(() => cellsThatAre(page, ".blank"), ["0,2"]);
    await page.getByRole("button", { name: "Play" }).click();
    await shows(cykCell(page, 0, 2), "S⁴");
    await page.getByRole("button", { name: "Play" }).waitFor();
  },

  async "a name too long for its cell is cut short, and its count is not"(site) {
    const name = "AVeryLongNameForANonterminalOfSomeKind";
    const page = await enterRoom(site, `${name} -> ${name} ${name} | a`, ["a a a"]);
    await openPanel(page, "CYK table");
    await shows(cykCell(page, 0, 3), /^AVeryLong\w*…²$/);
    const [cell, count] = await Promise.all(
      ["", " .cyk-count"].map((part) => page.locator(`[data-cell="0,3"]${part}`).boundingBox()),
    );
    assert.ok(count!.x + count!.width <= cell!.x + cell!.width);
  },

  async "a 200-token table draws only what is in sight"(site) {
    const page = await enterRoom(site, "S -> a S | a", ["a".repeat(200)]);
    await openPanel(page, "CYK table");
    // A loaded machine may need more time than the page takes unasked.
    const workLonger = page.getByRole("button", { name: "Work longer" });
    await workLonger.or(page.getByRole("grid")).first().waitFor();
    if (await workLonger.isVisible()) await workLonger.click();
    await shows(cykCell(page, 0, 200), "S");
    await page.getByRole("grid").evaluate((grid) =>
      grid.scrollTo(grid.scrollWidth, grid.scrollHeight)
    );
    await shows(cykCell(page, 199, 200), /S/);
    assert.ok(await page.getByRole("gridcell").count() < 400);
  },
});
