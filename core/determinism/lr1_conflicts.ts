import type { Budget } from "../base/budget.ts";
import type { Items } from "./items.ts";
import { lr0Of } from "./lr0.ts";
import { contestedLookaheads, type Lr1State, lr1States } from "./lr1.ts";
import { LONGEST_EXAMPLE, shortestPaths, shortestYieldsOf } from "./shortest_inputs.ts";
import { setOf } from "./terminal_sets.ts";

/** Two items of one canonical LR(1) state that ask for different moves on one lookahead. */
export interface ItemClash {
  reducing: number;
  /** Another complete item, or one with the lookahead after its dot. */
  rival: number;
  lookahead: number;
  /** The parser's stack after the example. */
  stack: number[];
  /** A shortest input that leads to the conflict; null if that has more than `LONGEST_EXAMPLE`. */
  example: string[] | null;
}

/** Each clash of two items once for each of its lookaheads. No symbol may be useless. */
export function* itemClashes(items: Items, budget: Budget): Generator<ItemClash> {
  const cores = lr0Of(items, budget);
  const shortest = shortestYieldsOf(items, budget);
  for (const lookahead of contestedLookaheads(items, budget)) {
    const states = [...lr1States(items, setOf(items, lookahead), budget)];
    const { costs, stackAt } = shortestPaths(states, shortest, budget);
    const nearestFirst = [...states.keys()]
      .filter((state) => states[state].reductions.length > 0)
      .sort((a, b) => costs[a] - costs[b]);
    const seen = new Set<number>();
    for (const state of nearestFirst) {
      const all = cores[states[state].core].items;
      budget.spend(all.length);
      const shifting = all.filter((item) => items.next[item] === lookahead);
      for (const [reducing, rival] of clashingItems(states[state], shifting)) {
        budget.spend();
        const pair = reducing * items.next.length + rival;
        if (seen.has(pair)) continue;
        seen.add(pair);
        const stack = stackAt(state);
        const example = costs[state] <= LONGEST_EXAMPLE
          ? stack.flatMap((symbol) => shortest.tokensOf(symbol, budget))
          : null;
        yield { reducing, rival, lookahead, stack, example };
      }
    }
  }
}

function* clashingItems({ reductions }: Lr1State, shifting: number[]): Generator<[number, number]> {
  for (const { item } of reductions) {
    for (const rival of shifting) yield [item, rival];
    for (const { item: rival } of reductions) if (item < rival) yield [item, rival];
  }
}
