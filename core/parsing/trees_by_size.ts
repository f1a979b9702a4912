import type { Budget } from "../base/budget.ts";
import type { Tree } from "../grammar/tree.ts";
import type { Chart } from "./chart.ts";
import { type ForestNode, type ForestWay, packForest } from "./packed_forest.ts";
import { growTree } from "./ways.ts";

// A tree's *excess* is how many more nodes it has than the smallest tree of the same item. Even a
// forest with cycles has finitely many trees of each excess, so they can be counted layer by layer.

/** For each node, its number of trees of each excess; zeros are left out. */
type Layers = Map<ForestNode, Map<number, bigint>>;

/** One way to share an excess among a way's parts, and how many trees each part then has. */
type Share = { node: ForestNode; excess: number; count: bigint }[];

const BYTES_PER_COUNT = 96;

/** The tree at an index among infinitely many, with smaller trees first. */
export function treeBySize(chart: Chart, index: bigint, budget: Budget): Tree {
  const nodes = packForest(chart, budget);
  const root = nodes[0];
  const layers: Layers = new Map(nodes.map((node) => [node, new Map()]));
  // Within a layer a node depends only on ways without slack, whose parts are smaller than it.
  const smallestFirst = nodes.toSorted((a, b) => a.size - b.size);

  let excess = 0;
  for (let stored = 0;; excess++) {
    for (const node of smallestFirst) {
      let count = 0n;
      for (const share of sharesOf(node, excess, layers, budget)) count += treesIn(share);
      if (count === 0n) continue;
      layers.get(node)!.set(excess, count);
      budget.hold(++stored * BYTES_PER_COUNT);
    }
    const inLayer = layers.get(root)!.get(excess) ?? 0n;
    if (index < inLayer) break;
    index -= inLayer;
  }

  return growTree(chart.form, { symbol: root.symbol, node: root, excess, index }, (state) => {
    let rest = state.index;
    const share = sharesOf(state.node, state.excess, layers, budget).find((candidate) => {
      if (rest < treesIn(candidate)) return true;
      rest -= treesIn(candidate);
    })!;
    return share.map(({ node, excess, count }) => {
      const index = rest % count;
      rest /= count;
      return { symbol: node.symbol, node, excess, index };
    });
  });
}

function treesIn(share: Share): bigint {
  return share.reduce((product, { count }) => product * count, 1n);
}

function sharesOf(node: ForestNode, excess: number, layers: Layers, budget: Budget): Share[] {
  return node.ways.flatMap(({ parts, slack }: ForestWay): Share[] => {
    budget.spend();
    const left = excess - slack;
    if (parts.length === 0) return left === 0 ? [[]] : [];
    const shares: Share[] = [];
    const last = parts[parts.length - 1];
    const addLast = (before: Share, excess: number): void => {
      const count = layers.get(last)!.get(excess);
      if (count) shares.push([...before, { node: last, excess, count }]);
    };
    if (parts.length === 1) addLast([], left);
    else {
      for (const [excess, count] of layers.get(parts[0])!) {
        budget.spend();
        addLast([{ node: parts[0], excess, count }], left - excess);
      }
    }
    return shares;
  });
}
