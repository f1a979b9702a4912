import type { Budget } from "../base/budget.ts";
import { type Count, multiply } from "../base/count.ts";
import type { Rule } from "../grammar/grammar.ts";
import type { Chart } from "./chart.ts";
import { type Item, splitsOf } from "./ways.ts";

/** One rule with one split of a cell's substring: `count` is the weight times the parts' counts. */
export interface CellReason {
  rule: Rule;
  weight: Count;
  /** One for each symbol of the rule's right side. */
  parts: { symbol: string; from: number; to: number; count: Count }[];
  count: Count;
}

/** A long rule can split a substring in exponentially many ways. */
const MOST_REASONS = 500;

/** What filled a cell. Where `complete`, each nonterminal's reasons add up to its count. */
export function explainCell(
  chart: Chart,
  from: number,
  to: number,
  budget: Budget,
): { reasons: CellReason[]; complete: boolean } {
  const { names, numbers, expansions } = chart.form;
  const reasons: CellReason[] = [];
  for (const { symbol: lhs } of chart.cell(from, to)) {
    for (const { parts, weight } of expansions[numbers.get(lhs)!]) {
      for (const items of wholeSplits(chart, splitsOf(chart, parts, from, to), budget)) {
        if (reasons.length === MOST_REASONS) return { reasons, complete: false };
        const parts = items.map(({ symbol, from, to }) => (
          { symbol: names[symbol], from, to, count: chart.count(symbol, from, to) }
        ));
        const count = parts.reduce((product, part) => multiply(product, part.count), weight);
        reasons.push({
          rule: { lhs, rhs: parts.map(({ symbol }) => symbol) },
          weight,
          parts,
          count,
        });
      }
    }
  }
  return { reasons, complete: true };
}

/** Unfolds the tail at the end of each split until only the rule's own symbols are left. */
function* wholeSplits(chart: Chart, pending: Item[][], budget: Budget): Generator<Item[]> {
  for (let items = pending.pop(); items; items = pending.pop()) {
    const last = items.at(-1);
    if (!last || last.symbol < chart.form.names.length) {
      yield items;
      continue;
    }
    const [{ parts }] = chart.form.expansions[last.symbol];
    for (const rest of splitsOf(chart, parts, last.from, last.to)) {
      budget.spend(items.length);
      pending.push([...items.slice(0, -1), ...rest]);
    }
  }
}
