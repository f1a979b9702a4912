import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { assertAccessible, browserTests, eventually, type Site } from "../browser.ts";
import { cardOf, headline, listIs, opened } from "../class.ts";
import { editor, shows, statusIs, textOf } from "../room.ts";

const MOST_TABS = 80;
const SECRET = "Zanzibar";

/** Presses Tab until the focus is there. Nothing in this file uses a pointer, or sets the focus. */
async function tabTo(target: Locator): Promise<void> {
  await target.waitFor();
  const element = await target.elementHandle();
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await element!.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press("Tab");
  }
  assert.fail(`Tab does not reach ${target}`);
}

async function activate(page: Page, role: "button" | "link", name: string): Promise<void> {
  await tabTo(page.getByRole(role, { name }).first());
  await page.keyboard.press("Enter");
}

async function typeOver(page: Page, name: string, text: string): Promise<void> {
  await tabTo(page.getByRole("textbox", { name, exact: true }));
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.keyboard.type(text);
}

/** Opens a page, and keeps every response and socket message that its browser gets. */
async function visitOverheard(site: Site, address: string) {
  const page = await site.visit("about:blank");
  const received: Promise<string>[] = [];
  // A body is gone once its page has been left, so the API's answers are caught on their way.
  await page.route("**/api/**", async (route) => {
    const answer = route.fetch();
    received.push(answer.then((response) => response.text(), () => ""));
    await answer.then((response) => route.fulfill({ response })).catch(() => {});
  });
  page.on("response", (response) => received.push(response.text().catch(() => "")));
  page.on("websocket", (socket) => {
    socket.on("framereceived", ({ payload }) => received.push(Promise.resolve(String(payload))));
  });
  await page.goto(new URL(address, site.server.url).href);
  return { page, heard: async () => (await Promise.all(received)).join("\n") };
}

async function join(site: Site, joinCode: string, name: string, roomCode?: string) {
  const student = await visitOverheard(site, "/join");
  const { page } = student;
  await typeOver(page, "Code or link", `${joinCode.toLowerCase()}\n`);
  await typeOver(page, "Your name", name);
  if (roomCode) {
    await tabTo(page.getByRole("radio", { name: "Start a room" }));
    await page.keyboard.press("ArrowRight");
    await typeOver(page, "Room code", roomCode);
  }
  await page.keyboard.press("Enter");
  await statusIs(page, "Saved");
  return { ...student, roomCode: await page.locator(".room-code .short-code").innerText() };
}

browserTests("a lesson", {
  async "is played by keyboard alone, and no student's browser gets the reference"(site) {
    const { page: board, heard: heardByTeacher } = await visitOverheard(site, "/");
    await activate(board, "link", "New class");
    await typeOver(board, "Title", "Week 6");
    await typeOver(board, "Task", "Some a's, then just as many b's.");
    await typeOver(board, "Starter grammar", "S -> a S b | a b");
    await typeOver(board, "Strings", "ε // accept\naabb // accept\naab // reject");
    await typeOver(board, "Reference grammar", `${SECRET} -> a ${SECRET} b | eps`);
    await tabTo(board.getByRole("checkbox", { name: "unambiguous" }));
    await board.keyboard.press("Space");
    await activate(board, "button", "Start the class");
    const joinCode = await board.locator(".invitation .short-code").innerText();
    const staffKey = new URL(board.url()).hash.slice(1);

    const [ada, cleo] = await Promise.all(
      ["Ada", "Cleo"].map((name) => join(site, joinCode, name)),
    );
    const [ben, dan] = await Promise.all([
      join(site, joinCode, "Ben", ada.roomCode),
      join(site, joinCode, "Dan", cleo.roomCode),
    ]);
    const [first, second] = [cardOf(board, "Ada, Ben"), cardOf(board, "Cleo, Dan")];
    const faults = board.locator(".fault-groups li");
    await shows(first, /Here: Ada, Ben/);
    await shows(ben.page.getByRole("region", { name: "Task" }), /Some a's, then just as many b's/);
    await shows(headline(ben.page), /^Not solved yet\s?Your grammar misses ε/);
    await shows(second, /Not started/);
    assert.equal(await ben.page.getByRole("tab", { name: "Remove the ambiguity" }).count(), 0);

    // A wrong grammar, and a raised hand.
    await typeOver(ada.page, "Grammar", "S -> a S b | a a b | a b | eps");
    await shows(headline(ben.page), /accepts aab/);
    await shows(first, /accepts aab.*0 of 1 point/);
    await shows(faults, /accepts aab.* 1 room/);
    await activate(dan.page, "button", "Raise hand");
    await listIs(board.locator(".hand-queue bdi"), ["Cleo, Dan"]);
    await activate(ben.page, "button", "Raise hand");
    await listIs(board.locator(".hand-queue bdi"), ["Cleo, Dan", "Ada, Ben"]);
    await activate(cleo.page, "button", "Lower hand");
    await listIs(board.locator(".hand-queue bdi"), ["Ada, Ben"]);

    // Help, and a right grammar.
    const help = await opened(board, () => activate(board, "link", "Help Ada, Ben"));
    await typeOver(help, "Grammar", "S -> a S b | a b | eps");
    await shows(ada.page.getByRole("group", { name: "Who is here" }), /Teacher/);
    await shows(headline(ada.page), /Not solved yet.*a b.*two/);
    await activate(help, "button", "Lower hand");
    await board.getByText("Nobody is waiting").waitFor();
    await typeOver(ben.page, "Grammar", "S -> a S b | eps");
    await shows(headline(ada.page), /^Solved/);
    await shows(first, /Solved.*1 of 1 point/);
    assert.equal(await textOf(dan.page, "Grammar"), "S -> a S b | a b");

    // A message, and a freeze that stops students but not their teacher.
    await activate(board, "button", "Message");
    await typeOver(board, "Your message", "Mind the empty string.");
    await activate(board, "button", "Send");
    await cleo.page.getByText("From your teacher: Mind the empty string.").waitFor();
    await activate(board, "button", "Freeze");
    await cleo.page.getByText("Editing is frozen.").waitFor();
    await typeOver(cleo.page, "Grammar", "late");
    await typeOver(help, "Test strings", "ab");
    await eventually(() => textOf(ada.page, "Test strings"), "ab");
    assert.equal(await textOf(cleo.page, "Grammar"), "S -> a S b | a b");
    await assertAccessible(cleo.page);

    await activate(board, "button", "More");
    const [download] = await Promise.all([
      board.waitForEvent("download"),
      activate(board, "button", "Export CSV"),
    ]);
    assert.equal(download.suggestedFilename(), "Week 6.csv");
    const csv = await Deno.readTextFile(await download.path());
    assert.match(
      csv,
      /"Ada, Ben",.*"unambiguous",.*"3","3","agrees at every length \(proved\)",.*"S -> a S b \| eps","1","1","1","1","yes"/,
    );
    assert.match(
      csv,
      /"Cleo, Dan",.*"2","3","misses ε",.*"S -> a S b \| a b","0","0","1","0","no"/,
    );

    await activate(board, "button", "Unfreeze");
    await eventually(() => editor(dan.page, "Grammar").getAttribute("aria-readonly"), null);
    await typeOver(dan.page, "Grammar", "S -> eps | a S b");
    await shows(board.locator(".board-totals"), /2 done/);

    assert.ok((await heardByTeacher()).includes(SECRET), "The teacher's browser does get it");
    for (const { heard } of [ada, ben, cleo, dan]) {
      const all = await heard();
      assert.match(all, /"comparison"/);
      assert.match(all, /"roomCode"/);
      for (const secret of [SECRET, staffKey]) assert.ok(!all.includes(secret), secret);
    }
  },
});
