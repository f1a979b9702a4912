import { type Budget, OutOfBudget } from "../base/budget.ts";
import type { BinaryForm } from "../grammar/binary_form.ts";
import type { Tree } from "../grammar/tree.ts";
import type { Chart } from "./chart.ts";

/** A symbol of the binary form over the substring between two fence posts. */
export interface Item {
  symbol: number;
  from: number;
  to: number;
}

/** Forty rules can make the smallest tree of ε larger than any memory. */
const MOST_TREE_NODES = 200_000;

export function rootItem(chart: Chart): Item {
  return { symbol: chart.form.start, from: 0, to: chart.tokens.length };
}

/** The splits of a substring among an expansion's parts in which every part has a tree. */
export function splitsOf(chart: Chart, parts: number[], from: number, to: number): Item[][] {
  if (parts.length === 0) return from === to ? [[]] : [];
  const [left, right] = parts;
  if (parts.length === 1) {
    return chart.count(left, from, to) === 0 ? [] : [[{ symbol: left, from, to }]];
  }
  const splits: Item[][] = [];
  for (let split = to; split >= from; split--) {
    if (chart.count(left, from, split) === 0 || chart.count(right, split, to) === 0) continue;
    splits.push([{ symbol: left, from, to: split }, { symbol: right, from: split, to }]);
  }
  return splits;
}

/** Every way to make an item, as the items below it: the chart read as a shared forest. */
export function waysOf(chart: Chart, { symbol, from, to }: Item, budget: Budget): Item[][] {
  const expansions = chart.form.expansions[symbol];
  budget.spend(expansions.length * (to - from + 1));
  if (expansions.length === 0) return [[]];
  return expansions.flatMap(({ parts }) => splitsOf(chart, parts, from, to));
}

/**
 * Grows a tree over the grammar's own rules, left to right. `choose` gives what stands below a
 * state; the tails of the binary form dissolve into their parents.
 */
export function growTree<State extends { symbol: number }>(
  form: BinaryForm,
  root: State,
  choose: (state: State) => State[],
): Tree {
  const top: Tree[] = [];
  const pending = [{ state: root, siblings: top }];
  for (let size = 0; pending.length > 0; size++) {
    if (size > MOST_TREE_NODES) throw new OutOfBudget("memory");
    const { state, siblings } = pending.pop()!;
    let children = siblings;
    if (state.symbol < form.nonterminalCount) {
      children = [];
      siblings.push({ symbol: form.names[state.symbol], children });
    } else if (state.symbol < form.names.length) {
      siblings.push({ symbol: form.names[state.symbol] });
      continue;
    }
    for (const below of choose(state).toReversed()) {
      pending.push({ state: below, siblings: children });
    }
  }
  return top[0];
}
