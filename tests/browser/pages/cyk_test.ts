import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { cykCell, enterRoom, EXPRESSIONS, openPanel, pasteOver, shows } from "../room.ts";

function cellsThatAre(page: Page, selector: string): Promise<string[]> {
  return page.locator(`.cyk-cell${selector}`)
    .evaluateAll((cells) => cells.map((cell) => cell.dataset.cell!).sort());
}

browserTests("the CYK table", {
  async "it concludes, and is the textbook's table until the string has several trees"(site) {
    const page = await enterRoom(site, "S -> A B\nA -> a\nB -> b", ["ab"]);
    const panel = await openPanel(page, "CYK table");
    const [conclusion, counts] = [
      panel.locator(".conclusion"),
      panel.getByLabel("Count the trees"),
    ];
    await shows(conclusion, "S is in cell (1,2), so the string is in the language.");
    await shows(cykCell(page, 0, 2), "{S}");
    assert.ok(!await counts.isChecked());
    await pasteOver(page, "Grammar", "S -> B A\nA -> a\nB -> b");
    await shows(conclusion, "S is not in cell (1,2), so the string is not in the language.");
    await shows(cykCell(page, 0, 2), "∅");
    await pasteOver(page, "Grammar", "S -> A B | a b\nA -> a\nB -> b");
    await shows(cykCell(page, 0, 2), "S²");
    await counts.uncheck();
    await shows(cykCell(page, 0, 2), "{S}");
  },

  async "a cycle makes no wall of ∞, and the table fits a laptop and a phone"(site) {
    const page = await enterRoom(site, "S → ASA | aB\nA → B | S\nB → b | ε", ["baaba"]);
    const panel = await openPanel(page, "CYK table");
    await shows(panel.locator(".conclusion"), /in the language\. It has infinitely many trees\.$/);
    await shows(panel, /It is derived by .*Chomsky normal form.*→/);
    assert.doesNotMatch((await panel.textContent())!, /∞|×/);
    const grid = page.getByRole("grid");
    const hidden = () =>
      grid.evaluate((grid) =>
        grid.scrollWidth - grid.clientWidth + grid.scrollHeight - grid.clientHeight
      );
    for (const [width, height] of [[390, 844], [1366, 768]]) {
      await page.setViewportSize({ width, height });
      await eventually(hidden, 0);
      assert.doesNotMatch((await grid.textContent())!, /\+/);
    }
    await panel.getByLabel("Count the trees").check();
    await panel.getByText("An underlined nonterminal has infinitely many trees.").waitFor();
    assert.doesNotMatch((await grid.textContent())!, /∞/);
  },

  async "CYK explains a cell, in each layout and each way of counting"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id + id * id"]);
    await openPanel(page, "CYK table");
    await shows(cykCell(page, 0, 5), "E²");
    await eventually(() => cellsThatAre(page, ".lit"), ["0,1", "0,3", "1,5", "3,5"]);
    await assertAccessible(page);
    await page.getByRole("button", { name: "Options" }).click();
    await page.getByLabel("{E, E}").check();
    await shows(cykCell(page, 0, 5), "{E, E}");

    for (const key of ["ArrowUp", "ArrowDown", "ArrowDown"]) {
      await page.getByRole("grid").press(key);
    }
    await shows(
      page.getByLabel("The chosen cell"),
      /^Cell \(1,3\) covers id \+ id\. E has 1 tree\./,
    );
    assert.deepEqual(await page.locator(".covered").allTextContents(), ["id", "+", "id"]);
    await page.getByLabel("grammar as typed").check();
    await eventually(() => cellsThatAre(page, ".lit"), ["0,1", "1,2", "2,3"]);
    await shows(cykCell(page, 1, 2), "∅");

    for (const [layout, side] of [["lower", [0, 1]], ["upper", [1, 0]]] as const) {
      await page.getByLabel("Layout").selectOption(layout);
      await shows(page.getByLabel("The chosen cell"), /^Cell \(0,3\)/);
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
    await shows(cykCell(page, 0, 200), "{S}");
    await page.getByRole("grid").evaluate((grid) =>
      grid.scrollTo(grid.scrollWidth, grid.scrollHeight)
    );
    await shows(cykCell(page, 199, 200), /S/);
    assert.ok(await page.getByRole("gridcell").count() < 400);
  },
});
