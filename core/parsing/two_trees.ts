import type { Budget } from "../base/budget.ts";
import { UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Tree } from "../grammar/tree.ts";
import { type Chart, fillChart } from "./chart.ts";
import { type ForestNode, type ForestWay, packForest } from "./packed_forest.ts";
import { growTree } from "./ways.ts";

/** The two smallest trees of a string, or null if it has fewer than two. */
export function twoTrees(grammar: Grammar, tokens: string[], budget: Budget): [Tree, Tree] | null {
  const chart = fillChart(grammar, tokens, budget, UP_TO_TWO);
  return chart.total < 2 ? null : twoTreesIn(chart, budget);
}

/** The two smallest trees in the chart of a string that has several. */
export function twoTreesIn(chart: Chart, budget: Budget): [Tree, Tree] {
  const [root] = packForest(chart, budget);

  // The second smallest tree leaves the smallest at one node, by the way with the least slack.
  let detour: { node: ForestNode; way: ForestWay } | undefined;
  const first = growTree(chart.form, root, (node) => {
    budget.spend(4 + node.ways.length);
    for (const way of node.ways.slice(1)) {
      if (!detour || way.slack < detour.way.slack) detour = { node, way };
    }
    return node.ways[0].parts;
  });
  const second = growTree(chart.form, root, (node) => {
    budget.spend(4);
    if (node !== detour?.node) return node.ways[0].parts;
    const { parts } = detour.way;
    detour = undefined;
    return parts;
  });
  return [first, second];
}
