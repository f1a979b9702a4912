import type { Budget } from "../base/budget.ts";
import { COMPLETE, isNonterminal, type Items, START_ITEM } from "./items.ts";
import { remembered } from "./remembered.ts";

export interface Lr0State {
  /** The items that led here, and then their closure. */
  items: number[];
  /** The state after each symbol. Reading the end of input accepts, and has a state like others. */
  moves: Map<number, number>;
}

export const BYTES_PER_STATE = 400;
const BYTES_PER_ITEM = 48;

/** The LR(0) automaton. It starts in state 0. */
export const lr0Of = remembered((items: Items, budget: Budget): Lr0State[] => {
  const states: Lr0State[] = [{ items: [START_ITEM], moves: new Map() }];
  const byKernel = new Map<number | string, number>();
  let bytes = 0;

  const stateOf = (kernel: number[]) => {
    const key = kernel.length === 1 ? kernel[0] : kernel.sort((a, b) => a - b).join();
    let state = byKernel.get(key);
    if (state === undefined) {
      state = states.push({ items: kernel, moves: new Map() }) - 1;
      byKernel.set(key, state);
    }
    return state;
  };

  for (const state of states) {
    const kernels = new Map<number, number[]>();
    for (const item of state.items) {
      budget.spend(3);
      const symbol = items.next[item];
      if (symbol === COMPLETE) continue;
      const kernel = kernels.get(symbol);
      if (kernel) {
        kernel.push(item + 1);
        continue;
      }
      kernels.set(symbol, [item + 1]);
      if (isNonterminal(items, symbol)) {
        for (const beginning of items.beginnings[symbol]) state.items.push(beginning);
      }
    }
    kernels.forEach((kernel, symbol) => {
      budget.spend(2 + kernel.length);
      state.moves.set(symbol, stateOf(kernel));
    });
    budget.hold(bytes += BYTES_PER_STATE + BYTES_PER_ITEM * state.items.length);
  }
  return states;
});
