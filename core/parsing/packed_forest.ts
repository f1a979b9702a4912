import type { Budget } from "../base/budget.ts";
import { leastCosts, type Recipe } from "../grammar/least_costs.ts";
import type { Chart } from "./chart.ts";
import { type Item, rootItem, waysOf } from "./ways.ts";

export interface ForestNode extends Item {
  /** The number of nodes in its smallest tree. */
  size: number;
  /** The way to its smallest tree comes first. */
  ways: ForestWay[];
}

export interface ForestWay {
  parts: ForestNode[];
  /** How much larger than the node's smallest tree the smallest tree that starts this way is. */
  slack: number;
}

const BYTES_PER_WAY = 400;
const BYTES_PER_NODE = 800;

/** The items that some tree of the whole string uses, the root first. The string must have a tree. */
export function packForest(chart: Chart, budget: Budget): ForestNode[] {
  const nodes: ForestNode[] = [];
  const numbers = new Map<number, number>();
  const posts = chart.tokens.length + 1;
  const numberOf = ({ symbol, from, to }: Item): number => {
    const key = (symbol * posts + from) * posts + to;
    if (!numbers.has(key)) {
      numbers.set(key, nodes.push({ symbol, from, to, size: 0, ways: [] }) - 1);
    }
    return numbers.get(key)!;
  };

  const recipes: Recipe[] = [];
  for (let node = numberOf(rootItem(chart)); node < nodes.length; node++) {
    const cost = nodes[node].symbol < chart.form.names.length ? 1 : 0;
    for (const way of waysOf(chart, nodes[node], budget)) {
      recipes.push({ node, cost, parts: way.map(numberOf) });
    }
    budget.hold(recipes.length * BYTES_PER_WAY + nodes.length * BYTES_PER_NODE);
  }

  const { costs, cheapest } = leastCosts(nodes.length, recipes, budget);
  for (const recipe of recipes) {
    budget.spend();
    const node = nodes[recipe.node];
    node.size = costs[recipe.node];
    const size = recipe.parts.reduce((sum, part) => sum + costs[part], recipe.cost);
    const way = { parts: recipe.parts.map((part) => nodes[part]), slack: size - node.size };
    if (recipe === cheapest[recipe.node]) node.ways.unshift(way);
    else node.ways.push(way);
  }
  return nodes;
}
