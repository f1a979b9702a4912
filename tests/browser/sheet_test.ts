import { Buffer } from "node:buffer";
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "./browser.ts";
import { headline, listIs, opened, takeSeat } from "./class.ts";
import { openPanel, pasteOver, shows, statusIs } from "./room.ts";

const fenced = (tag: string, text: string) => `\`\`\`${tag}\n${text}\n\`\`\``;

const SHEET = `# Week 3

## Pairs
- kind: grammar
- points: 2

Write a grammar for $a^n b^n$.
${fenced("reference", "S -> a S b | a b")}

## Sets
- kind: sets
- feedback: check
${fenced("grammar", "S -> a S | b")}

## Derive
- kind: derivation
- string: a b
${fenced("grammar", "S -> a S | b")}

## Table
- kind: cyk
- string: a a
- feedback: closing
${fenced("grammar", "S -> S S | a")}

## Predictive?
- kind: classify
- method: ll1
- open: no
${fenced("grammar", "Late -> a Late | b")}
`;

function button(page: Page | Locator, name: string | RegExp): Locator {
  return page.getByRole("button", { name });
}

async function importSheet(page: Page, text: string): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Import a file").click(),
  ]);
  await chooser.setFiles({
    name: "week3.md",
    mimeType: "text/markdown",
    buffer: Buffer.from(text),
  });
}

async function fromMore(board: Page, name: string): Promise<void> {
  await button(board.getByRole("banner"), "More").click();
  await button(board, name).click();
}

function turnTo(page: Page, number: number): Promise<void> {
  return button(page.getByRole("navigation", { name: "Problems" }), new RegExp(`^${number}\\.`))
    .click();
}

const cell = (page: Page, field: string) => page.locator(`[data-field="${field}"]`);

function rowIs(board: Page, name: string, standings: string[]): Promise<void> {
  const cells = board.locator(".mark-grid tr", { hasText: name }).locator(
    "td button:not(.grading)",
  );
  return eventually(
    () => cells.evaluateAll((all) => all.map((it) => it.dataset.standing)),
    standings,
  );
}

browserTests("a sheet", {
  async "is imported, corrected, worked through, closed, exported and used again"(site) {
    const board = await site.visit("/class");
    await importSheet(board, SHEET.replace("kind: sets", "kind: stes"));
    await shows(board.getByLabel("Problems in the sheet"), /Error, line 13\..*stes/);
    await importSheet(board, SHEET);
    await board.getByText("5 problems, 6 points.").waitFor();
    await button(board, "Try it as a student").click();
    await board.getByRole("dialog").getByRole("textbox").fill("S -> a b");
    await shows(headline(board), /misses aabb|misses a a b b/);
    await board.getByRole("dialog").getByRole("button", { name: "Close" }).click();
    await button(board, "Start the class").click();
    const joinCode = await board.locator(".invitation .short-code").innerText();
    const links = { id: new URL(board.url()).pathname.split("/")[2], joinCode } as never;

    const [first, second] = [
      await takeSeat(site, links, "Ada"),
      await takeSeat(site, links, "Cleo"),
    ];
    await takeSeat(site, links, "Ben", first.roomCode);
    const [ada, ben, cleo] = await Promise.all(
      [first, first, second].map(({ editUrl }) => site.visit(editUrl)),
    );
    await statusIs(ada, "Saved");

    // The reference has a typo, by which a right answer is marked wrong.
    await pasteOver(ada, "Grammar", "S -> a S b | ε");
    await shows(headline(ben), /Not solved yet.*accepts ε/);
    await button(ben, "Raise hand").click();
    await shows(board.locator(".hand-queue"), /Ada, Ben\s?Problem 1/);
    const help = await opened(
      board,
      () => board.getByRole("link", { name: "Help Ada, Ben" }).click(),
    );
    await shows(help.locator(".pair-names"), "Helping Ada, Ben");
    await button(help, "Lower hand").click();
    await board.getByText("Nobody is waiting").waitFor();
    await help.close();
    await button(board, "Edit the sheet").click();
    await importSheet(
      board,
      SHEET.replace("a S b | a b", "a S b | ε").replace(/- (open: no|feedback: closing)\n/g, ""),
    );
    await shows(board.getByRole("textbox", { name: "Reference grammar" }), /ε/);
    await button(board, "Save the sheet").click();
    await shows(headline(ada), /^Solved/);

    // Both type in one table, whose feedback comes on Check.
    await button(ada, "Next problem").click();
    await turnTo(ben, 2);
    await cell(ada, "first S").fill("a b");
    await cell(ben, "follow S").fill("a");
    await eventually(() => cell(ada, "follow S").inputValue(), "a");
    await button(ada, /^Check$/).click();
    await shows(headline(ben), /Not solved yet.*FOLLOW/);
    await assertAccessible(ben);
    await cell(ben, "follow S").fill("$");
    await shows(headline(ada), /Changed since the last check/);
    await button(ada, /^Check$/).click();
    await shows(headline(ben), /^Solved/);

    await turnTo(ada, 3);
    await ada.getByRole("textbox", { name: "Derivation" }).fill("S => a S => a b");
    await shows(headline(ada), /^Solved/);
    await turnTo(cleo, 4);
    for (const field of ["1 1", "2 2", "1 2"]) await cell(cleo, field).fill("S");
    await shows(headline(cleo), /when the class closes/);
    assert.equal(await cleo.getByRole("tab", { name: "CYK table" }).count(), 0);

    assert.equal(await button(cleo, /^5\./).count(), 0);
    await button(board, "Open problem 5").click();
    await turnTo(cleo, 5);
    await cleo.getByRole("radio", { name: "Yes" }).check();
    await shows(headline(cleo), /^Solved/);
    await rowIs(board, "Ada", ["solved", "solved", "solved", "untouched", "untouched"]);
    await rowIs(board, "Cleo", ["untouched", "untouched", "untouched", "solved", "solved"]);
    await assertAccessible(board);

    await fromMore(board, "Closing");
    await button(board, "Close now").click();
    await cleo.getByText("The class is closed.").waitFor();
    await turnTo(cleo, 4);
    await shows(headline(cleo), /^Solved/);
    assert.equal(await cell(cleo, "1 1").isEditable(), false);

    const [download] = await Promise.all([
      board.waitForEvent("download"),
      fromMore(board, "Export CSV"),
    ]);
    const csv = await Deno.readTextFile(await download.path());
    assert.match(
      csv,
      /"1\. Pairs \(2\)",.*"total","out of","solved","passed","to review","attempts at 2"/,
    );
    assert.match(csv, /"Ada, Ben",.*"2","1","1","0","0","4","6","3","no","","2"\r/);
    assert.match(csv, /"Cleo",.*"0","0","0","1","1","2","6","2","no","","0"\r/);

    await fromMore(board, "Use the sheet again");
    await board.getByText("5 problems, 6 points.").waitFor();
    await button(board, "Start the class").click();
    assert.notEqual(await board.locator(".invitation .short-code").innerText(), joinCode);
    await listIs(board.locator(".board-problems small"), Array(5).fill("0 solved"));
  },

  async "that we ship is practised from the start page, and found there again"(site) {
    const page = await site.visit("/");
    await button(page, "Practise Ambiguity").click();
    await turnTo(page, 4);
    await pasteOver(page, "Grammar", "E -> E - T | T\nT -> ( E ) | n");
    await shows(headline(page), /^Solved/);
    assert.equal(await button(page, "Raise hand").count(), 0);
    await pasteOver(page, "Grammar", "E -> E - n | n");
    await shows(await openPanel(page, "LL(1) parser"), /conflict/);
    assert.doesNotMatch(
      await page.getByRole("tabpanel").innerText(),
      /Remove the left recursion|Apply/i,
    );
    await pasteOver(page, "Grammar", "E -> E - T | T\nT -> ( E ) | n");
    await statusIs(page, "Saved");
    await page.goto(site.server.url);
    await page.getByRole("region", { name: "Your rooms" }).getByRole("link").click();
    await button(page, /^4\..*solved/).waitFor();
  },
});
