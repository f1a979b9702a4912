import assert from "node:assert/strict";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { createRoom, enterRoom, openPanel, pasteOver, resultsAre, shows, textOf } from "../room.ts";

const BRACKETS = "S -> a S b S | ε";

browserTests("the Language panel", {
  async "it lists, counts and samples, and a click makes a test string"(site) {
    const page = await enterRoom(site, BRACKETS);
    const panel = await openPanel(page, "List and compare");
    const counts = () => panel.locator(".census td[title]").allTextContents();
    await shows(panel.locator(".language-set"), /^L = \{ ε, a b, a a b b, a b a b, .* … \}$/);
    await eventually(counts, ["1", "1", "2", "5", "14", "42", "132"]);
    await panel.getByRole("button", { name: "Count further" }).click();
    await eventually(async () => (await counts()).at(-1), "208,012");

    const sample = panel.locator(".census .string-button").last();
    const first = await sample.textContent();
    await panel.getByRole("button", { name: "Draw again" }).click();
    await eventually(async () => await sample.textContent() === first, false);
    await sample.click();
    await resultsAre(page, ["1 tree"]);
    assert.equal(await textOf(page, "Test strings"), await sample.textContent());
    await assertAccessible(page);

    await pasteOver(page, "Grammar", "S -> a | b b | a");
    await shows(panel.locator(".language-set"), "L = { a, b b }");
    await panel.getByText("The language is finite, with 2 strings.").waitFor();
    await pasteOver(page, "Grammar", "S -> a S");
    await panel.getByText("The language is empty.").waitFor();
  },

  async "a viewer compares with a second grammar, and changes nothing"(site) {
    const page = await site.visit((await createRoom(site, BRACKETS, ["a b"])).viewUrl);
    const panel = await openPanel(page, "List and compare");
    const [second, comparison] = [
      panel.getByLabel("Second grammar", { exact: true }),
      panel.locator(".comparison"),
    ];
    await second.fill("S -> a S b | ε");
    await shows(comparison, /Only the room's grammar derives a b a b\./);
    await second.fill("S -> S S | a S b | b a | ε");
    await shows(comparison, /Only the second grammar derives b a\./);
    await shows(
      panel.locator(".difference"),
      /second language.*b a.*uses S\s→\sb a\. No shared/,
    );
    await comparison.getByRole("button").click();
    await assertAccessible(page);
    assert.equal(await textOf(page, "Test strings"), "a b");

    await second.fill("S -> a\nA B -> b");
    const place = panel.getByRole("button", { name: /^Error, line 2\./ });
    await place.click();
    assert.equal(await second.evaluate((area: HTMLTextAreaElement) => area.selectionStart), 7);
    await assertAccessible(page);

    await second.fill("S -> S S | a S b | ε");
    await shows(comparison, /^The languages are equal\. That is proved/);
    await panel.getByText("Why they are equal").click();
    await shows(panel.locator(".equality-proof li").first(), /^S ⊆ S′Take each rule of S: /);
    await assertAccessible(page);
    await openPanel(page, "Trees");
    await panel.getByText("does not derive b a").waitFor();
    await page.reload();
    await openPanel(page, "List and compare");
    assert.match(await second.inputValue(), /^S -> S S/);
  },

  async "two finite languages can be called equal"(site) {
    const page = await enterRoom(site, "S -> A A\nA -> a | ε");
    const panel = await openPanel(page, "List and compare");
    await panel.getByLabel("Second grammar", { exact: true }).fill("S -> ε | a | a a");
    await shows(panel.locator(".comparison"), /^The languages are equal\./);
    await pasteOver(page, "Grammar", "S -> A A | a a a\nA -> a | ε");
    await shows(panel.locator(".comparison"), /Only the room's grammar derives a a a\./);
  },
});
