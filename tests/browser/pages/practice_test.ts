import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { solutionOf } from "../../../core/problems/form_of.ts";
import { assertAccessible, browserTests, eventually, type Site } from "../browser.ts";
import { startClass, takeSeat } from "../class.ts";
import { createRoom, openPanel, shows, statusIs } from "../room.ts";
import { stockClient } from "../stock_client.ts";

const NESTED = "S -> a S b | eps";

const box = (panel: Locator, name: string) => panel.getByRole("textbox", { name, exact: true });
const button = (within: Locator, name: string) => within.getByRole("button", { name, exact: true });
const headlineIs = (panel: Locator, title: string) =>
  shows(panel.locator(".headline-title"), title);
const focusOf = (page: Page) => page.evaluate(() => document.activeElement!.ariaLabel);
const marksOf = (panel: Locator) =>
  panel.locator(".answer-cell[data-mark]").evaluateAll((cells) =>
    cells.map((cell) => `${cell.querySelector("input")!.dataset.field}: ${cell.dataset.mark}`)
  );

async function visitPractice(site: Site, address: string): Promise<Locator> {
  return await openPanel(await site.visit(address), "Try it yourself");
}

async function choose(panel: Locator, group: string, name: string): Promise<void> {
  if (await button(panel, "All exercises").isVisible()) {
    await button(panel, "All exercises").click();
  }
  await button(panel.getByRole("group", { name: group, exact: true }), name).click();
  await panel.locator(".answer-work").waitFor();
}

/** A room in which a client of its own has set the practice problem. */
async function roomWith(site: Site, problem: unknown, grammar = NESTED) {
  const room = await createRoom(site, grammar);
  const client = await stockClient(site, room.id, room.editKey);
  const field = (name: string) => client.grammar.doc!.getText(`~practice/${name}`);
  function set(problem: unknown): void {
    field("problem").doc!.transact(() => {
      field("problem").delete(0, field("problem").length);
      field("problem").insert(0, JSON.stringify(problem));
    });
  }
  set(problem);
  return { ...client, room, field, set };
}

async function keys(page: Page, ...strokes: string[]): Promise<void> {
  for (const stroke of strokes) {
    if (/^(Tab|Enter|Escape|Home|Arrow|Shift\+|Control\+)/.test(stroke)) {
      await page.keyboard.press(stroke);
    } else await page.keyboard.type(stroke);
  }
}

browserTests("Practice", {
  async "the room's grammar becomes problems, solved by keyboard and by clicking"(site) {
    const { editUrl } = await createRoom(site, NESTED, ["a b"]);
    const panel = await visitPractice(site, editUrl);
    const page = panel.page();

    await choose(panel, "Parsing table", "LL(1)");
    await headlineIs(panel, "Not started");
    await button(panel, "Type a S b").focus();
    await keys(page, "Tab");
    assert.equal(await focusOf(page), "S on a");
    await keys(page, "Tab");
    assert.doesNotMatch(String(await focusOf(page)), /^S on/, "The grid is one stop");
    await keys(page, "Shift+Tab", "aSb", "Tab", "1", "ArrowRight");
    await eventually(() => marksOf(panel), ["S b: wrong"]);
    await button(panel, "Show the value").first().click();
    await shows(panel.locator(".check-value"), /ε/);
    await assertAccessible(page);
    await button(panel, "Go there").first().click();
    await keys(page, "Control+z", "eps", "Enter");
    await button(panel, "Type ε").click();
    await headlineIs(panel, "Solved");

    await choose(panel, "Trace the parser", "SLR(1)");
    for (const move of ["shift", "reduce S → ε", "shift", "reduce S → a S b", "accept"]) {
      await button(panel, move).click();
    }
    await headlineIs(panel, "Solved");
    await shows(panel.locator(".parser-moves tbody tr").nth(3), /^0 a \d S \d b \d\$reduce/);
    await assertAccessible(page);

    await choose(panel, "Derive a string", "Leftmost");
    await button(panel, "S → ε").click();
    await headlineIs(panel, "Not solved yet");
    await button(panel, "Take back").click();
    await button(panel, "S → a S b").click();
    await headlineIs(panel, "Not finished yet");
    await button(panel, "S → ε").click();
    await headlineIs(panel, "Solved");

    await choose(panel, "Language", "Strings in and out");
    await box(panel, "In the language").click();
    await keys(
      page,
      "eps",
      "Enter",
      "ab",
      "Enter",
      "aabb",
      "Tab",
      "a",
      "Enter",
      "b",
      "Enter",
      "ba",
    );
    await headlineIs(panel, "Solved");

    await choose(panel, "Is it in the class?", "LR(0)");
    await panel.getByRole("radio", { name: "No" }).check();
    await box(panel, "One item").fill("S -> .");
    await panel.getByRole("button", { name: /^Choose.*other item/ }).click();
    await button(panel, "S → • a S b").click();
    await headlineIs(panel, "Solved");

    await choose(panel, "Rewrite the grammar", "No ε-rules or unit rules");
    await headlineIs(panel, "Not solved yet");
    await box(panel, "Your grammar").press("Control+a");
    await keys(page, "S -> T | eps", "Enter", "T -> aTb | ab");
    await shows(panel.locator(".headline-note"), /unit rule/);
    await box(panel, "Your grammar").press("Control+a");
    await keys(page, "S -> aTb | ab | eps", "Enter", "T -> aTb | ab");
    await headlineIs(panel, "Solved");

    await button(panel, "Another one").click();
    await headlineIs(panel, "Not solved yet");
    await button(panel, "Last one").click();
    await headlineIs(panel, "Solved");
    await statusIs(page, "Saved");
    await page.reload();
    await headlineIs(panel, "Solved");
  },

  async "two partners fill one table, and neither disturbs the other"(site) {
    using client = await roomWith(site, { kind: "sets", grammar: "S -> A b\nA -> a | eps" });
    const [ours, theirs] = await Promise.all(
      [0, 1].map(() => visitPractice(site, client.room.editUrl)),
    );
    const cell = box(ours, "FIRST of S");
    const place = await cell.boundingBox();
    const names = [...client.grammar.doc!.share.keys()];
    assert.deepEqual(names.filter((name) => name.includes("/")), ["~practice/problem"]);

    await cell.pressSequentially("b");
    await eventually(() => box(theirs, "FIRST of S").inputValue(), "b");
    await box(theirs, "FIRST of S").click();
    await keys(theirs.page(), "Home", "a ");
    await eventually(() => cell.inputValue(), "a b");
    await ours.locator(".visited:has([data-field='first S']) [data-name]").waitFor();
    assert.equal(await cell.evaluate((input: HTMLInputElement) => input.selectionStart), 3);

    // Text that an input method is still composing is shared, and outlives an edit beside it.
    const input = await ours.page().context().newCDPSession(ours.page());
    const compose = (text: string) =>
      input.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await compose("e");
    await eventually(() => client.field("first S").toString(), "a be");
    client.field("first S").insert(0, "{");
    client.field("follow S").insert(0, "$");
    await eventually(() => box(ours, "FOLLOW of S").inputValue(), "$");
    await compose("ep");
    await input.send("Input.insertText", { text: " ε" });
    await eventually(() => cell.inputValue(), "{a b ε");
    await eventually(() => client.field("first S").toString(), "{a b ε");
    await cell.pressSequentially("}");

    await box(theirs, "FIRST of A").fill("a");
    await box(theirs, "FOLLOW of A").fill("b");
    await eventually(async () => (await marksOf(ours)).sort(), [
      "first A: wrong",
      "first S: wrong",
    ]);
    await cell.fill("a");
    await eventually(async () => (await marksOf(ours)).sort(), [
      "first A: wrong",
      "first S: follows",
    ]);
    assert.deepEqual(await cell.boundingBox(), place);
    await assertAccessible(ours.page());

    await cell.fill("a".repeat(20_001));
    await shows(ours.page().locator(".toast"), /20,000 characters at most/);
    assert.equal(await cell.inputValue(), "a");
    await cell.fill("a b");
    await box(theirs, "FIRST of A").fill("a eps");
    await Promise.all([ours, theirs].map((panel) => headlineIs(panel, "Solved")));
  },

  async "the other kinds, from problems that any client may have stored"(site) {
    using client = await roomWith(site, { kind: "sets", grammar: 7 });
    const panel = await visitPractice(site, client.room.editUrl);
    const page = panel.page();
    await panel.getByText("The room’s last problem cannot be read.").waitFor();

    client.set({
      kind: "cyk",
      grammar: "S -> A B\nA -> a\nB -> b",
      string: "a b",
      task: "<b>x</b>",
    });
    await box(panel, "Tokens 1 to 1").click();
    await keys(page, "A", "Enter", "B", "ArrowUp", "S");
    await headlineIs(panel, "Solved");
    await shows(panel.locator(".task-text"), "<b>x</b>");

    client.set({ kind: "witness", grammar: "S -> S S | a" });
    const second = panel.getByRole("group", { name: "Second derivation", exact: true });
    await box(panel, "First derivation").click();
    await keys(page, "S => SS => aS => aSS => aaS => aaa");
    for (const rule of ["S S", "S S", "a", "a", "a"]) await button(second, `S → ${rule}`).click();
    await headlineIs(panel, "Solved");
    await assertAccessible(page);

    client.set({ kind: "membership", grammar: NESTED, strings: ["a b", "b a"] });
    await panel.getByRole("radio", { name: "In", exact: true }).first().check();
    await panel.getByRole("radio", { name: "Not in" }).last().check();
    await headlineIs(panel, "Solved");

    const table = { kind: "table", method: "lalr1", grammar: "S -> a S b S | eps" } as const;
    client.set(table);
    await button(panel, "Add item").click();
    await button(panel, "S' → • S").click();
    await keys(page, "$", "Tab");
    assert.equal(await focusOf(page), "Action of state 0 on a");
    await keys(page, "s7");
    await box(panel, "Items of state 7").waitFor();
    await assertAccessible(page);
    for (const [field, text] of Object.entries(solutionOf(table))) {
      if (!field.startsWith("items")) await panel.locator(`[data-field="${field}"]`).fill(text);
      else {
        await box(panel, `Items of state ${field.slice(6)}`).press("Control+a");
        await page.keyboard.insertText(text);
      }
    }
    await headlineIs(panel, "Solved");
  },

  async "a watcher practises alone, and a class has no practice"(site) {
    using client = await roomWith(site, { kind: "sets", grammar: NESTED });
    const panel = await visitPractice(site, client.room.viewUrl);
    await panel.getByRole("radio", { name: "A new grammar" }).check();
    await choose(panel, "Fill in", "FIRST and FOLLOW");
    await box(panel, "FOLLOW of S").fill("$");
    await shows(panel.locator(".headline-title"), /^Not (finished|solved) yet/);
    await client.roundTrip();
    assert.equal(client.field("follow S").length, 0);

    const seat = await takeSeat(site, await startClass(site), "Ada");
    const page = await site.visit(seat.editUrl);
    await page.getByRole("tab").first().waitFor();
    assert.equal(await page.getByRole("tab", { name: "Try it yourself" }).count(), 0);
  },
});
