import type { Budget } from "../base/budget.ts";
import { UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Tree } from "../grammar/tree.ts";
import { fillChart } from "./chart.ts";
import { packForest } from "./packed_forest.ts";
import { growTree } from "./ways.ts";

export function accepts(grammar: Grammar, tokens: string[], budget: Budget): boolean {
  return fillChart(grammar, tokens, budget, UP_TO_TWO).total !== 0;
}

/** Null for a string outside the language. */
export function smallestTree(grammar: Grammar, tokens: string[], budget: Budget): Tree | null {
  const chart = fillChart(grammar, tokens, budget, UP_TO_TWO);
  if (chart.total === 0) return null;
  return growTree(chart.form, packForest(chart, budget)[0], ({ ways }) => {
    budget.spend(4);
    return ways[0].parts;
  });
}
