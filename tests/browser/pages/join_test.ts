import assert from "node:assert/strict";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { BALANCED, cardOf, headline, listIs, startClass, studentWith } from "../class.ts";
import { openPanel, pasteOver, shows, statusIs, textOf, typeAtEnd } from "../room.ts";

browserTests("joining a class", {
  async "wrong codes are explained, and coming back finds the same room"(site) {
    const links = await startClass(site);
    const page = await site.visit("/join#AAAAAAAA");
    await shows(page.getByRole("alert"), /link did not work\. No class has this join code/);
    await assertAccessible(page);
    await page.getByLabel("Code or link").fill(links.joinCode);
    await page.keyboard.press("Enter");
    await page.getByLabel("Your name").fill("Ada");
    await page.getByLabel("I have a room code").check();
    await page.getByRole("textbox", { name: "Room code" }).fill("AAA AAA");
    await page.keyboard.press("Enter");
    await shows(page.getByRole("alert"), /No room in this class has this code/);
    await assertAccessible(page);
    await page.getByLabel("Start a room").check();
    await page.getByRole("button", { name: "Start" }).dblclick();
    await statusIs(page, "Saved");

    // The way back outlives the key by which the room was first entered.
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByText("Has a link leaked?").click();
    await page.getByRole("button", { name: "Replace the edit link" }).click();
    await page.getByText("The edit link is new").waitFor();
    await statusIs(page, "Saved");
    const roomUrl = page.url();
    await page.goto(links.joinUrl);
    await page.getByText("Welcome back, Ada.").waitFor();
    await assertAccessible(page);
    await page.getByRole("button", { name: "Return to your room" }).click();
    await page.waitForURL(roomUrl);
    await page.goto(`${site.server.url}/join`);
    await page.getByRole("button", { name: "Week 6, as Ada" }).click();
    await page.waitForURL(roomUrl);
    await page.goto(links.boardUrl);
    await listIs(page.locator(".room-card h3"), ["Ada"]);
  },

  async "the teacher's strings are judged, chosen for the panels, and dimmed when stale"(site) {
    using ada = await studentWith(site, await startClass(site), "Ada", "S -> a S b | a S | a b");
    const page = await site.visit(ada.room.editUrl);
    const strings = page.getByRole("region", { name: "Teacher's strings" });
    await listIs(strings.getByRole("button"), [
      "ε // accept Fails",
      "aabb // accept Passes",
      "aab // reject Fails",
    ]);
    const picked = page.getByRole("tabpanel").locator(".string-picker option:checked");
    await strings.getByRole("button", { name: "aab //" }).click();
    await openPanel(page, "Trees");
    await shows(picked, "a a b");
    await pasteOver(page, "Grammar", "S -> a S b | b | eps");
    await shows(headline(page), /accepts b/);
    await openPanel(page, "Feedback");
    await page.getByRole("button", { name: "Look at this string" }).first().click();
    await shows(picked, "b");
    await openPanel(page, "Feedback");
    await assertAccessible(page);

    await page.context().setOffline(true);
    await typeAtEnd(page, "Grammar", " | a");
    await shows(page.locator(".headline .stale"), /accepts b/);
    await strings.locator(".stale").first().waitFor();
  },

  async "a sandboxed frame on another origin joins, fits and comes back, with no storage"(site) {
    const links = await startClass(site, { ...BALANCED, task: "A long task. ".repeat(200) });
    const board = await site.visit(links.boardUrl);
    await board.getByRole("button", { name: "Invite" }).click();
    const html = (await board.getByRole("textbox", { name: "HTML" }).inputValue())
      .replace('width="100%"', 'width="640" sandbox="allow-scripts"');
    await board.keyboard.press("Escape");
    await using course = Deno.serve({
      hostname: "127.0.0.1",
      port: 0,
      onListen() {},
      handler: () => new Response(html, { headers: { "Content-Type": "text/html" } }),
    });
    const courseUrl = `http://127.0.0.1:${course.addr.port}/`;
    const page = await site.visit(courseUrl);
    const frame = page.locator("iframe").contentFrame();
    const root = frame.locator("html");
    const assertFits = async () =>
      assert.deepEqual(await root.evaluate((it) => [it.scrollWidth, it.scrollHeight]), [640, 480]);

    await frame.getByLabel("Your name").fill("Ada");
    await assert.rejects(root.evaluate(() => localStorage.length), /SecurityError/);
    await assertFits();
    await page.keyboard.press("Enter");
    await typeAtEnd(frame, "Grammar", " | eps");
    await shows(cardOf(board, "Ada"), /Here: Ada.*a b \| eps/);
    await assertFits();
    const roomCode = await frame.locator(".room-code .short-code").innerText();

    await page.reload();
    await frame.getByLabel("Your name").fill("Ada");
    await frame.getByLabel("I have a room code").check();
    await frame.getByRole("textbox", { name: "Room code" }).fill(roomCode);
    await assertFits();
    await frame.getByRole("button", { name: "Join the room" }).click();
    await eventually(() => textOf(frame, "Grammar"), "S -> a S b | a b | eps");
    assert.deepEqual(page.context().pages().map((tab) => tab.url()), [courseUrl]);
    await listIs(board.locator(".room-card h3"), ["Ada"]);
    await site.dismiss();
  },
});
