import type { Budget } from "../base/budget.ts";
import type { Tree } from "../grammar/tree.ts";
import type { Chart } from "./chart.ts";
import { treeBySize } from "./trees_by_size.ts";
import { growTree, type Item, rootItem, waysOf } from "./ways.ts";

/**
 * The parse tree at an index from 0, for the chart of a grammar without weights. Among finitely many
 * trees every index costs the same; among infinitely many, smaller trees come first.
 */
export function treeAt(chart: Chart, index: bigint, budget: Budget): Tree {
  if (index < 0n || index >= chart.total) {
    throw new RangeError(`Cannot take tree ${index}: the string has ${chart.total}`);
  }
  if (chart.total === Infinity) return treeBySize(chart, index, budget);

  const treesOf = ({ symbol, from, to }: Item): bigint => BigInt(chart.count(symbol, from, to));
  return growTree(chart.form, { ...rootItem(chart), index }, (state) => {
    let rest = state.index;
    const way = waysOf(chart, state, budget).find((parts) => {
      const trees = parts.reduce((product, part) => product * treesOf(part), 1n);
      if (rest < trees) return true;
      rest -= trees;
    })!;
    return way.map((part) => {
      const index = rest % treesOf(part);
      rest /= treesOf(part);
      return { ...part, index };
    });
  });
}
