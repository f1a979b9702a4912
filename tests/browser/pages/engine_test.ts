import assert from "node:assert/strict";
import { browserTests, eventually } from "../browser.ts";
import { holdAnswers } from "../held_answers.ts";
import {
  createRoom,
  enterRoom,
  EXPRESSIONS,
  openPanel,
  pasteOver,
  resultsAre,
  shows,
  statusIs,
  typeAtEnd,
  verdictIs,
} from "../room.ts";

browserTests("the engine in the page", {
  async "results need no answer from the server, and its answer then moves nothing"(site) {
    const room = await createRoom(site, "E -> id", ["id + id + id + id"]);
    const [writer, watcher] = await Promise.all([
      site.visit("about:blank"),
      site.visit("about:blank"),
    ]);
    await Promise.all([writer, watcher].map((page) => page.addInitScript(holdAnswers, Infinity)));
    await Promise.all([writer.goto(room.editUrl), watcher.goto(room.viewUrl)]);
    await statusIs(writer, "Saved");
    await typeAtEnd(writer, "Grammar", " | E + E");
    for (const page of [writer, watcher]) {
      await verdictIs(page, "Ambiguous: id + id + id has 2 parse trees.");
      await resultsAre(page, ["5 trees"]);
      await eventually(() => page.locator("figure.tree").count(), 2);
      await eventually(() => page.locator(".stale, .stale-results, [aria-busy=true]").count(), 0);
    }

    // The verdict comes with the count or after it, as the server's quick pass has time.
    await eventually(
      () => writer.evaluate("heldAnswers.map(({ text }) => text).join()"),
      /"trees":"5".*"searching":false/s,
    );
    const changes = await writer.evaluate(async () => {
      const seen: string[] = [];
      const observer = new MutationObserver((all) => seen.push(...all.map(({ type }) => type)));
      for (const part of document.querySelectorAll(".verdict, .strings-source, .panel")) {
        observer.observe(part, { subtree: true, childList: true, characterData: true });
      }
      for (const { deliver } of Reflect.get(globalThis, "heldAnswers")) {
        deliver();
        await new Promise(requestAnimationFrame);
      }
      await new Promise((resolve) => setTimeout(resolve, 600));
      return seen;
    });
    assert.deepEqual(changes, []);
  },

  async "a panel that is hard at work holds up neither the counts nor the next panel"(site) {
    const page = await enterRoom(site, "S -> a | b", ["a"]);
    await resultsAre(page, ["1 tree"]);
    await eventually(() => page.workers().length >= 2, true);
    // A worker that is stuck on its next table stands for a table that takes minutes.
    for (const worker of page.workers()) {
      await worker.evaluate(() => {
        const post = postMessage;
        globalThis.postMessage = (message) => {
          while (message.content.reply?.value?.cells);
          post(message);
        };
      });
    }
    const panel = await openPanel(page, "CYK table");
    await shows(panel, /Working…/);
    await pasteOver(page, "Test strings", "b b");
    await resultsAre(page, ["rejected"]);
    await openPanel(page, "LL(1) parser");
    await shows(panel, /The grammar is LL\(1\)/);
  },

  async "without its engine the page shows the server's verdict, and fetches the engine again"(
    site,
  ) {
    const room = await createRoom(site, EXPRESSIONS, ["id + id * id"]);
    const page = await site.visit("about:blank");
    await page.route(/engine-/, (route) => route.abort());
    await page.goto(room.editUrl);
    await verdictIs(page, /^Ambiguous: id \+ id \* id has/);
    await shows(page.getByRole("tabpanel"), /could not be fetched/);
    await page.unrouteAll();
    await verdictIs(page, "Ambiguous: id + id * id has 2 parse trees.");
    await eventually(() => page.locator("figure.tree").count(), 2);
  },

  async "a list unfolds past what the first answer held"(site) {
    const letters = Array.from({ length: 40 }, (_, i) => `t${i}`);
    const page = await enterRoom(site, `S -> ${letters.join(" | ")}`);
    const panel = await openPanel(page, "Normal forms");
    await panel.getByRole("button", { name: "28 more…" }).click();
    await eventually(() => panel.locator(".alternative").allTextContents(), letters);
  },

  async "a tree thousands of levels deep reaches the page"(site) {
    const chain = Array.from({ length: 40 }, (_, i) => `L${i} -> L${i + 1}`);
    const page = await enterRoom(site, [...chain, "L40 -> a L0 | b"].join("\n"), [
      "a ".repeat(99) + "b",
    ]);
    const panel = await openPanel(page, "Trees");
    await shows(panel.locator(".player"), /4,100 steps/);
  },
});
