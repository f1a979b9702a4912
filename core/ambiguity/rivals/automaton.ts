import { attempt, Budget, OutOfBudget } from "../../base/budget.ts";
import { ADDED, type Items, itemsOf } from "../../determinism/items.ts";
import { lalrLookaheads } from "../../determinism/lalr.ts";
import { lr0Of, predecessorsOf } from "../../determinism/lr0.ts";
import type { Claim } from "../../determinism/lr1.ts";
import { remembered } from "../../base/remembered.ts";
import { type ShortestYields, shortestYieldsOf } from "../../determinism/shortest_inputs.ts";
import { type Row, rowsOf, shiftsOf } from "../../determinism/tables/rows.ts";
import type { TerminalSet } from "../../determinism/terminal_sets.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { mirrorOf } from "../proofs/mirror.ts";

/** A conflict that is hard to follow in one direction is often absent in the other. */
export const DIRECTIONS = ["forwards", "backwards"] as const;
export type Direction = typeof DIRECTIONS[number];

/** The LALR(1) parser that both rivals run. Symbols have the same numbers in both directions. */
export interface Automaton {
  items: Items;
  rows: Row[];
  shifts: TerminalSet[];
  predecessors: number[][];
  yields: ShortestYields;
  /** For each nonterminal, the item that begins its longest rule. */
  longestRules: number[];
  /** The items by which a state can come to be popped, and the lookaheads at that moment. */
  endingsOf(state: number, budget: Budget): Claim[];
}

const FIRST_TRY_MS = 4;

const automatonOf = remembered((items: Items, budget: Budget): Automaton => {
  const yields = shortestYieldsOf(items, budget);
  const cores = lr0Of(items, budget);
  const rows = rowsOf(items, "lalr1", budget);
  const longestRules = items.beginnings.map(([first]) => first);
  items.dot.forEach((dot, item) => {
    const lhs = items.lhs[item];
    if (lhs !== ADDED && items.dot[longestRules[lhs] + dot] !== dot) longestRules[lhs] = item - dot;
  });
  return {
    items,
    rows,
    shifts: rows.map((row) => shiftsOf(items, row, budget)),
    predecessors: predecessorsOf(cores, budget),
    yields,
    longestRules,
    endingsOf: (state, budget) =>
      cores[state].items.slice(0, cores[state].kernelSize)
        .filter((item) => items.lhs[item] !== ADDED)
        .map((item) => ({ item, on: lalrLookaheads(items, state, item, budget) })),
  };
});

/**
 * Building cannot pause, and an automaton can be exponentially large. So it is tried with ever more
 * time, with a pause between the tries.
 */
export function* building(
  grammar: Grammar,
  direction: Direction,
  budget: Budget,
): Generator<null, Automaton> {
  const items = itemsOf(direction === "forwards" ? grammar : mirrorOf(grammar));
  for (let milliseconds = FIRST_TRY_MS;; milliseconds *= 4) {
    const isLast = milliseconds >= budget.remainingMs;
    const part = isLast ? budget : new Budget(milliseconds, budget.bytes);
    const built = attempt(() => automatonOf(items, part));
    if (!(built instanceof OutOfBudget)) return built;
    if (isLast || built.resource === "memory") throw built;
    yield null;
  }
}
