import type { Budget } from "../base/budget.ts";
import { firstFollowOf } from "./first_follow.ts";
import { ADDED, COMPLETE, isNonterminal, isTerminal, type Items } from "./items.ts";
import { remembered } from "../base/remembered.ts";
import { lr0Of, predecessorsOf, statesBefore } from "./lr0.ts";
import {
  bytesPerSet,
  leastSets,
  setOf,
  stepsPerSet,
  type TerminalSet,
  union,
} from "./terminal_sets.ts";

const NONE: number[] = [];

/** The lookaheads on which one state of the LALR(1) automaton has a conflict. */
export interface LalrConflict {
  state: number;
  shiftReduce: TerminalSet;
  reduceReduce: TerminalSet;
}

export const lalrConflictsOf = remembered((items: Items, budget: Budget): LalrConflict[] => {
  const conflicts: LalrConflict[] = [];
  lr0Of(items, budget).forEach(({ items: all }, state) => {
    budget.spend(all.length);
    if (all.length === 1) return;
    let [reducing, shiftReduce, reduceReduce] = [0n, 0n, 0n];
    for (const item of all) {
      if (items.next[item] !== COMPLETE) continue;
      const lookaheads = lalrLookaheads(items, state, item, budget);
      reduceReduce |= reducing & lookaheads;
      reducing |= lookaheads;
    }
    if (reducing === 0n) return;
    for (const item of all) {
      budget.spend(stepsPerSet(items));
      const symbol = items.next[item];
      if (isTerminal(items, symbol)) shiftReduce |= reducing & setOf(items, symbol);
    }
    if ((shiftReduce | reduceReduce) !== 0n) conflicts.push({ state, shiftReduce, reduceReduce });
  });
  return conflicts;
});

/** What may follow an item's rule: all that may follow its left side where the rule was begun. */
export function lalrLookaheads(
  items: Items,
  state: number,
  item: number,
  budget: Budget,
): TerminalSet {
  const lhs = items.lhs[item];
  if (lhs === ADDED) return setOf(items, items.endOfInput);
  const followAfter = gotoFollowOf(items, budget);
  const predecessors = predecessorsOf(lr0Of(items, budget), budget);
  const origins = statesBefore(predecessors, state, items.dot[item], budget);
  budget.spend(origins.length * stepsPerSet(items));
  return origins.reduce((all, origin) => union(all, followAfter(origin, lhs)), 0n);
}

/**
 * The terminals that may come after each goto: a move of the LR(0) automaton on a nonterminal.
 * After DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets" (1982). Their
 * "reads" relation is replaced by FIRST of the rest of the rule: without useless symbols they agree.
 */
const gotoFollowOf = remembered((items: Items, budget: Budget) => {
  const { next, lhs, dot, nonterminalCount } = items;
  const { restFirst, restNullable } = firstFollowOf(items, budget);
  const states = lr0Of(items, budget);
  const predecessors = predecessorsOf(states, budget);
  const own: TerminalSet[] = [];
  const includes: number[][] = [];
  /** For each state, the number of its goto on each nonterminal. */
  const gotos = states.map(({ moves }) => {
    budget.spend(moves.size);
    budget.hold(own.length * (200 + 2 * bytesPerSet(items)));
    const numbers = new Map<number, number>();
    for (const symbol of moves.keys()) {
      if (symbol >= nonterminalCount) continue;
      numbers.set(symbol, own.push(0n) - 1);
      includes.push(NONE);
    }
    return numbers;
  });

  let links = 0;
  // Most gotos include one other, and an array that is pushed to takes room for many.
  const include = (goto: number, state: number, nonterminal: number) => {
    const other = gotos[state].get(nonterminal)!;
    if (includes[goto] === NONE) includes[goto] = [other];
    else includes[goto].push(other);
  };
  states.forEach(({ items: all }, state) => {
    budget.spend(all.length * stepsPerSet(items));
    for (const item of all) {
      if (!isNonterminal(items, next[item])) continue;
      const goto = gotos[state].get(next[item])!;
      own[goto] = union(own[goto], restFirst[item + 1]);
      if (!restNullable[item + 1]) continue;
      if (dot[item] === 0) {
        include(goto, state, lhs[item]);
        continue;
      }
      const origins = statesBefore(predecessors, state, dot[item], budget);
      for (const origin of origins) include(goto, origin, lhs[item]);
      budget.hold(16 * (links += origins.length));
    }
  });
  const follow = leastSets(items, own, includes, budget);
  return (state: number, nonterminal: number) => follow[gotos[state].get(nonterminal)!];
});
