// deno task bench CORPUS_FOLDER [--no-bison] [--labelled] [--hard] [--pairs]
// A flag that names a section leaves out the sections that are not named.
import assert from "node:assert/strict";
import { boundedSearch } from "../../core/ambiguity/bounded_search.ts";
import { decide } from "../../core/ambiguity/verdict.ts";
import { attempt, Budget } from "../../core/base/budget.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { usefulPart } from "../../core/grammar/symbol_sets.ts";
import { Census } from "../../core/language/census.ts";
import { analyze } from "../../core/mod.ts";
import { toChomsky } from "../../core/normal_forms/chomsky.ts";
import { printTokens } from "../../core/notation/read_strings.ts";
import { fillChart } from "../../core/parsing/chart.ts";
import { GRAMMAR_CASES } from "../support/grammar_cases.ts";
import { ample, grammarOf } from "../support/grammars.ts";
import { hasBison } from "../bison/bison.ts";
import { bisonVerdict } from "./bison.ts";
import { type Entry, readCorpus } from "./corpus.ts";
import { scoreHard } from "./hard.ts";
import { scorePairs } from "./pairs.ts";
import { plainCyk } from "./plain_cyk.ts";
import { sentenceOf } from "./sentence.ts";

const SECTIONS = ["--labelled", "--hard", "--pairs"];
const QUICK_BUDGET_MS = 10;
const LAYERED = grammarOf("E -> E + T | T", "T -> T * F | F", "F -> ( E ) | id");

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const spread = (times: number[]) =>
  `median ${median(times).toFixed(2)} ms, worst ${Math.max(...times).toFixed(1)} ms`;

async function timed<T>(work: () => T): Promise<[Awaited<T>, number]> {
  const began = performance.now();
  return [await work(), performance.now() - began];
}

/** Prints one tool's score on one set, and gives its time on each grammar. */
async function score(
  set: string,
  tool: string,
  entries: Entry[],
  judge: (entry: Entry) => Promise<string> | string,
) {
  const times = [];
  const [open, wrong] = [[], []];
  for (const entry of entries) {
    const [kind, ms] = await timed(() => judge(entry));
    times.push(ms);
    if (kind === "unknown") open.push(entry.name);
    else if (kind !== entry.verdict) wrong.push(entry.name);
  }
  const seconds = times.reduce((sum, ms) => sum + ms) / 1000;
  console.log(
    `${set}, ${tool}: ${entries.length - open.length - wrong.length} of ${entries.length} decided,`,
    `${wrong.length} wrong, ${seconds.toFixed(2)} s`,
    ...tool === "Twintree" ? [...open, ...wrong] : [],
  );
  return { times, seconds };
}

function ourVerdict({ name, grammar, shortestWitness }: Entry): string {
  const verdict = decide(grammar);
  if (verdict.kind !== "ambiguous") return verdict.kind;
  if (!verdict.shortest) {
    console.log(`  ${name}: ${verdict.witness.length} tokens, not known to be shortest`);
  } else if (verdict.witness.length !== (shortestWitness ?? verdict.witness.length)) {
    return "wrong length";
  }
  return verdict.kind;
}

function clearLength(grammar: Grammar): number {
  let clear = -1;
  attempt(() => {
    for (clear of boundedSearch(usefulPart(grammar), Infinity, new Budget(1000)));
  });
  return clear;
}

async function quickPasses(): Promise<number[]> {
  const times = [];
  for (const { grammar, trees } of GRAMMAR_CASES) {
    const read = analyze(grammar).grammar!;
    const longest = new Census(read, 12, ample()).shortest(60).slice(-10);
    const pool = [
      ...trees.map(([text]) => text),
      ...longest.map((tokens) => printTokens(tokens, read)),
    ];
    const strings = Array.from({ length: 10 }, (_, at) => pool[at % pool.length]);
    const runs = [];
    for (let run = 0; run < 11; run++) {
      runs.push((await timed(() => analyze(grammar, strings, { budgetMs: QUICK_BUDGET_MS })))[1]);
    }
    times.push(median(runs));
  }
  return times;
}

async function scoreLabelled(folder: string) {
  const corpus = readCorpus(folder);
  const named = (name: string) =>
    [...corpus.values()].flat().find((entry) => entry.name === name)?.grammar;

  for (
    const [name, grammar] of [["layered expressions", LAYERED], ["C.0", named("C.0")], [
      "Java.0",
      named("Java.0"),
    ]]
  ) {
    if (grammar) console.log(`clear in 1 s, ${name}: length ${clearLength(grammar)}`);
  }

  const totals = { ours: 0, bison: 0 };
  for (const [set, entries] of corpus) {
    const { times, seconds } = await score(set, "Twintree", entries, ourVerdict);
    console.log(
      `  its ambiguous grammars: ${
        spread(times.filter((_, at) => entries[at].verdict === "ambiguous"))
      }`,
    );
    totals.ours += seconds;
    if (withBison) {
      totals.bison += (await score(set, "Bison", entries, ({ grammar }) =>
        bisonVerdict(grammar))).seconds;
    }
  }
  console.log(
    `total: ${totals.ours.toFixed(2)} s`,
    withBison
      ? `= Bison's ${totals.bison.toFixed(1)} s ÷ ${(totals.bison / totals.ours).toFixed(1)}`
      : "",
  );

  const java = named("Java.0");
  if (java) {
    const tokens = sentenceOf(java, 200);
    const normalForm = toChomsky(java, ample()).grammar;
    const [expected, plainMs] = await timed(() => plainCyk(normalForm, tokens));
    const [total, ourMs] = await timed(() => fillChart({ ...java }, tokens, ample()).total);
    assert.equal(total, expected);
    console.log(
      `200 tokens of Java.0: ${ourMs.toFixed(1)} ms = plain CYK's ${plainMs.toFixed(0)} ms ÷ ${
        (plainMs / ourMs).toFixed(0)
      }`,
    );
  }
  console.log(`quick pass with ten strings: ${spread(await quickPasses())}`);
  console.log(`peak memory: ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MiB`);
}

const folder = Deno.args.find((arg) => !arg.startsWith("--"));
const sections = Deno.args.filter((arg) => arg.startsWith("--") && arg !== "--no-bison");
const runs = (section: string) => sections.length === 0 || sections.includes(`--${section}`);
const withBison = runs("labelled") && !Deno.args.includes("--no-bison");
if (!folder || sections.some((flag) => !SECTIONS.includes(flag)) || (withBison && !hasBison())) {
  console.error(
    `Usage: deno task bench CORPUS_FOLDER [${SECTIONS.join("] [")}] [--no-bison]. ` +
      "Bison must be on PATH otherwise.",
  );
  Deno.exit(2);
}
if (runs("labelled")) await scoreLabelled(folder);
if (runs("hard")) scoreHard(folder);
if (runs("pairs")) scorePairs(folder);
