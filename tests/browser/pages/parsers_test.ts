import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { enterRoom, openPanel, pasteOver, shows, textOf, verdictIs } from "../room.ts";

const LAYERED = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

const choose = (panel: Locator, name: string) =>
  panel.getByRole("radio", { name, exact: true }).check();
const press = (panel: Locator, name: string | RegExp) =>
  panel.getByRole("button", { name }).first().click();

browserTests("LL and LR parsing", {
  async "from the sets to the tables, the automaton and the parser at work"(site) {
    const page = await enterRoom(site, LAYERED, ["id * id"]);
    const panel = await openPanel(page, "FIRST and FOLLOW");
    const reasons = panel.getByRole("region", { name: "Reasons" });
    await panel.getByRole("button", { name: /^FOLLOW\(T\) =/ }).press("Enter");
    await shows(
      reasons,
      /^FOLLOW\(T\) = \{ \+, \*, \), \$ \}.*gets \* because it follows T in T → T \* F/,
    );
    await panel.getByRole("slider").fill("1");
    await shows(reasons, /^FIRST, round 1FIRST\(F\) gets \( because it begins F → \( E \)/);
    await assertAccessible(page);

    await press(panel, "not LL(1)");
    const cell = panel.getByRole("region", { name: "Chosen cell" });
    await shows(cell, /^E on \(Left recursion conflict, 1 of 4.*no ambiguity.*Remove the left/);
    await press(panel, "Preview this rewrite");
    await shows(cell.getByRole("status"), /same strings.*has 2 conflicts, where this one has 4/);
    await assertAccessible(page);
    await press(panel, "Apply this rewrite");
    await eventually(() => textOf(page, "Grammar"), /E' → \+ T E' \| ε/);
    await shows(cell, /^T on \(Left recursion conflict, 1 of 2/);
    await page.getByRole("button", { name: "Undo" }).click();

    await press(panel, "SLR(1)");
    await shows(panel, /^The grammar is SLR\(1\): its table has 12 states and no conflict/);
    await shows(cell, /^State 0 on \(Shift, and go to 4/);
    for (const key of ["ArrowDown", "ArrowDown", "Home"]) await panel.getByRole("grid").press(key);
    await shows(cell, /^State 2 on \+Reduce by rule 2, E → T\..*\+ is in FOLLOW\(E\)/);
    const chosen = panel.getByRole("gridcell", { selected: true });
    await shows(chosen, "r2");
    const name = panel.getByRole("rowheader", { name: "2", exact: true });
    assert.equal((await chosen.boundingBox())!.y, (await name.boundingBox())!.y);
    await press(panel, "Show in the automaton");
    await shows(panel.locator(".box.chosen"), "2E → T •T → T • * F");
    await panel.locator('.box[data-state="9"]').click();
    await shows(chosen, "r1");
    await assertAccessible(page);

    await pasteOver(page, "Grammar", "E -> E * E | id");
    await pasteOver(page, "Test strings", "id * id * id");
    await choose(panel, "Table");
    await shows(cell, /Shift\/reduce conflict.*is id \* id • \*.*two trees of id \* id \* id part/);
    await choose(panel, "Parse a string");
    const status = panel.getByRole("status");
    await shows(status, /^A conflict in the cell of state 4 on \*/);
    await shows(chosen, "s3 / r1, conflict");
    await assertAccessible(page);
    await press(panel, /^reduce/);
    await shows(status, "Accepted in 11 steps.");
    await pasteOver(page, "Test strings", "id * *");
    await panel.getByLabel("String", { exact: true }).selectOption("id * *");
    await shows(status, /^Rejected at token 3: the cell of state 3 on \* is blank/);

    await pasteOver(page, "Test strings", "id * id * id");
    await pasteOver(page, "Grammar", "%left *\nE -> E * E | id");
    await verdictIs(
      page,
      "The rules are ambiguous, and the declared precedence settles the one conflict.",
    );
    await shows(status, "Accepted in 11 steps.");
    await choose(panel, "Table");
    await panel.getByRole("gridcell", { name: "settled" }).click();
    await shows(cell, /No shift.*have one level, which is %left, so the reduction wins/);
    await openPanel(page, "Export");
    await choose(panel, "Parse table");
    await panel.getByRole("img", { name: "The SLR(1) table" }).waitFor();
  },
});
