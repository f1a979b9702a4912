import type { Budget } from "../base/budget.ts";
import { PriorityQueue } from "../base/priority_queue.ts";

/** A way to make `node` out of `parts`, which costs `cost` on top of what they cost. */
export interface Recipe {
  node: number;
  cost: number;
  parts: readonly number[];
}

export interface LeastCosts<R> {
  /** Infinity for a node that cannot be made. */
  costs: number[];
  /** Following these from any node never comes back to it. */
  cheapest: (R | undefined)[];
}

/** Knuth's generalisation of Dijkstra's algorithm (1977). No cost may be negative. */
export function leastCosts<R extends Recipe>(
  nodeCount: number,
  recipes: readonly R[],
  budget: Budget,
): LeastCosts<R> {
  const costs = new Array<number>(nodeCount).fill(Infinity);
  const cheapest = new Array<R | undefined>(nodeCount).fill(undefined);
  const usedBy = Array.from(costs, (): number[] => []);
  const missing = recipes.map(({ parts }) => parts.length);
  const totals = recipes.map(({ cost }) => cost);
  const ready = new PriorityQueue<number>();
  recipes.forEach(({ parts, cost }, recipe) => {
    budget.spend(2);
    for (const part of parts) usedBy[part].push(recipe);
    if (parts.length === 0) ready.push(recipe, cost);
  });

  for (let recipe = ready.pop(); recipe !== undefined; recipe = ready.pop()) {
    budget.spend();
    const { node } = recipes[recipe];
    if (cheapest[node]) continue;
    cheapest[node] = recipes[recipe];
    costs[node] = totals[recipe];
    for (const user of usedBy[node]) {
      totals[user] += costs[node];
      if (--missing[user] === 0) ready.push(user, totals[user]);
    }
  }
  return { costs, cheapest };
}
