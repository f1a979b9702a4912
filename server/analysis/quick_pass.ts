// Runs in an analysis process.
import { decide } from "../../core/ambiguity/verdict.ts";
import { reportStrings } from "../../core/analysis/report_strings.ts";
import { StepClock } from "../../core/base/clock.ts";
import { type Grammar, grammarKey } from "../../core/grammar/grammar.ts";
import { compareLanguages } from "../../core/language/compare.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import type { Comparison, StringResult, Verdict } from "../../core/report.ts";
import { Cache, digest } from "../base/cache.ts";
import type { AnalysisInput, Counts, QuickAnswer, QuickJob } from "./jobs.ts";
import { processorMs } from "./processor_time.ts";

/** Most wrong answers differ on a short string, and a right one would use any budget up. */
const QUICK_COMPARISON_LENGTH = 6;

const verdicts = new Cache<Verdict>(2 ** 19);
const comparisons = new Cache<Comparison>(2 ** 18);
const classResults = new Cache<StringResult[]>(2 ** 18);
const grammars = new Cache<Grammar>(2 ** 20);

function cached<Value>(cache: Cache<Value>, key: string, compute: () => Value): Value {
  const known = cache.get(key);
  if (known) return known;
  const value = compute();
  cache.set(key, value);
  return value;
}

/** Reads a text that is known to be a grammar. */
export function grammarOf(text: string): Grammar {
  return cached(grammars, text, () => {
    const { grammar } = readGrammar(text);
    if (!grammar) throw new Error("The grammar cannot be read.");
    return grammar;
  });
}

type Counted = Counts & Pick<QuickAnswer, "outOfTime" | "grammarDigest">;

export function count(input: AnalysisInput, budgetMs: number): Counted {
  const reading = readGrammar(input.grammar);
  const grammarDigest = reading.grammar && digest(grammarKey(reading.grammar));
  const own = { ...reportStrings(input.grammar, input.strings, budgetMs, reading), grammarDigest };
  if (input.classStrings === undefined) return own;

  const key = `${grammarDigest} ${input.classStrings}`;
  const known = classResults.get(key);
  if (known) return { ...own, classStrings: known };
  const { report, outOfTime } = reportStrings(input.grammar, input.classStrings, budgetMs, reading);
  if (!outOfTime) classResults.set(key, report.strings);
  return { ...own, classStrings: report.strings, outOfTime: own.outOfTime || outOfTime };
}

/** It goes by counted steps, so that a full machine delays it and takes nothing from it. */
export function quickPass(job: QuickJob): QuickAnswer {
  return new StepClock().drive(() => countAndDecide(job));
}

function countAndDecide({ input, countMs, decideMs, maxLength }: QuickJob): QuickAnswer {
  const start = processorMs();
  const counts = { ...count(input, countMs), countedInMs: processorMs() - start };
  const { report: { grammar }, grammarDigest } = counts;
  if (!grammar || !grammarDigest) return counts;

  const verdictKey = `${grammarDigest} ${maxLength}`;
  const verdict: Verdict = decideMs === 0
    ? verdicts.get(verdictKey) ?? { kind: "unknown", clearUpTo: -1 }
    : cached(verdicts, verdictKey, () => decide(grammar, { budgetMs: decideMs, maxLength }));
  const answer = { ...counts, verdict };

  const { reference } = input;
  if (reference === undefined) return answer;
  const comparisonKey = digest(grammarDigest, reference);
  const options = { budgetMs: decideMs / 2, maxLength: QUICK_COMPARISON_LENGTH };
  const compare = (): Comparison => compareLanguages(grammar, grammarOf(reference), options);
  const comparison: Comparison = decideMs === 0
    ? comparisons.get(comparisonKey) ?? { kind: "same", upTo: -1 }
    : cached(comparisons, comparisonKey, compare);
  return { ...answer, comparison };
}
