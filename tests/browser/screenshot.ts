// Takes docs/room.png, the README's picture: `deno task screenshot`.
import { fileURLToPath } from "node:url";
import { eventually, openSite } from "./browser.ts";
import { createRoom, editor, statusIs } from "./room.ts";

await using site = await openSite();
const { editUrl } = await createRoom(site, "E → E + E | E * E\n    | ( E ) | id", [
  "id + id * id",
  "( id + id ) * id // 1 tree",
  "id + * id",
], "Sums and products");
const page = await site.visit(editUrl, {
  viewport: { width: 1366, height: 800 },
  deviceScaleFactor: 1.5,
});
const partner = await site.visit(editUrl);
await editor(partner, "Grammar").press("ControlOrMeta+End");
await page.locator(".caret").waitFor({ state: "attached" });
await eventually(() => page.locator("figure.tree").count(), 2);
await statusIs(page, "Saved");
await page.screenshot({ path: fileURLToPath(new URL("../../docs/room.png", import.meta.url)) });
