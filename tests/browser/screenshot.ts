// Takes the README's pictures, docs/room.png and docs/board.png: `deno task screenshot`.
import process from "node:process";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { readSheet } from "../../core/problems/files/read_sheet.ts";
import { solutionOf } from "../../core/problems/form_of.ts";
import type { MarkedCard } from "../../server/protocol.ts";
import { fieldName } from "../../server/sheet_protocol.ts";
import { eventually, openSite } from "./browser.ts";
import { ask, sitDown, startClass, takeSeat } from "./class.ts";
import { createRoom, editor, statusIs } from "./room.ts";

const LAPTOP = { viewport: { width: 1366, height: 800 }, deviceScaleFactor: 1.5 };
const PAIRS = 24;

const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const save = (page: Page, name: string) => page.screenshot({ path: inProject(`docs/${name}.png`) });

await using site = await openSite();

const { editUrl } = await createRoom(site, "E → E + E | E * E\n    | ( E ) | id", [
  "id + id * id",
  "( id + id ) * id // 1 tree",
  "id + * id",
], "Sums and products");
const page = await site.visit(editUrl, LAPTOP);
const partner = await site.visit(editUrl);
await editor(partner, "Grammar").press("ControlOrMeta+End");
await page.locator(".caret").waitFor({ state: "attached" });
await eventually(() => page.locator("figure.tree").count(), 2);
await statusIs(page, "Saved");
await save(page, "room");

const sheet = readSheet(await Deno.readTextFile(inProject("sheets/ambiguity.md"))).sheet!;
const links = await startClass(site, sheet);
const mainId = sheet.problems.find(({ kind }) => kind === "grammar")!.id!;
// Each y-websocket client listens for the end of the process.
process.setMaxListeners(0);
using students = new DisposableStack();
for (let pair = 1; pair <= PAIRS; pair++) {
  const room = await takeSeat(site, links, `Pair ${pair}`);
  const { grammar: { doc } } = students.use(await sitDown(site, room, `Pair ${pair}`));
  const reached = sheet.problems.slice(0, 2 + pair * 5 % 7);
  for (const problem of reached) {
    const isStuck = problem === reached.at(-1) && pair % 3 > 0;
    for (const [name, text] of Object.entries(solutionOf(problem))) {
      const field = doc!.getText(fieldName(problem.id!, name, mainId));
      field.delete(0, field.length);
      field.insert(0, isStuck ? text.trimEnd().replace(/\s*\S+$/, "") : text);
    }
  }
  const hand = { raised: true, problem: reached.at(-1)!.id };
  if (pair % 13 === 4) await ask(site, `PUT /api/rooms/${room.id}/hand`, hand, room.editKey);
}
await eventually(async () => {
  const { rooms } = await ask(site, `GET /api/classes/${links.id}`, undefined, links.staffKey);
  return rooms.every(({ marks }: MarkedCard) => marks.every(({ settled }) => settled));
}, true);
const board = await site.visit(links.boardUrl, {
  ...LAPTOP,
  viewport: { width: 1100, height: 800 },
});
await board.getByRole("button", { name: "I have saved it" }).click();
await board.getByText(`Pair ${PAIRS}`).first().waitFor();
await save(board, "board");
