import type { Budget } from "../base/budget.ts";
import { firstFollowOf } from "./first_follow.ts";
import { COMPLETE, isNonterminal, isTerminal, type Items, START_ITEM } from "./items.ts";
import { remembered } from "./remembered.ts";
import { lr0Of } from "./lr0.ts";
import { bytesPerSet, leastSets, setOf, stepsPerSet, type TerminalSet } from "./terminal_sets.ts";

/** The lookaheads on which one state of the LALR(1) automaton has a conflict. */
export interface LalrConflict {
  state: number;
  shiftReduce: TerminalSet;
  reduceReduce: TerminalSet;
}

export const lalrConflictsOf = remembered((items: Items, budget: Budget): LalrConflict[] => {
  const states = lr0Of(items, budget);
  const { follow, reductions } = gotoSetsOf(items, budget);
  const steps = stepsPerSet(items);
  const conflicts: LalrConflict[] = [];
  for (const [state, gotosByItem] of reductions) {
    let [reducing, shiftReduce, reduceReduce] = [0n, 0n, 0n];
    for (const gotos of gotosByItem.values()) {
      budget.spend(steps * gotos.length);
      const lookahead = gotos.reduce((union, goto) => union | follow[goto], 0n);
      reduceReduce |= reducing & lookahead;
      reducing |= lookahead;
    }
    for (const symbol of states[state].moves.keys()) {
      budget.spend(steps);
      if (isTerminal(items, symbol)) shiftReduce |= reducing & setOf(items, symbol);
    }
    if ((shiftReduce | reduceReduce) !== 0n) conflicts.push({ state, shiftReduce, reduceReduce });
  }
  return conflicts;
});

/** A goto is a move of the LR(0) automaton on a nonterminal. */
interface GotoSets {
  /** For each goto, the terminals that may come after it. */
  follow: TerminalSet[];
  /** For each state with a choice to make, the gotos that each of its complete items can end in. */
  reductions: Map<number, Map<number, number[]>>;
}

/**
 * After DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets" (1982). Their
 * "reads" relation is replaced by FIRST of the rest of the rule: without useless symbols they agree.
 */
function gotoSetsOf(items: Items, budget: Budget): GotoSets {
  const { next, nonterminalCount } = items;
  const { restFirst, restNullable } = firstFollowOf(items, budget);
  const states = lr0Of(items, budget);
  const steps = stepsPerSet(items);
  const reductions: GotoSets["reductions"] = new Map();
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
    for (; next[item] !== COMPLETE; state = states[state].moves.get(next[item++])!) {
      budget.spend(2 + steps);
      if (isTerminal(items, next[item])) continue;
      const onSymbol = gotoFrom(state, next[item]);
      if (restFirst[item + 1] !== 0n) own[onSymbol] |= restFirst[item + 1];
      if (restNullable[item + 1]) includes[onSymbol].push(onLhs);
    }
    budget.spend();
    links += 1 + items.dot[item];
    if (states[state].items.length === 1) return;
    if (!reductions.has(state)) reductions.set(state, new Map());
    const gotosByItem = reductions.get(state)!;
    if (gotosByItem.has(item)) gotosByItem.get(item)!.push(onLhs);
    else gotosByItem.set(item, [onLhs]);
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
  return { follow: leastSets(items, own, includes, budget), reductions };
}
