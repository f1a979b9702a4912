import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import {
  ask,
  cardOf,
  headline,
  listIs,
  opened,
  startClass,
  studentWith,
  takeSeat,
} from "../class.ts";
import { editor, openPanel, shows, statusIs, textOf, typeAtEnd } from "../room.ts";

function button(page: Page | Locator, name: string): Locator {
  return page.getByRole("button", { name });
}

async function fromMore(board: Page, name: string): Promise<Locator> {
  await button(board.getByRole("banner"), "More").click();
  await button(board, name).click();
  return board.getByRole("dialog");
}

browserTests("the board", {
  async "a new class shows its problems, and is remembered"(site) {
    const page = await site.visit("/class");
    const box = (name: string) => page.getByRole("textbox", { name, exact: true });
    await box("Title").fill("Week 6");
    await box("Title").press("Enter");
    await box("Starter grammar").fill('S -> a\nT -> "b');
    await box("Strings").fill("ab // accept\naab // accept");
    await box("Reference grammar").fill("S -> a S b\n\nno arrow -> 'here");
    await shows(page.getByLabel("Problems in the starter grammar"), /^Error, line 2\./);
    await shows(page.getByLabel("Problems in the reference grammar"), /^Error, line 3\./);
    await button(page, "Start the class").click();
    await shows(page.getByRole("alert"), /Problem 1 cannot be set\. In "reference", line 3/);
    await page.reload();
    assert.equal(await box("Title").inputValue(), "Week 6");
    for (const key of ["ControlOrMeta+a", "Delete"]) await box("Reference grammar").press(key);
    await box("Reference grammar").fill("S -> a S b | eps");
    await shows(page.getByRole("status", { name: "Faults" }), /Warning.*reference.*aab/);
    await assertAccessible(page);

    await button(page, "Start the class").click();
    await page.getByText("the only key to the class").waitFor();
    await assertAccessible(page);
    const boardUrl = page.url();
    await button(page, "I have saved it").click();
    await page.goto(`${site.server.url}/class`);
    await page.getByRole("link", { name: "Week 6" }).click();
    await page.getByText("Invite your students").waitFor();
    assert.equal(page.url(), boardUrl);
    assert.equal(await page.getByText("the only key").count(), 0);

    await page.goto(`${site.server.url}/class`);
    await button(page, "Forget Week 6").click();
    await page.goto(boardUrl.split("#")[0]);
    await shows(page.getByRole("heading"), "This link does not open the board");
  },

  async "staff remove one room, and its pair is told"(site) {
    const links = await startClass(site);
    const [gone] = [await takeSeat(site, links, "Ada"), await takeSeat(site, links, "Ben")];
    const [board, student] = [await site.visit(links.boardUrl), await site.visit(gone.editUrl)];
    await statusIs(student, "Saved");
    await button(board, "Remove Ada").click();
    await button(board, "Remove the room").click();
    await listIs(board.locator(".room-card h3"), ["Ben"]);
    await student.getByText(/deleted|removed/).first().waitFor();
  },

  async "cards are sorted, filtered and grouped, and outlive a restart"(site) {
    const links = await startClass(site);
    using _ada = await studentWith(site, links, "Ada", "S -> a S b | eps");
    using ben = await studentWith(site, links, "Ben", "S -> a b | a S b");
    using _cleo = await studentWith(site, links, "Cléo", "S -> a b");
    await takeSeat(site, links, "Dan");
    const board = await site.visit(links.boardUrl);
    const names = board.locator(".room-card h3");
    await listIs(board.locator(".fault-groups li"), ["Your grammar misses ε. 2 rooms"]);
    await shows(cardOf(board, "Dan"), /Not started/);
    await listIs(names, ["Ada", "Ben", "Cléo", "Dan"]);
    await listIs(cardOf(board, "Ada").locator(".as-nonterminal"), ["S", "S"]);
    await board.getByLabel("Sort").selectOption("need");
    await listIs(names, ["Ben", "Cléo", "Dan", "Ada"]);
    await button(board, "misses ε").click();
    await listIs(names, ["Ben", "Cléo"]);
    await board.getByRole("searchbox").fill("cleo");
    await listIs(names, ["Cléo"]);
    await board.getByRole("searchbox").fill("");
    await ask(site, `PUT /api/rooms/${ben.room.id}/hand`, { raised: true }, ben.room.editKey);
    await shows(cardOf(board, "Ben"), /Hand up/);
    await assertAccessible(board);
    await button(board, "Lower the hand of Ben").click();
    await board.getByText("Nobody is waiting").waitFor();
    await button(board.getByRole("region", { name: "Rooms", exact: true }), "misses ε").click();
    await board.getByLabel("Show").selectOption("solved");
    await listIs(names, ["Ada"]);

    await site.server.kill();
    await shows(board.getByRole("alert"), /connection is lost/);
    ben.write("S -> eps | a S b");
    await site.server.restart();
    await listIs(names, ["Ada", "Ben"]);
    assert.equal(await board.getByRole("alert").count(), 0);
  },

  async "no view that students may see holds the staff key, and the projector names nobody"(site) {
    const links = await startClass(site);
    using ada = await studentWith(site, links, "Ada", "S -> a b");
    const student = await site.visit(ada.room.editUrl);
    await editor(student, "Grammar").click();
    const board = await site.visit(links.boardUrl);
    const follow = (name: string) => board.getByRole("link", { name }).click();
    async function assertKeyless(page: Page): Promise<void> {
      const values = await page.locator("input").evaluateAll((all) =>
        all.map((input) => (input as HTMLInputElement).value)
      );
      assert.ok(![page.url(), await page.content(), ...values].join().includes(links.staffKey));
    }

    const projector = await opened(board, () => follow("Project Ada"));
    await statusIs(projector, "Read-only");
    ada.write("S -> a S b | eps");
    await shows(headline(projector), /Solved/);
    await projector.locator(".caret").waitFor({ state: "attached" });
    assert.ok(!await projector.locator(".caret").isVisible());
    assert.doesNotMatch(await projector.locator("body").innerText(), /Ada|Room code/i);
    await assertKeyless(projector);

    await button(board, "Invite").click();
    await follow("Show on the projector");
    const code = projector.locator(".invitation-slide .short-code");
    assert.equal((await code.innerText()).replace(" ", ""), links.joinCode);
    await assertKeyless(projector);
    await assertAccessible(projector);
    await board.keyboard.press("Escape");

    const watching = await opened(board, () => follow("Watch Ada"));
    await statusIs(watching, "Read-only");

    // With no storage the key travels in the link, leaves the address, and survives a reload.
    await board.context().addInitScript(() => Reflect.deleteProperty(globalThis, "localStorage"));
    await board.reload();
    const help = await opened(board, () => follow("Help Ada"));
    await statusIs(help, "Saved");
    await headline(help).waitFor();
    await help.reload();
    await shows(help.locator(".pair-names"), "Helping Ada");
    await typeAtEnd(help, "Grammar", " | c");
    await eventually(() => textOf(watching, "Grammar"), "S -> a S b | eps | c");
    await button(help, "Share").click();
    await help.getByRole("textbox", { name: "View link" }).waitFor();
    await assertKeyless(help);
  },

  async "keys are replaced, a message is taken down, and the class is deleted"(site) {
    const links = await startClass(site);
    using ada = await studentWith(site, links, "Ada", "S -> a b");
    const [board, leaked, student] = await Promise.all(
      [links.boardUrl, links.boardUrl, ada.room.editUrl].map((address) => site.visit(address)),
    );
    async function checkAndClose(): Promise<void> {
      await assertAccessible(board);
      await board.keyboard.press("Escape");
    }

    await button(board, "Invite").click();
    await board.getByText("Has the join code leaked?").click();
    await button(board, "Replace the join code").click();
    const joinLink = board.getByRole("textbox", { name: "Join link" });
    await eventually(async () => await joinLink.inputValue() !== links.joinUrl, true);
    await checkAndClose();

    await cardOf(leaked, "Ada").waitFor();
    const dialog = await fromMore(board, "Staff link");
    await dialog.getByText("Has the staff link leaked?").click();
    await button(dialog, "Replace the staff link").click();
    await shows(leaked.getByRole("heading").first(), "This link does not open the board");
    await dialog.getByText("The link above is new").waitFor();
    assert.notEqual(board.url(), links.boardUrl);
    assert.equal(await dialog.getByRole("textbox").inputValue(), board.url());
    await checkAndClose();
    ada.write("S -> a a b b");
    await shows(cardOf(board, "Ada"), /S -> a a b b/);

    await button(board, "Message").click();
    await board.getByLabel("Your message").fill("Five minutes");
    await button(board, "Send").click();
    await student.getByText("Five minutes").waitFor();
    await button(board, "Message").click();
    await assertAccessible(board);
    await button(board, "Take it down").click();
    await student.getByText("Five minutes").waitFor({ state: "detached" });

    await fromMore(board, "Delete the class");
    await button(dialog, "Delete the class").click();
    await shows(dialog.getByRole("alert"), "Tick the box first.");
    await assertAccessible(board);
    await dialog.getByRole("checkbox").check();
    await button(dialog, "Delete the class").click();
    await board.getByRole("heading", { name: "New class" }).waitFor();
    assert.equal(await board.getByText("Your classes").count(), 0);
    await student.getByRole("heading", { name: "There is no such room" }).waitFor();
  },

  async "names, titles, tasks, messages and grammars full of markup stay text"(site) {
    const markup = (id: string) => `"><img/src=x/onerror=alert(1)><b/id=${id}>`;
    const grammar = `S -> '${markup("rule")}' | '${markup("rule")}'`;
    const links = await startClass(site, {
      title: markup("title"),
      task: markup("task"),
      grammar,
      strings: [`'${markup("rule")}' // reject`],
      reference: `S -> '${markup("reference")}'`,
    });
    await ask(
      site,
      `PATCH /api/classes/${links.id}`,
      { announcement: markup("note") },
      links.staffKey,
    );
    async function assertText(page: Page, ...ids: string[]): Promise<void> {
      for (const id of ids) await page.getByText(markup(id)).first().waitFor();
      assert.equal(await page.locator("img[src^=x], b[id]").count(), 0);
    }

    const student = await site.visit(links.joinUrl);
    await assertText(student, "title", "task");
    await student.getByLabel("Your name").fill(markup("name"));
    await button(student, "Start").click();
    await button(student, "Raise hand").click();
    await typeAtEnd(student, "Grammar", " ");
    await shows(await openPanel(student, "History"), /<b\/id=rule>/);
    await shows(headline(student), /Your grammar/);
    await assertText(student, "title", "task", "name", "note", "rule");

    const board = await site.visit(links.boardUrl);
    await shows(board.locator(".hand-queue bdi"), markup("name"));
    await assertText(board, "title", "name", "note", "rule");
    await button(board, "Edit the sheet").click();
    await assertText(board, "rule", "reference");
    await button(board, "Back to the board").click();
    await button(board, "Invite").click();
    assert.doesNotMatch(await board.getByRole("textbox", { name: "HTML" }).inputValue(), /<img/);
    await board.goto(`${site.server.url}/class`);
    await assertText(board, "title");
    await student.goto(links.joinUrl);
    await assertText(student, "name");
  },
});
