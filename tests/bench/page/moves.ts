import { setTimeout as sleep } from "node:timers/promises";
import type { Site } from "../../browser/browser.ts";
import { createRoom, EXPRESSIONS } from "../../browser/room.ts";
import { stockClient } from "../../browser/stock_client.ts";

const RULES = "\nE -> ( E ) | T\nT -> num | id [ L ]\nL -> E , L | E";
const KEY_MS = 150;
const WATCHED = [".strings-source .editor", "#panel .string-picker"];

/** How often the other editor, and the panel's first control, move while a partner types. */
export async function moves(site: Site): Promise<{ count: number; most: number }[]> {
  const room = await createRoom(site, EXPRESSIONS, ["id + id * id"]);
  const page = await site.visit(room.editUrl);
  await page.locator("figure.tree").first().waitFor();
  await page.evaluate(() => document.fonts.ready);
  const found = await page.evaluateHandle((selectors) =>
    selectors.map((selector) => {
      const moved = { count: 0, most: 0 };
      const place = () => document.querySelector(selector)?.getBoundingClientRect();
      const first = place()!;
      let last = first;
      requestAnimationFrame(function look() {
        const now = place() ?? last;
        if (now.x !== last.x || now.y !== last.y) moved.count++;
        moved.most = Math.max(moved.most, Math.round(Math.hypot(now.x - first.x, now.y - first.y)));
        last = now;
        requestAnimationFrame(look);
      });
      return moved;
    }), WATCHED);

  using partner = await stockClient(site, room.id, room.editKey);
  for (const key of RULES) {
    partner.grammar.insert(partner.grammar.length, key);
    await sleep(KEY_MS);
  }
  await sleep(1000);
  return await found.jsonValue();
}
