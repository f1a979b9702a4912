import { attempt, Budget, OutOfBudget } from "../base/budget.ts";
import { formatCount } from "../base/count.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { toDiagnostics } from "../notation/diagnostics.ts";
import { readGrammar } from "../notation/read_grammar.ts";
import { readStrings } from "../notation/read_strings.ts";
import type { Expectation, GrammarReading, Problem, TestString } from "../notation/reading.ts";
import { fillChart } from "../parsing/chart.ts";
import { rejectionFinder } from "../parsing/rejection.ts";
import { twoTrees } from "../parsing/two_trees.ts";
import type { Report, StringResult, Verdict } from "../report.ts";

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
  const results = new Map<TestString, StringResult>();
  for (const string of reading.strings) {
    const { text, tokens, hasUnknownSymbol } = string;
    results.set(string, { text, tokens, trees: hasUnknownSymbol ? "0" : null });
  }
  const budget = new Budget(budgetMs);
  const { uncounted, outOfTime } = grammar
    ? countTrees(grammar, results, budget)
    : { uncounted: [], outOfTime: false };

  for (const [{ expectation }, result] of results) {
    if (expectation && result.trees !== null) result.passed = meets(result.trees, expectation);
  }
  const stringProblems = [...reading.problems, ...uncounted].sort((a, b) => a.from - b.from);
  const diagnostics = [
    ...toDiagnostics(problems, grammarText, "grammar"),
    ...toDiagnostics(stringProblems, stringsText, "strings"),
  ];
  const strings = [...results.values()];
  budget.renew(Math.max(budget.remainingMs, budgetMs / 3));
  const verdict = grammar && testedWitness(grammar, strings, budget);
  return { report: { grammar, diagnostics, strings, verdict }, outOfTime };
}

function testedWitness(grammar: Grammar, strings: StringResult[], budget: Budget): Verdict | null {
  const [witness] = strings
    .flatMap(({ tokens, trees }) => tokens && ![null, "0", "1"].includes(trees) ? [tokens] : [])
    .sort((a, b) => a.length - b.length);
  const trees = witness && attempt(() => twoTrees(grammar, witness, budget));
  return Array.isArray(trees) ? { kind: "ambiguous", witness, shortest: false, trees } : null;
}

/** Fills in the results, shortest strings first, so that one long string cannot starve the rest. */
function countTrees(
  grammar: Grammar,
  results: Map<TestString, StringResult>,
  budget: Budget,
): { uncounted: Problem[]; outOfTime: boolean } {
  const uncounted: Problem[] = [];
  let outOfTime = false;
  let findRejection: ReturnType<typeof rejectionFinder> | undefined;
  const lengthOf = ({ tokens }: TestString): number => tokens?.length ?? 0;

  for (const [string, result] of [...results].sort(([a], [b]) => lengthOf(a) - lengthOf(b))) {
    const { tokens, from, to } = string;
    if (!tokens) continue;
    const failure: void | OutOfBudget = outOfTime ? new OutOfBudget("time") : attempt(() => {
      result.trees = formatCount(fillChart(grammar, tokens, budget).total);
      if (result.trees !== "0") return;
      result.rejection = (findRejection ??= rejectionFinder(grammar))(tokens, budget);
    });
    if (!failure) continue;
    outOfTime ||= failure.resource === "time";
    if (result.trees !== null) continue;
    const message = failure.resource === "time"
      ? "This string was not counted: the time ran out. Shorten it, or allow more time."
      : "This string was not counted: its table, or a count in it, is too large to hold.";
    uncounted.push({ severity: "warning", code: "not-counted", message, from, to });
  }
  return { uncounted, outOfTime };
}

function meets(trees: string, expectation: Expectation): boolean {
  if (expectation.kind === "trees") return trees === expectation.trees;
  return (trees === "0") === (expectation.kind === "reject");
}
