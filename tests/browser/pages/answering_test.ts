import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { browserTests, eventually, type Site } from "../browser.ts";
import { headline, startClass, takeSeat } from "../class.ts";
import { shows, statusIs } from "../room.ts";

const grammar = "S -> a S | b";

async function roomWith(site: Site, ...problems: object[]): Promise<string> {
  const links = await startClass(site, { title: "Week 3", problems } as never);
  return (await takeSeat(site, links, "Ada")).editUrl;
}

browserTests("answering a problem", {
  async "partners who choose alike while apart are both right"(site) {
    const address = await roomWith(site, { kind: "classify", method: "ll1", grammar });
    const [ada, ben] = await Promise.all([site.visit(address), site.visit(address)]);
    const [hers, his] = [ada, ben].map((page) => page.getByRole("radio", { name: "Yes" }));
    await his.waitFor();
    await ben.context().setOffline(true);
    await statusIs(ben, "Offline");
    await his.check();
    await hers.check();
    await statusIs(ada, "Saved");
    await ben.context().setOffline(false);
    await statusIs(ben, "Saved");
    await shows(ben.locator(".headline-words:not(.stale)"), /^Solved/);
    assert.ok(await his.isChecked());
  },

  async "a derivation is typed or composed over, within the security policy"(site) {
    const page = await site.visit(
      await roomWith(site, { kind: "derivation", grammar, string: "b" }),
    );
    const typed = page.getByRole("textbox", { name: "Derivation" });
    await typed.fill("S => a S");
    await typed.blur();
    await typed.fill("S => b");
    await shows(headline(page), /^Solved/);

    await typed.press("ControlOrMeta+a");
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Input.imeSetComposition", {
      text: "`",
      selectionStart: 1,
      selectionEnd: 1,
    });
    await devtools.send("Input.insertText", { text: "à" });
    await eventually(() => typed.innerText(), "à");
  },

  async "in a small frame, a trace shows its stack and the way to its editor"(site) {
    const trace = { kind: "trace", method: "slr1", grammar, string: "a b", showTable: true };
    const viewport = { width: 640, height: 480 };
    const page = await site.visit(await roomWith(site, trace), { viewport });
    const isInSight = (part: Locator) =>
      part.evaluate((part) => {
        const { x, y } = part.getBoundingClientRect();
        return part.contains(document.elementFromPoint(x + 8, y + 8));
      });
    const way = page.getByRole("button", { name: "Type the moves below" });
    assert.ok(await isInSight(way));
    assert.ok(await isInSight(page.locator(".parser-moves .current")));
    await way.click();
    await page.keyboard.type("shift");
    await shows(page.locator(".parser-moves"), /shift/);
    await eventually(() => isInSight(page.getByRole("textbox", { name: "Moves" })), true);
  },

  async "text that was set aside is put back with an Undo, which spares later edits"(site) {
    const address = await roomWith(site, { id: "sets", kind: "sets", grammar });
    const page = await site.visit(address);
    const [first, follow] = ["FIRST", "FOLLOW"].map((set) =>
      page.getByRole("textbox", { name: `${set} of S` })
    );
    await first.fill("a b");
    await follow.fill("$");
    await statusIs(page, "Saved");
    await page.evaluate(() => {
      const aside = [{
        grammar: "",
        strings: "",
        fields: { "sets/first S": "a", "sets/follow S": "b" },
      }];
      const room = location.pathname.split("/").at(-1);
      localStorage.setItem(`twintree:room:${room}:aside`, JSON.stringify(aside));
    });
    await page.reload();
    await page.getByRole("button", { name: "Put it in the room" }).click();
    await eventually(() => first.inputValue(), "a");
    await follow.fill("b $");
    await page.locator(".toast").getByRole("button", { name: "Undo" }).click();
    await eventually(() => first.inputValue(), "a b");
    assert.equal(await follow.inputValue(), "b $");
  },
});
