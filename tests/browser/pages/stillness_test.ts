import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { browserTests, eventually, type Site } from "../browser.ts";
import { ask, headline, sitDown, startClass, takeSeat } from "../class.ts";
import { createRoom, editor, openPanel, resultsAre, shows, statusIs, textOf } from "../room.ts";
import { stockClient } from "../stock_client.ts";

const SIZES = [[1440, 900], [640, 480], [390, 844]].map(([width, height]) => ({ width, height }));

/** On their way these are unreadable, warned of, unambiguous, cyclic, and longer than the editor. */
const RULES = "\nE -> E * T | ( E )\n\n\nT -> num | id [ L ]\n\nL -> E , L | E";

const PARTS = ".editor, .strings-source .cm-line, .source-heading .button, .contents button, " +
  "#panel, #panel .string-picker, .room-bar > .button, .person";

/** Watches, frame by frame, each part that is there now. Gives a function that names those moved. */
async function watch(page: Page): Promise<() => Promise<string[]>> {
  await page.locator("#panel :is(.string-picker, .class-strings li)").first().waitFor();
  await page.evaluate(() => document.fonts.ready);
  const moved = await page.evaluateHandle((selector) => {
    const moved = new Set<string>();
    const placeOf = (part: Element) => {
      const { x, y } = part.getBoundingClientRect();
      return `${x},${y}`;
    };
    const places = [...document.querySelectorAll(selector)].map((part) => [part, placeOf(part)]);
    requestAnimationFrame(function look() {
      for (const [part, place] of places as [Element, string][]) {
        if (part.isConnected && placeOf(part) !== place) {
          moved.add(`${part.className} “${part.textContent.slice(0, 20)}” at ${innerWidth}`);
        }
      }
      requestAnimationFrame(look);
    });
    return moved;
  }, PARTS);
  return () =>
    moved.evaluate(async (moved) => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      return [...moved];
    });
}

/** Each key waits for the pages to have read the last, so that no passing state is skipped. */
async function typeSeen(text: { insert(at: number, key: string): void }, pages: Page[]) {
  let typed = await textOf(pages[0], "Grammar");
  for (const keys of RULES.match(/\s*\S+/g)!) {
    text.insert(typed.length, keys);
    typed += keys;
    await Promise.all(pages.map(async (page) => {
      await eventually(() => textOf(page, "Grammar"), typed);
      await page.locator("#panel [aria-busy=true]").first().waitFor({ state: "detached" });
    }));
  }
}

function visitAll(site: Site, address: string, sizes = SIZES): Promise<Page[]> {
  return Promise.all(sizes.map((viewport) => site.visit(address, { viewport })));
}

browserTests("a page that keeps still", {
  async "nothing moves while a partner comes and types three rules, or the network goes"(site) {
    const strings = ["id + id * id // 1 tree", "( id )", "id [ num ] // accept", "id"];
    const room = await createRoom(site, "E -> E + id | T\nT -> id", strings);
    const pages = await visitAll(site, room.editUrl);
    await openPanel(pages[2], "CYK table");
    for (const page of pages) await shows(page.locator(".result").last(), "1 tree");
    await eventually(() => pages[0].locator(".person").count(), 3);
    const watches = await Promise.all(pages.map(watch));

    using partner = await stockClient(site, room.id, room.editKey);
    partner.awareness.setLocalStateField("user", { name: "A partner with a long name" });
    await typeSeen(partner.grammar, pages);
    for (const page of pages) await shows(page.locator(".tally"), "2 of 2 pass");
    assert.deepEqual((await Promise.all(watches.map((moved) => moved()))).flat(), []);

    for (const page of pages.toReversed()) {
      const moved = await watch(page);
      await page.context().setOffline(true);
      await page.getByText("will merge when the connection returns").waitFor();
      assert.deepEqual((await moved()).filter((part) => !part.startsWith("person")), []);
    }
  },

  async "nor in a class, whose feedback changes too, and whose teacher speaks"(site) {
    const links = await startClass(site);
    const room = await takeSeat(site, links, "Ada");
    const pages = await visitAll(site, `/room/${room.id}#${room.editKey}`, SIZES.slice(1));
    for (const page of pages) await shows(headline(page), /misses/);
    const watches = await Promise.all(pages.map(watch));
    using partner = await sitDown(site, room, "Ben");
    for (
      const [grammar, feedback] of [
        ["S -> S S | a | b | ε", /accepts/],
        ["S -> a S b | ε", /Solved/],
      ] as const
    ) {
      partner.write(grammar);
      for (const page of pages) await shows(headline(page), feedback);
    }
    const change = (body: object) =>
      ask(site, `PATCH /api/classes/${links.id}`, body, links.staffKey);
    await change({ announcement: "Mind the empty string. ".repeat(20) });
    for (const page of pages) await shows(page.locator(".class-notes"), /Mind the/);
    const [panel, note] = await Promise.all(
      ["#panel", ".class-message"].map((part) => pages[0].locator(part).boundingBox()),
    );
    assert.ok(panel!.y + panel!.height <= note!.y, "The message lies over the panel");
    assert.deepEqual((await Promise.all(watches.map((moved) => moved()))).flat(), []);

    // A freeze takes away the buttons beside File, which may then close up.
    await change({ frozen: true });
    for (const page of pages) await shows(page.locator(".class-notes"), /frozen/);
    const moved = (await Promise.all(watches.map((moved) => moved()))).flat();
    assert.deepEqual(moved.filter((part) => !part.includes("File")), []);
  },

  async "a partner's name covers no text"(site) {
    const room = await createRoom(site, "S -> a S b | a b | c c c\nS -> c | d", ["c"]);
    const [page, partner] = await visitAll(site, room.editUrl, SIZES.slice(0, 2));
    await statusIs(partner, "Saved");
    await resultsAre(page, ["1 tree"]);
    for (const key of ["ControlOrMeta+End", "Home"]) await editor(partner, "Grammar").press(key);
    const line = page.locator(".grammar-source .cm-line").last();
    const flag = line.locator(".flags > *");
    await flag.waitFor();
    const [row, name, bar] = await Promise.all(
      [line, flag, line.locator(".as-operator").last()].map((part) => part.boundingBox()),
    );
    assert.ok(name!.y >= row!.y && name!.y + name!.height <= row!.y + row!.height);
    assert.ok(name!.x > bar!.x + bar!.width);
  },
});
