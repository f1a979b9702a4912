import assert from "node:assert/strict";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { enterRoom, EXPRESSIONS, pasteOver, shows, verdictIs } from "../room.ts";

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

    await pasteOver(page, "Grammar", "E -> E + E | id ( id , id )");
    await shows(panel, /In short, E derives E \+ E \+ E in two ways/);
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
});
