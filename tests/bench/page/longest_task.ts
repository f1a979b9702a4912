import { setTimeout as sleep } from "node:timers/promises";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { printTokens } from "../../../core/notation/read_strings.ts";
import { eventually, type Site } from "../../browser/browser.ts";
import { createRoom, cykCell, editor } from "../../browser/room.ts";
import { sentenceOf } from "../sentence.ts";

const TOKENS = 100;
const KEY_MS = 150;
/** After each word, so that whatever waits for a pause in the typing is measured too. */
const PAUSE_MS = 700;

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds, by the clock and by the thread's own. */
  dur?: number;
  tdur?: number;
  args?: { data?: { type?: string } };
}

/** Types three more rules with the CYK table open, under Chromium's tracing. */
export async function longestTask(site: Site, grammar: Grammar) {
  const string = printTokens(sentenceOf(grammar, TOKENS), grammar);
  const { editUrl } = await createRoom(site, printGrammar(grammar).trimEnd(), [string]);
  // The address opens a panel alike in every release.
  const page = await site.visit(editUrl.replace("#", "?panel=cyk#"));
  async function settle(): Promise<void> {
    await cykCell(page, 0, TOKENS).waitFor();
    await eventually(
      () => page.locator(".stale, .stale-results, .panel [aria-busy=true]").count(),
      0,
    );
  }
  await settle();
  await editor(page, "Grammar").press("ControlOrMeta+End");

  const typed = [1, 2, 3].map((quarter) => {
    const name = grammar.nonterminals[Math.floor(grammar.nonterminals.length * quarter / 4)];
    return `\n${name} -> NEW${quarter} ${name} ${grammar.terminals[quarter]}`;
  }).join("");
  const browser = page.context().browser()!;
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  for (const key of typed) {
    await page.keyboard.type(key);
    await sleep(/\s/.test(key) ? PAUSE_MS : KEY_MS);
  }
  await sleep(3 * PAUSE_MS);
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  await settle();

  const { pid, tid } = events.find(({ args }) => args?.data?.type === "keydown")!;
  const tasks = events.filter((event) =>
    event.name === "RunTask" && event.pid === pid && event.tid === tid
  );
  const longest = (times: number[]) => times.reduce((a, b) => Math.max(a, b)) / 1000;
  return {
    clockMs: longest(tasks.map(({ dur = 0 }) => dur)),
    processorMs: longest(tasks.map(({ tdur = 0 }) => tdur)),
    totalMs: tasks.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000 / typed.length,
  };
}
