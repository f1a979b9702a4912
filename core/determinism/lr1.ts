import type { Budget } from "../base/budget.ts";
import { firstFollowOf } from "./first_follow.ts";
import { COMPLETE, isNonterminal, type Items } from "./items.ts";
import { lalrConflictsOf } from "./lalr.ts";
import { BYTES_PER_STATE, lr0Of } from "./lr0.ts";
import { membersOf, setOf, stepsPerSet } from "./terminal_sets.ts";

/**
 * A state of Knuth's canonical LR(1) automaton, with every lookahead but one forgotten. A conflict
 * is about one lookahead, so these small automata together have exactly the canonical conflicts.
 */
export interface Lr1State {
  /** The state after each symbol. */
  moves: Map<number, number>;
  /** The complete items that have the lookahead. */
  reducing: number[];
  /** The items with the lookahead right after the dot. */
  shifting: number[];
}

/** Whether the canonical LR(1) automaton is free of conflicts. No symbol may be useless. */
export function isLr1(items: Items, budget: Budget): boolean {
  // Merging states into LALR(1) keeps every conflict, and adds only reduce/reduce conflicts.
  if (lalrConflictsOf(items, budget).some(({ shiftReduce }) => shiftReduce !== 0n)) return false;
  for (const lookahead of contestedLookaheads(items, budget)) {
    for (const { reducing } of lr1States(items, lookahead, budget)) {
      if (reducing.length > 1) return false;
    }
  }
  return true;
}

/** The only lookaheads on which the canonical automaton can have a conflict. */
export function contestedLookaheads(items: Items, budget: Budget): number[] {
  const contested = lalrConflictsOf(items, budget)
    .reduce((union, { shiftReduce, reduceReduce }) => union | shiftReduce | reduceReduce, 0n);
  return membersOf(items, contested);
}

/** The states of the automaton for one lookahead, in the order of their numbers, from the start. */
export function* lr1States(items: Items, lookahead: number, budget: Budget): Generator<Lr1State> {
  const cores = lr0Of(items, budget);
  const found = [{ core: 0, kernel: [] as number[] }];
  const numbers = new Map<string, number>();
  const withLookahead = lookaheadClosure(items, lookahead, budget);
  let bytes = 0;

  for (const { core, kernel } of found) {
    const state: Lr1State = {
      moves: new Map(),
      reducing: [],
      shifting: cores[core].items.filter((item) => items.next[item] === lookahead),
    };
    const kernels = new Map<number, number[]>();
    for (const item of withLookahead(cores[core].items, kernel)) {
      const symbol = items.next[item];
      if (symbol === COMPLETE) state.reducing.push(item);
      else if (kernels.has(symbol)) kernels.get(symbol)!.push(item + 1);
      else kernels.set(symbol, [item + 1]);
    }
    for (const [symbol, target] of cores[core].moves) {
      const moved = kernels.get(symbol)?.sort((a, b) => a - b) ?? [];
      budget.spend(4 + moved.length);
      const key = `${target} ${moved}`;
      if (!numbers.has(key)) numbers.set(key, found.push({ core: target, kernel: moved }) - 1);
      state.moves.set(symbol, numbers.get(key)!);
    }
    bytes += 40 * (state.moves.size + kernel.length);
    budget.hold(bytes + 2 * BYTES_PER_STATE * found.length);
    yield state;
  }
}

/** Tells which items of an LR(0) state have the lookahead, given those of its kernel that do. */
function lookaheadClosure(
  items: Items,
  lookahead: number,
  budget: Budget,
): (all: number[], kernel: number[]) => number[] {
  const { restFirst, restNullable } = firstFollowOf(items, budget);
  const wanted = setOf(items, lookahead);
  const followedByIt = items.next.map((symbol, item) => {
    budget.spend(stepsPerSet(items));
    return isNonterminal(items, symbol) && (restFirst[item + 1] & wanted) !== 0n;
  });
  return (all: number[], kernel: number[]): number[] => {
    const marked = kernel.slice();
    const entered = new Set<number>();
    const enter = (symbol: number) => {
      if (entered.has(symbol)) return;
      entered.add(symbol);
      for (const beginning of items.beginnings[symbol]) marked.push(beginning);
    };
    budget.spend(all.length);
    for (const item of all) if (followedByIt[item]) enter(items.next[item]);
    for (const item of marked) {
      if (isNonterminal(items, items.next[item]) && restNullable[item + 1]) enter(items.next[item]);
    }
    return marked;
  };
}
