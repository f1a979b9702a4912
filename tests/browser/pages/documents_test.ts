import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import type { Page } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { startClass, studentWith } from "../class.ts";
import { createRoom, enterRoom, pasteOver, shows, textOf, verdictIs } from "../room.ts";

const HOMEWORK = `# Exercise 1
Take $S \\to aSb \\mid \\epsilon$.
# Exercise 2
Take $E \\to E + E \\mid n$.`;

async function openFile(page: Page, button: () => Promise<void>, buffer: Buffer): Promise<void> {
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), button()]);
  await picker.setFiles({ name: "old.txt", mimeType: "text/plain", buffer });
}

browserTests("Documents and doubts", {
  async "one click picks a document's grammar for both partners, and keeps the text"(site) {
    const { editUrl } = await createRoom(site, HOMEWORK);
    const [ada, bo] = await Promise.all([site.visit(editUrl), site.visit(editUrl)]);
    await verdictIs(ada, /^Unambiguous as read/);
    await shows(ada.locator(".verdict-note"), "The text holds several grammars. See line 2");
    await shows(ada.locator(".as-read summary"), /from Markdown/);
    await assertAccessible(ada);
    await ada.getByRole("button", { name: /^Exercise 2: E/ }).click();
    await verdictIs(bo, /^Ambiguous: n \+ n \+ n/);
    await bo.getByRole("button", { name: /^Exercise 1: S/ }).click();
    await verdictIs(ada, /^Unambiguous: /);
    assert.equal(await textOf(ada, "Grammar"), `%grammar 1\n${HOMEWORK}`);
  },

  async "a doubt lasts until it is mended, and an empty language is no success"(site) {
    const page = await enterRoom(site, "S -> aSb | e");
    await verdictIs(page, /^Unambiguous as read/);
    await page.locator(".problems .button").first().click();
    await verdictIs(page, /^Unambiguous: /);
    await pasteOver(page, "Grammar", "S -> aS");
    await verdictIs(page, /^Empty language/);
    assert.equal(await page.locator(".verdict.unambiguous").count(), 0);
    await page.getByRole("button", { name: "Notation" }).click();
    await page.getByRole("rowheader", { name: /Markdown/ }).waitFor();
  },

  async "a file in a code page opens in the likeliest, and another can be chosen"(site) {
    const page = await enterRoom(site, "S -> a");
    await page.getByRole("button", { name: "File" }).click();
    const greek = Buffer.from("S -> aS | \xe5", "latin1");
    await openFile(page, () => page.getByText("Open…").click(), greek);
    await eventually(() => textOf(page, "Grammar"), "S -> aS | ε");
    await page.getByRole("combobox", { name: "Encoding" }).selectOption("windows-1252");
    await eventually(() => textOf(page, "Grammar"), "S -> aS | å");

    const teacher = await site.visit("/class");
    const sheet = Buffer.from("# \xce\xc4\xb7\xa8\n\n## One\n", "latin1");
    await openFile(teacher, () => teacher.getByText("Import a file").click(), sheet);
    const encoding = teacher.getByRole("combobox", { name: "Encoding" });
    assert.equal(await encoding.inputValue(), "gbk");
  },

  async "the board says which grades are only as read"(site) {
    const links = await startClass(site);
    using _student = await studentWith(site, links, "Ada", "S -> aSb | ε # the base case");
    const board = await site.visit(links.boardUrl);
    await shows(board.locator(".room-card"), /Solved as read.*see line 1/);
  },
});
