import { attempt, type Budget, OutOfBudget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { usefulPart } from "../grammar/symbol_sets.ts";
import { toClean } from "./clean.ts";
import { continued, unconverted } from "./conversion.ts";
import { FreshNames } from "./fresh_names.ts";
import { startIsOnRightSide } from "./fresh_start.ts";
import { leadingGroups } from "./leading_symbols.ts";
import { removeLeftRecursion, turnAllCorners } from "./left_corners.ts";
import type { Conversion, Step } from "./step.ts";
import { substitutedSize, substituteLeaders } from "./substitution.ts";
import { nameTerminals } from "./terminals.ts";
import { removeUselessSymbols } from "./useless_symbols.ts";

/** Up to this many symbols, the way that courses teach is taken even if it is not the shortest. */
const TEXTBOOK_SIZE = 1000;

function isTerminalFirst(grammar: Grammar): boolean {
  const terminals = new Set(grammar.terminals);
  return grammar.rules.every(({ lhs, rhs }) =>
    rhs.length > 0 ? terminals.has(rhs[0]) : lhs === grammar.start && !startIsOnRightSide(grammar)
  );
}

function hasLaterTerminal(grammar: Grammar): boolean {
  const terminals = new Set(grammar.terminals);
  return grammar.rules.some(({ rhs }) => rhs.some((symbol, at) => at > 0 && terminals.has(symbol)));
}

/** Whether every rule is `A → a B C …`, but for ε at a start that is on no right side. */
export function isGreibach(grammar: Grammar): boolean {
  return isTerminalFirst(grammar) && !hasLaterTerminal(grammar);
}

/** The step, if one is needed, that leaves a clean grammar fit for substitution. */
function beforeSubstitution(clean: Grammar, original: Grammar, budget: Budget): Step | null {
  const plain = leadingGroups(clean).some(({ cyclic }) => cyclic)
    ? removeLeftRecursion(clean, budget, new FreshNames(original))
    : null;
  const plainSize = substitutedSize(plain?.grammar ?? clean);
  if (plainSize <= TEXTBOOK_SIZE) return plain;
  const turned = attempt(() => turnAllCorners(clean, budget, new FreshNames(original)));
  if (turned instanceof OutOfBudget) {
    if (turned.resource === "time") throw turned;
    return plain;
  }
  return substitutedSize(turned.grammar) < plainSize ? turned : plain;
}

function dropUseless(grammar: Grammar, budget: Budget): Step | null {
  const allUseful = usefulPart(grammar).rules.length === grammar.rules.length;
  return allUseful ? null : removeUselessSymbols(grammar, budget);
}

/**
 * The loose Greibach form, on which the pruned search runs: every rule begins with a terminal, more
 * terminals may follow, and no symbol is useless.
 */
export function toTerminalFirst(grammar: Grammar, budget: Budget): Conversion {
  const clean = isTerminalFirst(grammar) ? unconverted(grammar) : toClean(grammar, budget);
  const substituted = isTerminalFirst(clean.grammar) ? clean : continued(
    clean,
    (current) => beforeSubstitution(current, grammar, budget),
    (current) => isTerminalFirst(current) ? null : substituteLeaders(current, budget),
  );
  return continued(substituted, (current) => dropUseless(current, budget));
}

/** The Greibach normal form, weighted so that every string keeps its number of trees. */
export function toGreibach(grammar: Grammar, budget: Budget): Conversion {
  if (isGreibach(grammar)) return unconverted(grammar);
  const names = new FreshNames(grammar);
  return continued(
    toTerminalFirst(grammar, budget),
    (current) => hasLaterTerminal(current) ? nameTerminals(current, budget, names, 1) : null,
  );
}
