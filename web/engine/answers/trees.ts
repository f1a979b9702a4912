import type { Budget } from "../../../core/base/budget.ts";
import type { Count } from "../../../core/base/count.ts";
import type { Tree } from "../../../core/grammar/tree.ts";
import { treeAt } from "../../../core/parsing/forest.ts";
import { type ChartInput, chartOf } from "./chart.ts";

export interface TreeInput extends ChartInput {
  /** From 0. Past the last tree it gives the last. */
  index: bigint;
}

export interface FoundTree {
  tree: Tree;
  total: Count;
}

/** Null if the string has no tree. */
export function tree(input: TreeInput, budget: Budget): FoundTree | null {
  const chart = chartOf(input, budget);
  const { total } = chart;
  if (total === 0) return null;
  const index = input.index < total ? input.index : BigInt(total) - 1n;
  return { tree: treeAt(chart, index, budget), total };
}
