import { attempt, type Budget, OutOfBudget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { itemsOf } from "../items.ts";
import { isLr1 } from "../lr1.ts";
import type { Method } from "./rows.ts";
import { tabledPart, tableOf, type TableOptions } from "./table.ts";

/** Each null stands for what the budget did not reach. */
export interface ClassSummary {
  method: Method;
  /** Whether the rules alone give a table without conflicts. */
  holds: boolean | null;
  /** Of that table. LL(1) has no states. */
  states: number | null;
  conflicts: number | null;
  /** Present where precedence is declared and applies: the counts of the settled table. */
  precedence?: { states: number; settled: number; unsettled: number };
}

/** Whether a grammar is in a class. It never runs out of budget, but may say less. */
export function classOf(
  grammar: Grammar,
  method: Method,
  budget: Budget,
  options: TableOptions = {},
): ClassSummary {
  const summary: ClassSummary = { method, holds: null, states: null, conflicts: null };
  if (method === "lr1") {
    // This is far cheaper to know than the number of states, which can be exponential.
    const half = budget.part(1 / 2);
    const holds = attempt(() => isLr1(itemsOf(tabledPart(grammar, options)), half));
    if (!(holds instanceof OutOfBudget)) summary.holds = holds;
  }
  attempt(() => {
    const plain = tableOf(grammar, method, budget, { ...options, ignorePrecedence: true });
    summary.holds = plain.conflicts === 0;
    summary.conflicts = plain.conflicts;
    if (method !== "ll1") summary.states = plain.rows.length;
    const { rows, settled, conflicts: unsettled } = tableOf(grammar, method, budget, options);
    if (settled !== null) summary.precedence = { states: rows.length, settled, unsettled };
  });
  return summary;
}
