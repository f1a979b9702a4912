import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { enterRoom, openPanel, pasteOver, shows } from "../room.ts";

const EQUAL_COUNTS = "S -> a B | b A\nA -> a | a S | b a A | b b A A A\nB -> b | b S | a B B";

browserTests("the search tree", {
  async "shows where two derivations meet, why a pattern ends, and both counts"(site) {
    const page = await enterRoom(site, EQUAL_COUNTS);
    const panel = await openPanel(page, "Search tree");
    await shows(panel.locator(".conclusion"), /^Two derivations meet on level 4/);
    await eventually(() => panel.locator(".search-derivation mark").allTextContents(), [
      "a a b a B B",
      "a a b a B B",
    ]);
    await panel.getByRole("group", { name: "Second tree" }).waitFor();
    await eventually(() => panel.locator(".search-totals strong").allTextContents(), [
      "279",
      "1,974",
    ]);
    await panel.locator("summary", { hasText: "1 pair, 1 new" }).first().click();
    await shows(panel.locator(".pairs"), "S with A B is new.");
    await assertAccessible(page);

    const meeting = panel.locator("tr.meeting");
    await shows(meeting, /Terminated\. Core B B was recorded at a a\./);
    await meeting.getByRole("button", { name: "a a" }).press("Enter");
    await shows(panel.locator("tr:focus"), /^a aB B.*Expanded\. Core B B is new/);
  },

  async "closes as a proof with pruning, and stays open without"(site) {
    const page = await enterRoom(site, "S -> a S a | b S b | ε");
    const panel = await openPanel(page, "Search tree");
    const outcome = panel.locator(".conclusion");
    await shows(outcome, /^The search closes.*proves the grammar unambiguous/);
    await panel.getByLabel("Prune", { exact: true }).uncheck();
    await shows(outcome, /^The search is still open on level 10.*proves nothing/);
    await panel.getByRole("radio", { name: "6", exact: true }).check();
    await shows(panel, /patterns in 64 nodes/);
    await panel.getByRole("button", { name: "Next page" }).click();
    await eventually(() => panel.getByLabel("Page number").inputValue(), "2");

    await pasteOver(page, "Grammar", "S -> A | B\nA -> a\nB -> a");
    await shows(panel, /by S → a, stands for 2 derivations in the grammar as typed/);
    await pasteOver(page, "Grammar", "S -> A | ε\nA -> ε");
    await shows(panel, /meet on level 0.*derives ε in more than one way/);
    await pasteOver(page, "Grammar", "S -> a S");
    await shows(outcome, /^The search closes/);
  },
});
