import type { Budget } from "../base/budget.ts";
import { firstFollowOf } from "./first_follow.ts";
import { ADDED, COMPLETE, isNonterminal, isTerminal, type Items, START_ITEM } from "./items.ts";
import { remembered } from "./remembered.ts";
import { lr0Of, predecessorsOf, statesBefore } from "./lr0.ts";
import { bytesPerSet, leastSets, setOf, stepsPerSet, type TerminalSet } from "./terminal_sets.ts";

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
  return origins.reduce((union, origin) => union | followAfter(origin, lhs), 0n);
}

/**
 * The terminals that may come after each goto: a move of the LR(0) automaton on a nonterminal.
 * After DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets" (1982). Their
 * "reads" relation is replaced by FIRST of the rest of the rule: without useless symbols they agree.
 */
const gotoFollowOf = remembered((items: Items, budget: Budget) => {
  const { next, nonterminalCount } = items;
  const { restFirst, restNullable } = firstFollowOf(items, budget);
  const states = lr0Of(items, budget);
  const steps = stepsPerSet(items);
  const own: TerminalSet[] = [];
  const includes: number[][] = [];
  const gotos = new Map<number, number>();
  let links = 0;

  const gotoFrom = (state: number, symbol: number) => {
    const key = state * nonterminalCount + symbol;
    let goto = gotos.get(key);
    if (goto === undefined) {
      goto = own.push(0n) - 1;
      includes.push([]);
      gotos.set(key, goto);
    }
    return goto;
  };
  const followRule = (state: number, item: number, onLhs: number) => {
    budget.spend();
    for (; next[item] !== COMPLETE; state = states[state].moves.get(next[item++])!) {
      budget.spend(2 + steps);
      if (isTerminal(items, next[item])) continue;
      const onSymbol = gotoFrom(state, next[item]);
      if (restFirst[item + 1] !== 0n) own[onSymbol] |= restFirst[item + 1];
      if (restNullable[item + 1]) includes[onSymbol].push(onLhs);
      links++;
    }
  };

  own[gotoFrom(0, next[START_ITEM])] = setOf(items, items.endOfInput);
  states.forEach(({ moves }, state) => {
    for (const lhs of moves.keys()) {
      if (!isNonterminal(items, lhs)) continue;
      const onLhs = gotoFrom(state, lhs);
      for (const beginning of items.beginnings[lhs]) followRule(state, beginning, onLhs);
      budget.hold(own.length * (200 + 2 * bytesPerSet(items)) + 16 * links);
    }
  });
  const follow = leastSets(items, own, includes, budget);
  return (state: number, nonterminal: number) =>
    follow[gotos.get(state * nonterminalCount + nonterminal)!];
});
