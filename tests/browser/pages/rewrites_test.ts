import assert from "node:assert/strict";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import {
  createRoom,
  enterRoom,
  EXPRESSIONS,
  openPanel,
  pasteOver,
  resultsAre,
  shows,
  textOf,
  verdictIs,
} from "../room.ts";

const TITLE = "Remove the ambiguity";
const APPLY = { name: "Apply this rewrite" };

browserTests("removing ambiguity", {
  async "expressions become the layered grammar, in the order that is chosen"(site) {
    const page = await enterRoom(site, EXPRESSIONS);
    const panel = page.getByRole("tabpanel");
    const after = panel.locator(".grammar").last();
    await panel.getByRole("button", { name: TITLE }).press("Enter");
    await shows(
      panel.getByRole("status"),
      /^The same strings .* proved for every length\.Unambiguous, because/,
    );
    await assertAccessible(page);
    await panel.getByRole("button", APPLY).click();
    await eventually(() => textOf(page, "Grammar"), "E → E + T | T\nT → T * F | F\nF → id\n");
    await shows(panel, /^The grammar is unambiguous, so there is nothing to remove/);
    await page.getByRole("button", { name: "Undo" }).click();
    await eventually(() => textOf(page, "Grammar"), EXPRESSIONS);

    await panel.getByLabel("Precedence of E + E").selectOption("2");
    await shows(after, "E → E + T | E * T | T T → id");
    await panel.getByLabel("Precedence of E * E").selectOption("1");
    await panel.getByLabel("Associativity of E * E").getByLabel("Right").check();
    await shows(after, "E → T * E | T T → T + F | F F → id");
  },

  async "the dangling else is mended"(site) {
    const grammar = "S -> if c then S | if c then S else S | a";
    const page = await enterRoom(site, grammar, ["if c then if c then a else a"]);
    await resultsAre(page, ["2 trees"]);
    const panel = await openPanel(page, TITLE);
    await shows(
      panel,
      /^1 ready-made rewrite fits this grammar.Mend the dangling elseAfter if c then S the ending else S is optional/,
    );
    await panel.getByRole("button", APPLY).click();
    await verdictIs(page, /^Unambiguous/);
    await resultsAre(page, ["1 tree"]);
  },

  async "a watcher is told when ambiguity stays, and when no rewrite is known"(site) {
    const { editUrl, viewUrl } = await createRoom(site, "S -> S + S | A\nA -> A A | a");
    const watcher = await site.visit(viewUrl, { viewport: { width: 640, height: 480 } });
    const panel = await openPanel(watcher, TITLE);
    await shows(panel, /Let the list grow.*Still ambiguous: a \+ a \+ a has more than one tree/);
    assert.equal(await panel.getByRole("button", APPLY).count(), 0);
    await panel.getByRole("button", { name: "Next rewrite" }).click();
    await shows(panel, /Give the operators a precedence.*Still ambiguous: a a a/);
    await assertAccessible(watcher);

    const inherent = "S -> X C | A Y\nX -> a X b | ε\nY -> b Y c | ε\nA -> a A | a\nC -> c C | c";
    await pasteOver(await site.visit(editUrl), "Grammar", inherent);
    await shows(panel, /^No ready-made rewrite fits.*S derives .* both by S → .* and by S → /);
  },

  async "with no rewrite to offer, it leads on to one by hand"(site) {
    const page = await enterRoom(site, "S → aSbS | bSaS | ε");
    const panel = page.getByRole("tabpanel");
    await panel.getByRole("button", { name: TITLE }).click();
    await shows(panel, /one of your own may.*The rule S → . S . S can divide/);
    assert.doesNotMatch((await panel.textContent())!, /inherent/);
    await panel.getByRole("button", { name: "Compare my edits with this grammar" }).click();
    await pasteOver(page, "Grammar", "S → aAbS | ε\nA → aAbA | ε");
    await shows(panel.locator(".comparison"), /Only the second grammar derives b a\./);
    await pasteOver(page, "Grammar", "S → aAbS | bBaS | ε\nA → aAbA | ε\nB → bBaB | ε");
    await verdictIs(page, /^Unambiguous/);
    await shows(panel.locator(".comparison"), /^The languages are equal\. That is proved/);
  },
});
