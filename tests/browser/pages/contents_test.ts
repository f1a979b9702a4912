import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { createRoom, enterRoom, EXPRESSIONS, openPanel, shows } from "../room.ts";

/** Whether all of it is in the window, with nothing over its middle. */
function isInSight(target: Locator): Promise<boolean> {
  return target.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const middle = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    return Math.min(left, top, innerWidth - right, innerHeight - bottom) > -1 &&
      element.contains(middle);
  });
}

const focused = (page: Page) => page.locator(":focus");

browserTests("the list of panels", {
  async "shows every panel under its heading, and the keyboard opens them"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id"]);
    await page.setViewportSize({ width: 1366, height: 768 });
    for (const tab of await page.getByRole("tab").all()) assert.ok(await isInSight(tab));
    await shows(page.getByRole("tablist", { name: "Parsing" }), /Trees\s?CYK table/);
    await page.getByRole("tab", { selected: true }).focus();
    for (const key of ["End", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await page.getByRole("tabpanel", { name: "Remove the ambiguity" }).waitFor();

    await page.setViewportSize({ width: 640, height: 480 });
    await page.getByRole("button", { name: "All panels" }).press("Enter");
    await shows(focused(page), "Remove the ambiguity");
    await assertAccessible(page);
    await page.keyboard.press("Escape");
    await shows(focused(page), "Remove the ambiguity All panels");
    await page.keyboard.press("Enter");
    await shows(focused(page), "Remove the ambiguity");
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    await shows(focused(page), "Search tree All panels");
    assert.equal(await page.getByRole("tab").count(), 0);
  },

  async "neither it nor a menu runs off a frame, a zoomed window or a phone"(site) {
    const page = await enterRoom(site, EXPRESSIONS);
    // The second is a laptop's window at 200%.
    for (const [width, height] of [[640, 480], [683, 325], [390, 844]]) {
      await page.setViewportSize({ width, height });
      await page.getByRole("button", { name: "All panels" }).click();
      assert.ok(await isInSight(page.locator(".contents > div")), `The list at ${width}`);
      await openPanel(page, "Export");
      await page.getByRole("button", { name: "File" }).click();
      assert.ok(await isInSight(page.locator(".menu-items")), `The menu at ${width}`);
      await page.keyboard.press("Escape");
    }
  },

  async "a panel that could not be fetched comes with the connection"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id"]);
    await page.locator("figure.tree").first().waitFor();
    await page.context().setOffline(true);
    const panel = await openPanel(page, "CYK table");
    await shows(panel, /could not be fetched/);
    await page.context().setOffline(false);
    await panel.getByRole("grid").waitFor();
  },

  async "a reload keeps the panel"(site) {
    const { editUrl } = await createRoom(site, EXPRESSIONS, ["id"]);
    const page = await site.visit(editUrl);
    await openPanel(page, "CYK table");
    await eventually(() => page.url(), editUrl.replace("#", "?panel=cyk#"));
    await page.reload();
    await page.getByRole("tabpanel", { name: "CYK table" }).getByRole("grid").waitFor();
    await openPanel(page, "Two trees or a proof");
    await eventually(() => page.url(), editUrl);
  },
});
