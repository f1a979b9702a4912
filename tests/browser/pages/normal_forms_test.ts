import assert from "node:assert/strict";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { createRoom, editor, enterRoom, openPanel, pasteOver, shows, textOf } from "../room.ts";

const HOMEWORK = "S -> a A b | B | D\nA -> a | ε\nB -> a b\nD -> D d";

browserTests("normal forms", {
  async "each step to Chomsky form gives its findings and reasons, and is one undoable edit"(site) {
    const page = await enterRoom(site, HOMEWORK);
    const panel = await openPanel(page, "Normal forms");
    const next = () => panel.getByRole("button", { name: /Next step|See the result/ }).click();
    await shows(panel, /Nullable: \{ A \}.*AddS → a bFrom S → a A b, leaving out.*RemoveA → ε/);
    assert.equal(await panel.locator("del").textContent(), "A");
    await assertAccessible(page);

    await next();
    await panel.getByRole("img", { name: "S → B, S → D" }).waitFor();
    await shows(panel.locator(".merges"), /S → a b×2.* in 2 ways, from S → a b and B → a b/);
    await assertAccessible(page);

    await page.keyboard.press("ArrowRight");
    await shows(
      panel,
      /Non-generating: \{ D \}Then unreachable: \{ B \}.*B cannot be reached from S/,
    );
    await panel.getByRole("button", { name: "Use this grammar" }).click();
    await eventually(() => textOf(page, "Grammar"), "S → a A b | a b\nA → a\n");
    await editor(page, "Grammar").press("ControlOrMeta+z");
    await eventually(() => textOf(page, "Grammar"), HOMEWORK);

    await next();
    await shows(panel, /AddT1 → aT1 stands for a in S → a A b/);
    await next();
    await next();
    await shows(panel.locator(".grammar"), "S → T1 X1 | T1 T2×2 A → a T1 → a T2 → b X1 → A T2");
  },

  async "a watcher follows the way to Greibach form as the grammar changes"(site) {
    const { editUrl, viewUrl } = await createRoom(site, "S -> S a | b");
    const watcher = await site.visit(viewUrl, { viewport: { width: 390, height: 844 } });
    const panel = await openPanel(watcher, "Normal forms");
    await panel.getByLabel("Greibach form").check();
    await panel.getByLabel("Left recursion").check();
    await shows(panel, /Left-recursive: \{ S \}.*AfterS → b \| b Z1 Z1 → a \| a Z1/);
    await assertAccessible(watcher);
    await pasteOver(await site.visit(editUrl), "Grammar", "S -> S c | b | ε");
    await shows(panel, /Step 5\. Remove left recursion.*Z1 → c \| c Z1/);
    assert.equal(await panel.getByRole("button", { name: "Use this grammar" }).count(), 0);
  },

  async "a large grammar is folded, and its graph drawn from one nonterminal"(site) {
    const chain = Array.from({ length: 200 }, (_, i) => `A${i} -> A${i + 1}`);
    const page = await enterRoom(site, [...chain, "A200 -> a"].join("\n"));
    const panel = await openPanel(page, "Normal forms");
    await panel.getByLabel("Unit rules").check();
    await shows(panel, /The nearest 24 of 200 unit rules.*384 more…/);
    await panel.getByLabel("Draw the graph from").selectOption("A198");
    await panel.getByRole("img", { name: "A198 → A199, A199 → A200", exact: true }).waitFor();
  },
});
