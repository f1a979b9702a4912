import type { Budget } from "../../../core/base/budget.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { type Chart, fillChart } from "../../../core/parsing/chart.ts";
import { rememberLast } from "./remember_last.ts";

export interface ChartInput {
  grammar: Grammar;
  tokens: string[];
}

const fill = rememberLast(({ grammar, tokens }: ChartInput, budget: Budget) =>
  fillChart(grammar, tokens, budget)
);

/** The table behind the cells or the trees that the page is paging through. */
export function chartOf({ grammar, tokens }: ChartInput, budget: Budget): Chart {
  return fill({ grammar, tokens }, budget);
}
