import type { Budget } from "../base/budget.ts";
import { firstFollowOf } from "./first_follow.ts";
import { COMPLETE, isNonterminal, type Items } from "./items.ts";
import { lalrConflictsOf } from "./lalr.ts";
import { BYTES_PER_STATE, lr0Of, type Lr0State } from "./lr0.ts";
import { bytesPerSet, membersOf, setOf, stepsPerSet, type TerminalSet } from "./terminal_sets.ts";

/** An item, and the lookaheads on which its rule is chosen. */
export interface Claim {
  item: number;
  on: TerminalSet;
}

/** A state of Knuth's canonical LR(1) automaton: an LR(0) state, with lookaheads for its items. */
export interface Lr1State {
  core: number;
  /** For each item of the core's kernel. */
  kernel: TerminalSet[];
  /** The state after each symbol. */
  moves: Map<number, number>;
  /** The complete items that have a lookahead. */
  reductions: Claim[];
}

/** Whether the canonical LR(1) automaton is free of conflicts. */
export function isLr1(items: Items, budget: Budget): boolean {
  // Merging states into LALR(1) keeps every conflict, and adds only reduce/reduce conflicts.
  if (lalrConflictsOf(items, budget).some(({ shiftReduce }) => shiftReduce !== 0n)) return false;
  for (const lookahead of contestedLookaheads(items, budget)) {
    for (const { reductions } of lr1States(items, setOf(items, lookahead), budget)) {
      if (reductions.length > 1) return false;
    }
  }
  return true;
}

/** The only lookaheads on which the canonical automaton can have a conflict. */
function contestedLookaheads(items: Items, budget: Budget): number[] {
  const contested = lalrConflictsOf(items, budget)
    .reduce((union, { shiftReduce, reduceReduce }) => union | shiftReduce | reduceReduce, 0n);
  return membersOf(items, contested);
}

/**
 * The canonical automaton's states in the order of their numbers, with every lookahead forgotten
 * that is not `kept`. A conflict is about one lookahead, so the automata that keep one each have
 * exactly the canonical conflicts, and they stay small where the whole one does not.
 */
export function* lr1States(items: Items, kept: TerminalSet, budget: Budget): Generator<Lr1State> {
  const cores = lr0Of(items, budget);
  const states: Lr1State[] = [];
  const numbers = new Map<number | string, number>();
  const ofItem = items.next.map(() => 0n);
  let bytes = 0;

  /** The state whose kernel comes from moving the dots of the items in `ofItem`. */
  const stateOf = (core: number): number => {
    const { items: all, kernelSize } = cores[core];
    budget.spend(4 + 2 * kernelSize * stepsPerSet(items));
    let key: number | string = core;
    for (let at = 0; at < kernelSize; at++) {
      const set = ofItem[all[at] - 1];
      if (set !== 0n) key = `${key} ${at}:${set.toString(32)}`;
    }
    let state = numbers.get(key);
    if (state === undefined) {
      const kernel = all.slice(0, kernelSize).map((item) => ofItem[item - 1]);
      numbers.set(key, state = states.push({ core, kernel, moves: new Map(), reductions: [] }) - 1);
      bytes += 2 * BYTES_PER_STATE + 3 * kernelSize * bytesPerSet(items);
    }
    return state;
  };

  const atEnd = setOf(items, items.endOfInput) & kept;
  states.push({ core: 0, kernel: [atEnd], moves: new Map(), reductions: [] });
  for (const state of states) {
    const core = cores[state.core];
    closeLookaheads(items, core, state.kernel, kept, budget).forEach((on, at) => {
      const item = core.items[at];
      ofItem[item] = on;
      if (items.next[item] === COMPLETE && on !== 0n) state.reductions.push({ item, on });
    });
    for (const [symbol, target] of core.moves) state.moves.set(symbol, stateOf(target));
    budget.hold(bytes += 40 * (state.moves.size + state.reductions.length));
    yield state;
  }
}

/** The `kept` lookaheads of each item of an LR(0) state, given those of its kernel. */
export function closeLookaheads(
  items: Items,
  core: Lr0State,
  kernel: TerminalSet[],
  kept: TerminalSet,
  budget: Budget,
): TerminalSet[] {
  const { restFirst, restNullable } = firstFollowOf(items, budget);
  const steps = stepsPerSet(items);
  const after = new Map<number, TerminalSet>();
  const grown = new Set<number>();
  const addAfter = (item: number, more: TerminalSet) => {
    const symbol = items.next[item];
    if (more === 0n || !isNonterminal(items, symbol)) return;
    const known = after.get(symbol) ?? 0n;
    if ((known | more) === known) return;
    after.set(symbol, known | more);
    grown.add(symbol);
  };

  budget.spend(2 * steps * core.items.length);
  core.items.forEach((item, at) => {
    if (!isNonterminal(items, items.next[item])) return;
    addAfter(item, restFirst[item + 1] & kept);
    if (at < kernel.length && restNullable[item + 1]) addAfter(item, kernel[at]);
  });
  for (const symbol of grown) {
    grown.delete(symbol);
    budget.spend(steps * (1 + items.beginnings[symbol].length));
    for (const item of items.beginnings[symbol]) {
      if (restNullable[item + 1]) addAfter(item, after.get(symbol)!);
    }
  }
  return core.items.map((item, at) =>
    at < kernel.length ? kernel[at] : after.get(items.lhs[item]) ?? 0n
  );
}
