import { deciding } from "../ambiguity/verdict.ts";
import { Budget, finish, type SearchOptions } from "../base/budget.ts";
import { LIMITS } from "../base/limits.ts";
import { readGrammar } from "../notation/read_grammar.ts";
import type { Report, Verdict } from "../report.ts";
import { readWithin } from "./read_within.ts";
import { reportStrings } from "./report_strings.ts";
import { withVerdict } from "./with_verdict.ts";

/**
 * Reads a grammar, counts each test string's parse trees, and decides whether the grammar is
 * ambiguous. Bad text gives diagnostics; only an option that is not a number of 0 or more throws.
 * The strings may take three quarters of the time that reading leaves, and the verdict has the rest.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const report = analyze("E -> E + E | E * E | id", ["id + id * id"]);
 * assert.equal(report.strings[0].trees, "2");
 * assert.equal(report.verdict?.kind, "ambiguous");
 * ```
 */
export function analyze(
  grammar: string,
  strings: readonly string[] = [],
  options: SearchOptions = {},
): Report {
  return finish(analyzing(grammar, strings, options));
}

/** `analyze`, yielding the verdict so far between slices of work. */
export function* analyzing(
  grammar: string,
  strings: readonly string[],
  { budgetMs = LIMITS.defaultBudgetMs, maxLength = Infinity }: SearchOptions,
): Generator<Verdict, Report> {
  checkOption("budgetMs", budgetMs);
  checkOption("maxLength", maxLength);
  const { reading, remainingMs } = readWithin(budgetMs, (budget) => readGrammar(grammar, budget));
  const budget = new Budget(remainingMs);
  const { report } = reportStrings(grammar, strings.join("\n"), remainingMs * 3 / 4, reading);
  const options = { budgetMs: Math.max(budget.remainingMs, remainingMs / 4), maxLength };
  return report.grammar ? withVerdict(report, yield* deciding(report.grammar, options)) : report;
}

function checkOption(name: keyof SearchOptions, value: number): void {
  if (typeof value === "number" && value >= 0) return;
  const shown = typeof value === "string" ? JSON.stringify(value) : value;
  throw new RangeError(`Cannot analyze: ${name} must be a number of 0 or more, not ${shown}.`);
}
