import type { Budget } from "../base/budget.ts";
import { leastCosts, type Recipe } from "../grammar/least_costs.ts";
import { numberSymbols } from "../grammar/numbered.ts";
import type { Tree } from "../grammar/tree.ts";
import { ACCEPT_ITEM, COMPLETE, isTerminal, type Items } from "./items.ts";
import { remembered } from "../base/remembered.ts";

/** A shortest string can be exponentially longer than its grammar. */
export const LONGEST_EXAMPLE = 500;

/** The tree of a short string, even of ε, can be exponentially large too. */
const BYTES_PER_NODE = 128;

export interface ShortestYields {
  /** In tokens; Infinity if the symbol derives no string, and at most `LONGEST_EXAMPLE` + 1 else. */
  lengthOf(symbol: number): number;
  /** For each item, the sum of those lengths after its dot. */
  restLengths: number[];
  /** Undefined if the string is ε, or there is none. */
  firstTokenOf(symbol: number): number | undefined;
  tokensOf(symbol: number, budget: Budget): string[];
  treeOf(symbol: number, budget: Budget): Tree;
}

/** For each symbol, a shortest string that it derives. */
export const shortestYieldsOf = remembered((items: Items, budget: Budget): ShortestYields => {
  const recipes = numberSymbols(items.grammar).rules.map(({ lhs, rhs }) => {
    const parts = rhs.filter((symbol) => !isTerminal(items, symbol));
    return { node: lhs, cost: rhs.length - parts.length, parts, rhs };
  });
  const { costs, cheapest } = leastCosts(items.nonterminalCount, recipes, budget);
  const lengthOf = (symbol: number) => {
    if (isTerminal(items, symbol)) return 1;
    return cheapest[symbol] ? Math.min(costs[symbol], LONGEST_EXAMPLE + 1) : Infinity;
  };
  const restLengths = items.next.map(() => 0);
  for (let item = items.next.length - 1; item >= 0; item--) {
    const symbol = items.next[item];
    if (symbol === COMPLETE || item === ACCEPT_ITEM) continue;
    restLengths[item] = lengthOf(symbol) + restLengths[item + 1];
  }
  const firstTokenOf = (root: number) => {
    let symbol: number | undefined = root;
    while (symbol !== undefined && !isTerminal(items, symbol)) {
      symbol = cheapest[symbol]?.rhs.find((part) => lengthOf(part) > 0);
    }
    return symbol;
  };
  const tokensOf = (root: number, budget: Budget) => {
    const tokens: string[] = [];
    const pending = [root];
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      budget.spend();
      if (isTerminal(items, symbol)) tokens.push(items.names[symbol]);
      else if (costs[symbol] > 0) {
        for (const part of cheapest[symbol]!.rhs.toReversed()) pending.push(part);
      }
    }
    return tokens;
  };
  const treeOf = (root: number, budget: Budget) => {
    const nodes: Tree[] = [{ symbol: items.names[root] }];
    for (const node of nodes) {
      const symbol = items.numbers.get(node.symbol)!;
      if (isTerminal(items, symbol)) continue;
      node.children = cheapest[symbol]!.rhs.map((part) => ({ symbol: items.names[part] }));
      for (const child of node.children) nodes.push(child);
      budget.spend(2 + node.children.length);
      budget.hold(BYTES_PER_NODE * nodes.length);
    }
    return nodes[0];
  };
  return { lengthOf, restLengths, firstTokenOf, tokensOf, treeOf };
});

export interface ShortestPaths {
  /** For each state, the fewest tokens that lead to it from state 0. */
  costs: number[];
  /** The symbols that those tokens have been reduced to. */
  stackAt(state: number): number[];
}

export function shortestPaths(
  states: { moves: Map<number, number> }[],
  { lengthOf }: ShortestYields,
  budget: Budget,
): ShortestPaths {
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
    return stack.reverse();
  };
  return { costs, stackAt };
}
