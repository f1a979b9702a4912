import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { Census } from "../../../core/language/census.ts";
import { analyze } from "../../../core/mod.ts";
import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { printTokens } from "../../../core/notation/read_strings.ts";
import { counted, parseCount } from "../../../web/ui/wording.ts";
import type { Site } from "../../browser/browser.ts";
import { holdAnswers } from "../../browser/held_answers.ts";
import { createRoom, editor, statusIs } from "../../browser/room.ts";
import { ample } from "../../support/grammars.ts";

const HELD_MS = 2000;
const GRAMMARS = 15;
const STRINGS = 5;
const KEY_MS = 150;
/** A page that waits for the server takes two seconds a key, and gets through fewer grammars. */
const MOST_MS = 90_000;
const NEVER_MS = 10_000;

interface Expected {
  verdict: string;
  /** How the headline begins where a doubt or an empty language takes its colour away. */
  muted?: string;
  counts: string[];
}

function expectedOf(grammar: string, strings: string[]): Expected | null {
  const report = analyze(grammar, strings, { budgetMs: 300 });
  if (!report.verdict) return null;
  const counts = report.strings.map(({ trees }) =>
    trees === "0" ? "rejected" : counted(parseCount(trees!), "tree")
  );
  const { kind } = report.verdict;
  const words = kind === "unknown" ? "No ambiguous" : "Unambiguous";
  const doubted = report.doubt && kind !== "ambiguous" ? words : undefined;
  return { verdict: kind, counts, muted: report.emptyLanguage ? "Empty language" : doubted };
}

/** Runs in the page: from the next key to the first frame in which these results stand undimmed. */
function watch({ verdict, muted, counts, neverMs }: Expected & { neverMs: number }): void {
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const isShown = () =>
    (all(`.verdict.${verdict}`).length === 1 ||
      (muted && all(".verdict-sentence")[0]?.textContent.startsWith(muted))) &&
    all(".verdict-sentence.stale, .stale-results, .awaited").length === 0 &&
    String(all(".result").map(({ textContent }) => textContent)) === String(counts);
  const text = () => all(".grammar-source .cm-content")[0].innerHTML;
  const before = text();
  async function time({ timeStamp }: Event): Promise<number> {
    do await new Promise(requestAnimationFrame); while (
      (text() === before || !isShown()) && performance.now() < timeStamp + neverMs
    );
    return performance.now() - timeStamp;
  }
  // A sign that is on no keyboard, such as ε, comes with no keydown.
  const shown = new Promise<Event>((resolve) => {
    for (const type of ["keydown", "beforeinput"]) {
      addEventListener(type, resolve, { once: true, capture: true });
    }
  }).then(time);
  Object.assign(globalThis, { shown });
}

async function timeKey(page: Page, key: string, expected: Expected): Promise<number> {
  await page.evaluate(watch, { ...expected, neverMs: NEVER_MS });
  await page.keyboard.type(key);
  return page.evaluate("shown");
}

/** Types the last line of each of some grammars, and times each key that leaves it readable. */
export async function keysToResults(site: Site, course: Grammar[]): Promise<number[]> {
  const usable = course.filter(({ rules }) => new Set(rules.map(({ lhs }) => lhs)).size > 1);
  const stride = Math.ceil(usable.length / GRAMMARS);
  const times: number[] = [];
  const end = Date.now() + MOST_MS;
  for (const grammar of usable.filter((_, i) => i % stride === 0)) {
    if (Date.now() > end) break;
    const whole = printGrammar(grammar).trimEnd();
    const strings = new Census(grammar, 12, ample()).shortest(STRINGS)
      .map((tokens) => printTokens(tokens, grammar));
    const start = whole.lastIndexOf("\n");
    const keys = whole.slice(start).split("").map((key, i) => (
      { key, expected: expectedOf(whole.slice(0, start + i + 1), strings) }
    ));

    const page = await site.visit("about:blank");
    await page.addInitScript(holdAnswers, HELD_MS);
    await page.goto((await createRoom(site, whole.slice(0, start), strings)).editUrl);
    await statusIs(page, "Saved");
    await page.locator(".as-read").waitFor();
    await editor(page, "Grammar").press("ControlOrMeta+End");
    await sleep(HELD_MS / 2);
    for (const { key, expected } of keys) {
      if (expected) times.push(await timeKey(page, key, expected));
      else await page.keyboard.type(key);
      await sleep(KEY_MS);
    }
    await site.dismiss();
  }
  return times;
}
