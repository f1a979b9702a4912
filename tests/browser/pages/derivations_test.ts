import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { createRoom, enterRoom, EXPRESSIONS, openPanel, pasteOver, shows } from "../room.ts";

const formsAre = (panel: Locator, forms: string[]) =>
  eventually(() => panel.locator(".form:visible").allTextContents(), forms);

const press = (panel: Locator, name: string) =>
  panel.getByRole("button", { name, exact: true }).click();

/** Each step is a position, from 1, and the right side to put there. */
async function derive(panel: Locator, ...steps: [number, string][]) {
  for (const [position, rhs] of steps) {
    await panel.getByRole("radio", { name: `E, symbol ${position}` }).check();
    await press(panel, `E → ${rhs}`);
  }
}

/** Keeps on until a long computation has been given the time that it needs. */
function patiently(panel: Locator, read: () => Promise<unknown>, expected: unknown) {
  return eventually(async () => {
    const longer = panel.getByRole("button", { name: "Work longer" });
    if (await longer.count() > 0) await longer.click();
    return await read();
  }, expected);
}

browserTests("the Trees panel", {
  async "each tree has its two derivations, and grows without moving"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id + id * id"]);
    const panel = await openPanel(page, "Trees");
    await formsAre(panel, ["E", "E + E", "id + E", "id + E * E", "id + id * E", "id + id * id"]);
    await press(panel, "Next tree");
    await panel.getByRole("radio", { name: "Rightmost" }).check();
    const forms = ["E", "E * E", "E * id", "E + E * id", "E + id * id", "id + id * id"];
    await formsAre(panel, forms);

    const places = () =>
      panel.locator("svg text.nonterminal:not(.tokens *, .bracket *)").evaluateAll((all) =>
        all.map((text) => text.getBoundingClientRect()).map(({ x, y }) => [x, y].map(Math.round))
      );
    const finalPlaces = await places();
    for (let step = 0; step <= 3; step++) {
      await press(panel, "Next step");
      await formsAre(panel, forms.slice(0, step + 1));
      assert.deepEqual(await places(), finalPlaces.slice(0, [1, 3, 3, 5][step]));
    }
    await assertAccessible(page);
    await press(panel, "Play");
    await formsAre(panel, forms);
    await panel.getByRole("button", { name: "Play" }).waitFor();

    await pasteOver(page, "Grammar", "E -> id + id * id");
    await formsAre(panel, ["E", "id + id * id"]);
  },

  async "a viewer derives by hand, and two orders give one tree"(site) {
    const page = await site.visit((await createRoom(site, EXPRESSIONS, ["id + id * id"])).viewUrl);
    const panel = await openPanel(page, "Trees");
    const status = panel.getByRole("status");
    await panel.getByRole("radio", { name: "By hand" }).check();
    await shows(status, "This can still become id + id * id, with 2 trees.");
    await derive(panel, [1, "E * E"], [1, "id"]);
    await shows(status, /^A dead end/);
    await press(panel, "Undo step");
    await derive(panel, [1, "E + E"], [1, "id"], [3, "id"], [5, "id"]);
    await shows(status, /in leftmost order\.It is tree 2 of 2 .* in 8 orders/);

    await press(panel, "Start again");
    await derive(panel, [1, "E * E"], [1, "E + E"], [3, "id"], [5, "id"], [1, "id"]);
    await shows(status, /in mixed order.*Another order, the same tree\. Derivation 1 built it too/);
    await assertAccessible(page);

    await press(panel, "Start again");
    await derive(panel, [1, "E + E"], [3, "E * E"], [5, "id"], [3, "id"], [1, "id"]);
    await shows(status, /rightmost order.*tree 1 of 2.*another tree\. Derivations 1 and 2 did not/);
    await press(panel, "Derivation 1");
    await press(panel, "tree 2 of 2");
    await eventually(() => panel.getByLabel("Tree number").inputValue(), "2");
  },

  async "deriving freely works by keyboard, and survives an edit"(site) {
    const page = await enterRoom(site, "S -> a S | ε", ["a a"]);
    const panel = await openPanel(page, "Trees");
    await panel.getByRole("radio", { name: "By hand" }).check();
    await panel.getByLabel("Aim for the string").uncheck();
    await panel.getByRole("button", { name: "S → a S" }).press("Enter");
    await formsAre(panel, ["S", "a S"]);
    await assertAccessible(page);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await shows(
      panel.getByRole("status"),
      /^You derived a in leftmost and rightmost order\.It is the only tree/,
    );
    await shows(page.locator(":focus"), "Undo step");

    await pasteOver(page, "Grammar", "S -> a S | b");
    await formsAre(panel, ["S", "a S"]);
    await pasteOver(page, "Grammar", "S -> a S | b | ε");
    await formsAre(panel, ["S", "a S", "a"]);
  },

  async "any of 10³⁰ trees, or of infinitely many, is a jump away"(site) {
    const page = await enterRoom(site, "S -> S S | a", ["a ".repeat(60), "ε"]);
    const panel = await openPanel(page, "Trees");
    const number = panel.getByLabel("Tree number");
    await patiently(panel, () => panel.locator(".form").count(), 50);
    await number.fill(String(10n ** 30n));
    await number.press("Enter");
    await press(panel, "Next tree");
    await eventually(() => number.inputValue(), String(10n ** 30n + 1n));
    await panel.getByLabel("Page number").fill("3");
    await panel.getByLabel("Page number").press("Enter");
    await shows(panel.locator(".step-number").last(), "119");
    await assertAccessible(page);

    await panel.getByLabel("String", { exact: true }).selectOption({ label: "ε" });
    await panel.getByText("so it has no tree").waitFor();
    await pasteOver(page, "Grammar", "S -> S | ε");
    await panel.getByText("of infinitely many").waitFor();
    assert.equal(await number.inputValue(), "1");
    await number.fill("3");
    await number.press("Enter");
    await formsAre(panel, ["S", "S", "S", "ε"]);
  },
});
