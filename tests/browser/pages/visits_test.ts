import assert from "node:assert/strict";
import { PAGES } from "../../../server/protocol.ts";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import {
  createRoom,
  cykCell,
  EXPRESSIONS,
  resultsAre,
  shows,
  statusIs,
  storedText,
  textOf,
  typeAtEnd,
  verdictIs,
} from "../room.ts";

browserTests("ways into a room", {
  async "one click from the start page shows two trees"(site) {
    const page = await site.visit("/");
    await page.getByRole("heading", { name: "The dangling else" }).waitFor();
    await assertAccessible(page);
    await page.getByRole("link", { name: "New room" }).click();
    await verdictIs(page, "Ambiguous: id + id * id has 2 parse trees.");
    await eventually(() => page.locator("figure.tree").count(), 2);
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByRole("dialog").waitFor();
    await assertAccessible(page);

    await page.goBack();
    await page.getByRole("link", { name: "The dangling else" }).click();
    await verdictIs(page, /^Ambiguous: if .* else/);
  },

  async "a room's first load, less the engine, is under 250 kB, all of it from this server"(site) {
    const page = await site.visit(
      (await createRoom(site, EXPRESSIONS, ["id + id * id // 2 trees"])).editUrl,
    );
    await page.locator("figure.tree").first().waitFor();
    const files = await page.evaluate(async () => {
      await document.fonts.ready;
      return ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type))
        .map((entry) => ({
          url: entry.name,
          bytes: (entry as PerformanceResourceTiming).encodedBodySize,
        }));
    });
    assert.ok(files.some(({ url }) => url.endsWith(".woff2")));
    for (const { url, bytes } of files) {
      assert.ok(url.startsWith(site.server.url) && bytes > 0, url);
    }
    const total = files.filter(({ url }) => !url.includes("/engine-")).reduce(
      (sum, { bytes }) => sum + bytes,
      0,
    );
    assert.ok(total < 250_000, `The first load is ${total} bytes`);
  },

  async "a link carries a grammar and its strings"(site) {
    const grammar = "S -> a + S | '#' | '&' // 100%";
    const page = await site.visit(PAGES.newRoom({ grammar, strings: "a + #\na" }));
    await statusIs(page, "Saved");
    await resultsAre(page, ["1 tree", "rejected"]);
    assert.equal(await textOf(page, "Grammar"), grammar);
  },

  async "a bad link, or no server, gets a page that says so"(site) {
    const room = await createRoom(site, EXPRESSIONS);
    const page = await site.visit("/");
    const heading = page.getByRole("heading", { level: 1 });
    for (
      const [path, title] of [
        [`/room/${room.id}`, "This link has no key"],
        [PAGES.room("missing", room.editKey), "There is no such room"],
        [PAGES.room(room.id, room.editKey.slice(1)), "This link does not open the room"],
        ["/elsewhere", "There is no such page"],
      ]
    ) {
      await page.goto(site.server.url + path);
      await shows(heading, title);
    }
    await assertAccessible(page);
    await page.routeWebSocket(/\/sync\//, (socket) => socket.close());
    await page.goto(room.editUrl);
    await shows(heading, "The server cannot be reached");
  },

  async "a sandboxed frame on another origin, with no storage, shows edits and makes them"(site) {
    const room = await createRoom(site, "E -> E + E | id", ["id + id * id"]);
    const teacher = await site.visit(room.editUrl);
    await teacher.getByRole("button", { name: "Share" }).click();
    await teacher.getByLabel("In a course page").check();
    await teacher.getByLabel("Opens on").selectOption("cyk");
    assert.equal(await teacher.getByRole("option", { name: "History" }).count(), 0);
    const snippet = () => teacher.getByRole("textbox", { name: "HTML for the page" }).inputValue();
    const readOnly = await snippet();
    await teacher.getByLabel("Editable").check();
    const snippets = [readOnly, await snippet()];
    assert.ok(!readOnly.includes(room.editKey));
    await teacher.keyboard.press("Escape");

    const html = "<script>heights = []; onmessage = ({ data }) => " +
      "data.subject === 'lti.frameResize' && heights.push(data.height)</script>" +
      snippets.join("").replaceAll('width="100%"', 'width="640" sandbox="allow-scripts"');
    const course = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      () => new Response(html, { headers: { "Content-Type": "text/html" } }),
    );
    try {
      const page = await site.visit(`http://127.0.0.1:${course.addr.port}/`);
      const [watching, editing] = [0, 1].map((i) => page.locator("iframe").nth(i).contentFrame());
      await statusIs(watching, "Read-only");
      const inside = await watching.locator("html").evaluate((html) => {
        const size = [html.scrollWidth, html.scrollHeight];
        try {
          return { size, storage: typeof localStorage };
        } catch {
          return { size, storage: "blocked" };
        }
      });
      assert.equal(JSON.stringify(inside), '{"size":[640,480],"storage":"blocked"}');

      await typeAtEnd(teacher, "Grammar", " | E * E");
      await shows(cykCell(watching, 0, 5), "E²");
      await typeAtEnd(editing, "Test strings", "\nid");
      await resultsAre(watching, ["2 trees", "1 tree"]);
      await eventually(() => page.evaluate("heights.some((height) => height > 480)"), true);

      const link = await watching.getByRole("link", { name: "Make my own copy" }).getAttribute(
        "href",
      );
      const copy = await site.visit(link!);
      await typeAtEnd(copy, "Grammar", " | mine");
      await statusIs(copy, "Saved");
      assert.equal(await textOf(copy, "Grammar"), "E -> E + E | id | E * E | mine");
      assert.equal((await storedText(site, room)).grammar, "E -> E + E | id | E * E");
    } finally {
      await course.shutdown();
    }
  },

  async "the embedded room passes axe at 640 by 480"(site) {
    const { embedUrl } = await createRoom(site, EXPRESSIONS, ["id + id * id"]);
    const page = await site.visit(embedUrl, { viewport: { width: 640, height: 480 } });
    await page.locator("figure.tree").first().waitFor();
    await assertAccessible(page);
  },
});
