import type { Budget } from "../base/budget.ts";
import { COMPLETE, isNonterminal, type Items, START_ITEM } from "./items.ts";
import { remembered } from "../base/remembered.ts";

export interface Lr0State {
  /** The items that first led here, in the order that they had there, and then their closure. */
  items: number[];
  kernelSize: number;
  /** The state after each symbol. Reading the end of input accepts, and leads to no state. */
  moves: Map<number, number>;
}

export const BYTES_PER_STATE = 400;
const BYTES_PER_ITEM = 48;

/**
 * The LR(0) automaton, which every LR method builds on. States are numbered from 0, breadth first,
 * by the order in which symbols first follow a dot.
 */
export const lr0Of = remembered((items: Items, budget: Budget): Lr0State[] => {
  const states: Lr0State[] = [{ items: [START_ITEM], kernelSize: 1, moves: new Map() }];
  /** Kernels are filed by a sum over their items, which no order changes. */
  const bySum = new Map<number, number[]>();
  /** For each item, the last kernel to be looked up that has it. */
  const lastIn = new Int32Array(items.next.length);
  let lookUps = 0;
  let bytes = 0;

  const stateOf = (kernel: number[]) => {
    let sum = 0;
    lookUps++;
    for (const item of kernel) {
      sum = (sum + Math.imul(item, item + 0x9e37)) & 0x3fffffff;
      lastIn[item] = lookUps;
    }
    const candidates = bySum.get(sum) ?? [];
    for (const state of candidates) {
      budget.spend(kernel.length);
      const { items: all, kernelSize } = states[state];
      if (kernelSize !== kernel.length) continue;
      let shared = 0;
      while (shared < kernelSize && lastIn[all[shared]] === lookUps) shared++;
      if (shared === kernelSize) return state;
    }
    bySum.set(sum, [...candidates, states.length]);
    return states.push({ items: kernel, kernelSize: kernel.length, moves: new Map() }) - 1;
  };

  /** For each symbol, the kernel that it leads to from the present state. */
  const kernels = items.names.map((): number[] | null => null);
  for (const state of states) {
    const symbols: number[] = [];
    for (const item of state.items) {
      budget.spend(3);
      const symbol = items.next[item];
      if (symbol === COMPLETE || symbol === items.endOfInput) continue;
      if (kernels[symbol]?.push(item + 1)) continue;
      kernels[symbol] = [item + 1];
      symbols.push(symbol);
      if (isNonterminal(items, symbol)) {
        for (const beginning of items.beginnings[symbol]) state.items.push(beginning);
      }
    }
    for (const symbol of symbols) {
      budget.spend(2 + kernels[symbol]!.length);
      state.moves.set(symbol, stateOf(kernels[symbol]!));
      kernels[symbol] = null;
    }
    budget.hold(bytes += BYTES_PER_STATE + BYTES_PER_ITEM * state.items.length);
  }
  return states;
});

/** For each state of any LR automaton, those with a move to it, in the order of their numbers. */
export const predecessorsOf = remembered(
  (states: Pick<Lr0State, "moves">[], budget: Budget): number[][] => {
    const predecessors = states.map((): number[] => []);
    states.forEach(({ moves }, state) => {
      budget.spend(moves.size);
      for (const target of moves.values()) predecessors[target].push(state);
    });
    return predecessors;
  },
);

/** The states that are `steps` moves before one. */
export function statesBefore(
  predecessors: number[][],
  state: number,
  steps: number,
  budget: Budget,
): number[] {
  let found = [state];
  // The same symbols lead from each of them to `state`, so none is found twice.
  for (; steps > 0; steps--) {
    found = found.length === 1 ? predecessors[found[0]] : found.flatMap((it) => predecessors[it]);
    budget.spend(found.length);
  }
  return found;
}
