import { attempt, Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { toDiagnostics } from "../notation/diagnostics.ts";
import { readGrammar } from "../notation/read_grammar.ts";
import { readStrings } from "../notation/read_strings.ts";
import type { GrammarReading } from "../notation/reading.ts";
import { twoTrees } from "../parsing/two_trees.ts";
import type { Report, Verdict } from "../report.ts";
import { resultOf, whyUncounted } from "./string_result.ts";
import { type Trial, tryStrings } from "./trials.ts";

/**
 * A report with no search behind it, and whether more time would add to it. Its verdict is null
 * unless a test string has several trees; `withVerdict` completes it.
 */
export function reportStrings(
  grammarText: string,
  stringsText: string,
  budgetMs: number,
  { grammar, problems }: GrammarReading = readGrammar(grammarText),
): { report: Report; outOfTime: boolean } {
  const reading = readStrings(stringsText, grammar);
  const trials = reading.strings.map((string): Trial =>
    string.hasUnknownSymbol ? { string, trees: { count: 0, isExact: true } } : { string }
  );
  const budget = new Budget(budgetMs);
  if (grammar) tryStrings(grammar, trials, budget);

  const stringProblems = [...reading.problems, ...trials.flatMap(whyUncounted)]
    .sort((a, b) => a.from - b.from);
  const diagnostics = [
    ...toDiagnostics(problems, grammarText, "grammar"),
    ...toDiagnostics(stringProblems, stringsText, "strings"),
  ];
  budget.renew(Math.max(budget.remainingMs, budgetMs / 3));
  const verdict = grammar && testedWitness(grammar, trials, budget);
  return {
    report: { grammar, diagnostics, strings: trials.map(resultOf), verdict },
    outOfTime: trials.some(({ lacked }) => lacked === "time"),
  };
}

function testedWitness(grammar: Grammar, trials: Trial[], budget: Budget): Verdict | null {
  const [witness] = trials
    .flatMap(({ string, trees }) => trees && trees.count > 1 ? [string.tokens!] : [])
    .sort((a, b) => a.length - b.length);
  const trees = witness && attempt(() => twoTrees(grammar, witness, budget));
  return Array.isArray(trees) ? { kind: "ambiguous", witness, shortest: false, trees } : null;
}
