import { stackAt, type Trace } from "../../../../core/determinism/traces/trace.ts";
import type { Tree } from "../../../../core/grammar/tree.ts";

/** Of a larger forest only the part around the step is sent. */
const MOST_NODES = 300;
const NODES_OF_A_PART = 40;

/** A node of a parser's tree, with the steps whose moves make it and give it its children. */
export interface Growing extends Tree {
  born: number;
  grown?: number;
  children?: Growing[];
}

/** The trees that the whole trace ends with, so that each node can have its final place at once. */
export function growingForest(trace: Trace, step: number): { trees: Growing[]; isWhole: boolean } {
  const { nodes, steps, method } = trace;
  const born = new Map(nodes.map((node) => [node, -1]));
  if (method === "ll1") {
    for (const { children = [], grownAt } of nodes) {
      for (const child of children) born.set(nodes[child], grownAt!);
    }
  } else steps.slice(1).forEach(({ top }, at) => born.set(nodes[top!], at));

  const isWhole = nodes.length <= MOST_NODES;
  const roots = !isWhole
    ? rootsOfPart(trace, step)
    : method === "ll1"
    ? [nodes[0]]
    : stackAt(trace, steps.length - 1);
  const pairOf = (node: typeof nodes[number]) =>
    [node, { symbol: node.symbol, born: born.get(node)! } as Growing] as const;
  const pending = roots.map(pairOf);
  const trees = pending.map(([, tree]) => tree);
  for (const [{ children, grownAt }, tree] of pending) {
    if (!children) continue;
    const room = pending.length === 1 ? MOST_NODES : NODES_OF_A_PART;
    if (!isWhole && (grownAt! > step || pending.length + children.length > room)) continue;
    const pairs = children.map((child) => pairOf(nodes[child]));
    Object.assign(tree, { grown: grownAt, children: pairs.map(([, child]) => child) });
    pending.push(...pairs);
  }
  return { trees, isWhole };
}

/** The top of an LR stack after the move; or the grandparent of the node that an LL parser is at. */
function rootsOfPart(trace: Trace, step: number): Trace["nodes"] {
  const { nodes, steps, method } = trace;
  if (method !== "ll1") return stackAt(trace, Math.min(step + 1, steps.length - 1), 3);
  const parentOf = (node: number) =>
    Math.max(0, nodes.findIndex(({ children }) => children?.includes(node)));
  return [nodes[parentOf(parentOf(steps[step].top ?? 0))]];
}
