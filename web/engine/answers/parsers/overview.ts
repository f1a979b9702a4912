import type { Budget } from "../../../../core/base/budget.ts";
import { classOf, type ClassSummary } from "../../../../core/determinism/tables/classes.ts";
import type { TableOutline } from "../../../../core/determinism/tables/outline.ts";
import { METHODS } from "../../../../core/determinism/tables/rows.ts";
import { tabledPart, tableOf } from "../../../../core/determinism/tables/table.ts";
import { isDrawnWhole } from "./automaton.ts";
import { keptGrammar, Parser, type ParserInput } from "./parser.ts";

export interface ParserOverview {
  outline: TableOutline;
  /** Of the rules alone. */
  summary: ClassSummary;
  isDrawnWhole: boolean;
  /** Whether they take part or not. */
  uselessRules: number;
}

export function parserOverview(input: ParserInput, budget: Budget): ParserOverview {
  const { table, outline } = new Parser(input, budget);
  const { method, keepUseless } = input;
  const plain = tableOf(table.grammar, method, budget, { keepUseless, ignorePrecedence: true });
  const { conflicts } = plain;
  const states = method === "ll1" ? null : plain.rows.length;
  const summary = { method, holds: conflicts === 0, states, conflicts };
  const uselessRules = table.grammar.rules.length - tabledPart(table.grammar).rules.length;
  return { outline, summary, uselessRules, isDrawnWhole: isDrawnWhole(table) };
}

/** The five classes, one more at each step, since the last can take far longer than the others. */
export function* parserClasses(
  { grammar, keepUseless }: Pick<ParserInput, "grammar" | "keepUseless">,
  budget: Budget,
): Generator<ClassSummary[], ClassSummary[]> {
  const kept = keptGrammar(grammar);
  const found: ClassSummary[] = [];
  const { remainingMs } = budget;
  for (const method of METHODS) {
    if (found.length > 0) yield [...found];
    budget.renew(remainingMs);
    found.push(classOf(kept, method, budget, { keepUseless, ignorePrecedence: true }));
  }
  return found;
}
