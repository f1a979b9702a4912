import type { Budget } from "../../../core/base/budget.ts";
import { preorder, spansOf, type Tree } from "../../../core/grammar/tree.ts";
import type { Chart } from "../../../core/parsing/chart.ts";
import { treeKey } from "../../../core/parsing/derivation.ts";
import { treeAt } from "../../../core/parsing/forest.ts";
import { type Item, rootItem, waysOf } from "../../../core/parsing/ways.ts";

/** The index at which `treeAt` gives this tree of the chart's string. */
export function treeIndex(chart: Chart, tree: Tree, budget: Budget): bigint {
  return (chart.total === Infinity ? searchBySize : countTreesBefore)(chart, tree, budget);
}

function countTreesBefore(chart: Chart, tree: Tree, budget: Budget): bigint {
  const { names, expansions } = chart.form;
  const spans = spansOf(tree);
  const treesOf = ({ symbol, from, to }: Item): bigint => BigInt(chart.count(symbol, from, to));

  /** Whether these parts, with their tails unfolded, are the symbols of these nodes. */
  function spell(parts: number[], nodes: Tree[]): boolean {
    let at = 0;
    for (; parts[1] >= names.length; parts = expansions[parts[1]][0].parts) {
      if (names[parts[0]] !== nodes[at++]?.symbol) return false;
    }
    return at + parts.length === nodes.length &&
      parts.every((part, i) => names[part] === nodes[at + i].symbol);
  }

  let index = 0n;
  // An index is a number in mixed radix, and `unit` is the worth of an item's own digit.
  const pending = [{ item: rootItem(chart), below: tree.children ?? [], unit: 1n }];
  for (let { item, below, unit } of pending) {
    budget.spend(below.length);
    const taken = waysOf(chart, item, budget).find((way) => {
      const fits = way.length === 0 || way[0].to === spans.get(below[0])?.to;
      if (fits && spell(way.map(({ symbol }) => symbol), below)) return true;
      index += way.reduce((product, part) => product * treesOf(part), unit);
    })!;
    for (const [side, part] of taken.entries()) {
      const isTail = part.symbol >= names.length;
      pending.push({
        item: part,
        below: isTail ? below.slice(1) : below[side].children ?? [],
        unit,
      });
      unit *= treesOf(part);
    }
  }
  return index;
}

/** Smaller trees come first, so the search leaps to the first of the right size. */
function searchBySize(chart: Chart, tree: Tree, budget: Budget): bigint {
  const sizeOf = (tree: Tree): number => [...preorder(tree)].length;
  const [size, key] = [sizeOf(tree), treeKey(tree)];
  const isSmaller = (index: bigint): boolean => sizeOf(treeAt(chart, index, budget)) < size;
  let leap = 1n;
  while (isSmaller(leap - 1n)) leap *= 2n;
  let index = 0n;
  for (leap /= 2n; leap > 0n; leap /= 2n) if (isSmaller(index + leap - 1n)) index += leap;
  while (treeKey(treeAt(chart, index, budget)) !== key) index++;
  return index;
}
