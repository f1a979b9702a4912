import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { toClean } from "./clean.ts";
import { continued, unconverted } from "./conversion.ts";
import { FreshNames } from "./fresh_names.ts";
import { startIsOnRightSide } from "./fresh_start.ts";
import { splitLongRules } from "./long_rules.ts";
import type { Conversion } from "./step.ts";
import { nameTerminals } from "./terminals.ts";

/** Whether every rule is `A → B C` or `A → a`, but for ε at a start that is on no right side. */
export function isChomsky(grammar: Grammar): boolean {
  const terminals = new Set(grammar.terminals);
  return grammar.rules.every(({ lhs, rhs }) => {
    if (rhs.length === 0) return lhs === grammar.start && !startIsOnRightSide(grammar);
    if (rhs.length === 1) return terminals.has(rhs[0]);
    return rhs.length === 2 && !rhs.some((symbol) => terminals.has(symbol));
  });
}

/**
 * The Chomsky normal form, weighted so that every string keeps its number of trees. A grammar in
 * that form takes no step, useless symbols or not, so that its CYK table is the textbook's.
 */
export function toChomsky(grammar: Grammar, budget: Budget): Conversion {
  if (isChomsky(grammar)) return unconverted(grammar);
  const names = new FreshNames(grammar);
  return continued(
    toClean(grammar, budget, names),
    (current) => nameTerminals(current, budget, names),
    (current) => splitLongRules(current, budget, names),
  );
}
