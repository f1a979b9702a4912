import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import type { Page } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "./browser.ts";
import {
  createRoom,
  editor,
  enterRoom,
  EXPRESSIONS,
  pasteOver,
  resultsAre,
  shows,
  statusIs,
  storedText,
  textOf,
  typeAtEnd,
  verdictIs,
} from "./room.ts";

async function chooseFromFileMenu(page: Page, action: string): Promise<void> {
  await page.getByRole("button", { name: "File" }).click();
  await page.getByRole("button", { name: action }).click();
}

async function savedFile(page: Page, action: string): Promise<string> {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    chooseFromFileMenu(page, action),
  ]);
  return await Deno.readTextFile(await download.path());
}

browserTests("editing", {
  async "dictating several lines into a long text changes nothing that is out of sight"(site) {
    const grammar = Array.from({ length: 400 }, (_, n) => `A${n} -> a A${n + 1}`).join("\n");
    const room = await createRoom(site, grammar);
    const page = await site.visit(room.editUrl);
    await statusIs(page, "Saved");
    await editor(page, "Grammar").press("ControlOrMeta+End");
    await page.getByText("A399 -> a").first().waitFor();
    for (const lines of ["\nA400 -> b", "\nA400 -> c\n"]) await page.keyboard.insertText(lines);
    await eventually(async () => (await storedText(site, room)).grammar.endsWith("c\n"), true);
    assert.equal((await storedText(site, room)).grammar, `${grammar}\nA400 -> b\nA400 -> c\n`);
  },

  async "an unreadable grammar keeps the last results, dimmed"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id + id * id"]);
    const opacities = () =>
      page.evaluate(() =>
        [".verdict-sentence", ".result", "figure.tree"].map((selector) => {
          let opacity = 1;
          for (let at = document.querySelector(selector); at; at = at.parentElement) {
            opacity *= Number(getComputedStyle(at).opacity);
          }
          return opacity;
        })
      );
    await resultsAre(page, ["2 trees"]);
    await typeAtEnd(page, "Grammar", "\nE F -> x");
    await shows(page.getByLabel("Problems in the grammar"), /Error, line 2/);
    await shows(page.locator(".cm-line", { has: page.locator(".problem.error") }), "E F -> x");
    await eventually(opacities, [0.45, 0.45, 0.45]);
    await verdictIs(page, "Ambiguous: id + id * id has 2 parse trees.");
    await resultsAre(page, ["2 trees"]);
    assert.equal(await page.locator("figure.tree").count(), 2);

    await editor(page, "Grammar").press("ControlOrMeta+a");
    await page.keyboard.type("E -> E + id | E * id | id");
    await verdictIs(page, /^Unambiguous/);
    await resultsAre(page, ["1 tree"]);
    await eventually(opacities, [1, 1, 1]);
  },

  async "a warning is settled by one click, and strings explain themselves"(site) {
    const page = await enterRoom(site, "S -> a S b | #", ["ab // accept", "aab", "b // reject"]);
    await resultsAre(page, ["Failed: rejected", "rejected", "Passed: rejected"]);
    await assertAccessible(page);
    await page.getByLabel("Problems in the grammar").getByRole("button", { name: /empty string/ })
      .click();
    assert.equal(await textOf(page, "Grammar"), "S -> a S b | ε");
    await resultsAre(page, ["Passed: 1 tree", "rejected", "Passed: rejected"]);
    await shows(page.locator(".remark"), "aab After a a b expected b, but the string ends");
    await shows(page.locator(".tally"), "2 of 2 pass");
    await shows(page.locator(".as-read .grammar"), "S → a S b | ε");

    await typeAtEnd(page, "Grammar", "\nS");
    await page.getByRole("button", { name: "Insert →" }).click();
    await page.keyboard.type("c");
    await page.getByRole("button", { name: "Insert |" }).click();
    await page.getByRole("button", { name: "Insert ε" }).click();
    assert.equal(await textOf(page, "Grammar"), "S -> a S b | ε\nS → c | ε");
    await page.keyboard.press("Tab");
    assert.ok(
      await editor(page, "Grammar").evaluate((content) => content !== document.activeElement),
    );
  },

  async "help on notation is fetched when asked for, and stays beside the editor"(site) {
    const page = await enterRoom(site, "S -> a");
    const fetched = page.waitForRequest(/notation_help-.*\.js/);
    await page.getByRole("button", { name: "Notation" }).click();
    await fetched;
    const help = page.getByRole("dialog", { name: "Help on notation" });
    await shows(help, /An arrow is ->.*Test strings/);
    await assertAccessible(page);
    await editor(page, "Grammar").click();
    await typeAtEnd(page, "Grammar", " S | ε");
    assert.equal(await textOf(page, "Grammar"), "S -> a S | ε");
    await help.press("Escape");
    await shows(page.locator(":focus"), "Notation");
  },

  async "text that is pasted over itself keeps its colours and its results"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id + id * id", "id"]);
    await resultsAre(page, ["2 trees", "1 tree"]);
    await editor(page, "Test strings").press("ControlOrMeta+End");
    await pasteOver(page, "Test strings", "id + id * id\nid");
    await pasteOver(page, "Grammar", EXPRESSIONS);
    await resultsAre(page, ["2 trees", "1 tree"]);
    await eventually(() => page.locator(".as-nonterminal").count(), 5);
  },

  async "offline, the counts, the verdict and the trees follow the typing"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id + id * id"]);
    await eventually(() => page.locator("figure.tree").count(), 2);
    await page.context().setOffline(true);
    await statusIs(page, "Offline");
    await pasteOver(page, "Grammar", "E -> E + id | E * id | id");
    await shows(page.getByRole("tabpanel"), /The only parse tree of id \+ id \* id$/);
    await verdictIs(page, /^Unambiguous/);
    await resultsAre(page, ["1 tree"]);
    await eventually(() => page.locator(".marked-rule, .stale, .stale-results").count(), 0);
  },

  async "pasted text is made plain, and text past a limit is refused"(site) {
    const room = await createRoom(site, "");
    const page = await site.visit(room.editUrl);
    await pasteOver(page, "Grammar", "\ufeffS -> a\r\n| b\r| c");
    await page.keyboard.insertText(" // \ud83d");
    await pasteOver(page, "Grammar", `S -> ${"é".repeat(330_000)}`);
    await page.getByText("A grammar can hold 640 KiB at most").waitFor();
    await pasteOver(page, "Test strings", "a\n".repeat(501));
    await page.getByText("500 lines of test strings at most").waitFor();
    await statusIs(page, "Saved");
    const { grammar, strings } = await storedText(site, room);
    assert.equal(grammar, "S -> a\n| b\n| c // \ufffd");
    assert.equal(await textOf(page, "Grammar"), grammar);
    assert.equal(strings.length, 0);
  },

  async "files open by picker and by drop, and save as text and for JFLAP"(site) {
    const page = await enterRoom(site, EXPRESSIONS);
    await chooseFromFileMenu(page, "Save for JFLAP");
    await page.getByText(/cannot be saved for JFLAP.*“id”/).waitFor();

    const [picker] = await Promise.all([
      page.waitForEvent("filechooser"),
      chooseFromFileMenu(page, "Open…"),
    ]);
    const buffer = Buffer.from("\ufeffS → aSb\r\nS → ε\r\n", "utf16le");
    await picker.setFiles({ name: "nested.txt", mimeType: "text/plain", buffer });
    await eventually(() => textOf(page, "Grammar"), "S → aSb\nS → ε\n");
    assert.equal(await savedFile(page, "Save as text"), "S → aSb\nS → ε\n");
    const jff = await savedFile(page, "Save for JFLAP");
    assert.match(jff, /<right>aSb<\/right>/);

    await pasteOver(page, "Grammar", "S -> x");
    await editor(page, "Grammar").evaluate((content, jff) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([jff], "nested.jff"));
      content.dispatchEvent(
        new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
      );
    }, jff);
    await shows(page.locator(".as-read .grammar"), "S → a S b | ε");
    await page.getByRole("button", { name: "Undo" }).click();
    await eventually(() => textOf(page, "Grammar"), "S -> x");
  },
});
