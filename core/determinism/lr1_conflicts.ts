import type { Budget } from "../base/budget.ts";
import { leastCosts, type Recipe } from "../grammar/least_costs.ts";
import { numberSymbols } from "../grammar/numbered.ts";
import { isTerminal, type Items } from "./items.ts";
import { contestedLookaheads, type Lr1State, lr1States } from "./lr1.ts";

/** Two items of one canonical LR(1) state that ask for different moves on one lookahead. */
export interface ItemClash {
  reducing: number;
  /** Another complete item, or one with the lookahead after its dot. */
  rival: number;
  lookahead: number;
  /** The parser's stack after the example. */
  stack: number[];
  /** A shortest input that leads to the conflict; null if that has more than `LONGEST_EXAMPLE`. */
  example: number[] | null;
}

/** A shortest string can be exponentially longer than its grammar. */
const LONGEST_EXAMPLE = 500;

/** Each clash of two items once for each of its lookaheads. No symbol may be useless. */
export function* itemClashes(items: Items, budget: Budget): Generator<ItemClash> {
  const shortest = shortestStrings(items, budget);
  for (const lookahead of contestedLookaheads(items, budget)) {
    const states = [...lr1States(items, lookahead, budget)];
    const { costs, stackAt } = shortestPaths(states, shortest.lengthOf, budget);
    const nearestFirst = [...states.keys()]
      .filter((state) => states[state].reducing.length > 0)
      .sort((a, b) => costs[a] - costs[b]);
    const seen = new Set<number>();
    for (const state of nearestFirst) {
      for (const [reducing, rival] of clashingItems(states[state])) {
        budget.spend();
        const pair = reducing * items.next.length + rival;
        if (seen.has(pair)) continue;
        seen.add(pair);
        const stack = stackAt(state);
        const example = costs[state] <= LONGEST_EXAMPLE ? shortest.expand(stack) : null;
        yield { reducing, rival, lookahead, stack, example };
      }
    }
  }
}

function* clashingItems({ reducing, shifting }: Lr1State): Generator<[number, number]> {
  for (const item of reducing) {
    for (const rival of shifting) yield [item, rival];
    for (const rival of reducing) if (item < rival) yield [item, rival];
  }
}

function shortestStrings(
  items: Items,
  budget: Budget,
): { lengthOf: (symbol: number) => number; expand: (symbols: number[]) => number[] } {
  const recipes = numberSymbols(items.grammar).rules.map(({ lhs, rhs }) => {
    const parts = rhs.filter((symbol) => !isTerminal(items, symbol));
    return { node: lhs, cost: rhs.length - parts.length, parts, rhs };
  });
  const { costs, cheapest } = leastCosts(items.nonterminalCount, recipes, budget);
  const lengthOf = (symbol: number) =>
    isTerminal(items, symbol) ? 1 : Math.min(costs[symbol], LONGEST_EXAMPLE + 1);
  const expand = (symbols: number[]) => {
    const terminals: number[] = [];
    const pending = symbols.toReversed();
    while (pending.length > 0) {
      budget.spend();
      const symbol = pending.pop()!;
      if (isTerminal(items, symbol)) terminals.push(symbol);
      else if (costs[symbol] > 0) {
        for (const part of cheapest[symbol]!.rhs.toReversed()) pending.push(part);
      }
    }
    return terminals;
  };
  return { lengthOf, expand };
}

function shortestPaths(
  states: Lr1State[],
  lengthOf: (symbol: number) => number,
  budget: Budget,
): { costs: ArrayLike<number>; stackAt: (state: number) => number[] } {
  const steps: (Recipe & { symbol?: number })[] = [{ node: 0, cost: 0, parts: [] }];
  states.forEach(({ moves }, from) => {
    budget.spend(moves.size);
    budget.hold(300 * steps.length);
    const parts = [from];
    for (const [symbol, node] of moves) steps.push({ node, cost: lengthOf(symbol), parts, symbol });
  });
  const { costs, cheapest } = leastCosts(states.length, steps, budget);
  const stackAt = (state: number) => {
    const stack: number[] = [];
    for (; state !== 0; state = cheapest[state]!.parts[0]) stack.push(cheapest[state]!.symbol!);
    budget.spend(stack.length);
    return stack.reverse();
  };
  return { costs, stackAt };
}
