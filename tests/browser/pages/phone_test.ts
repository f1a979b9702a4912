import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { browserTests, eventually } from "../browser.ts";
import { createRoom, editor, EXPRESSIONS, openPanel, textOf } from "../room.ts";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Controls under 44 px, but for those in a sentence; and what is wider than its place. */
function flaws(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const controls = [...document.querySelectorAll("button, select, input, summary, a")]
      .filter((control) => control.checkVisibility() && !control.matches(".link, .place"))
      .map((control) => control.closest("label") ?? control);
    const small = controls.filter((control) => {
      const { width, height } = control.getBoundingClientRect();
      return Math.min(width, height) < 43.5;
    });
    const tooWide = [...document.querySelectorAll("html, #panel")]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);
    return [...small, ...tooWide].map(({ outerHTML }) => outerHTML.slice(0, 120));
  });
}

browserTests("on a phone", {
  async "a rule is typed with the buttons, which leave the keyboard up"(site) {
    const page = await site.visit((await createRoom(site, "")).editUrl, PHONE);
    const grammar = editor(page, "Grammar");
    await grammar.tap();
    await grammar.evaluate((content) => content.onblur = () => document.body.id = "blurred");
    for (const [keys, sign] of [["S", "→"], ["aSb", "|"], ["", "ε"]]) {
      await page.keyboard.type(keys);
      await page.getByRole("button", { name: `Insert ${sign}` }).tap();
    }
    await eventually(() => textOf(page, "Grammar"), "S → aSb | ε");
    assert.equal(await page.locator("#blurred").count(), 0);
  },

  async "each panel fits the screen, and has targets of 44 px"(site) {
    const room = await createRoom(site, EXPRESSIONS, ["id + id * id + id * id"]);
    const page = await site.visit(room.editUrl, PHONE);
    await page.getByRole("button", { name: "All panels" }).tap();
    const found = new Set(await flaws(page));
    for (const title of await page.getByRole("tab").allTextContents()) {
      const panel = await openPanel(page, title);
      const first = panel.locator(":is(.conclusion, table, .segmented)").first();
      await eventually(() => first.textContent(), /\S/);
      await panel.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
      for (const flaw of await flaws(page)) found.add(flaw);
    }
    assert.deepEqual([...found], []);
  },
});
