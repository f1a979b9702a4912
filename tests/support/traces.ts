import { stackAt, type Trace, type TraceNode } from "../../core/determinism/traces/trace.ts";
import type { Tree } from "../../core/grammar/tree.ts";

/**
 * What has grown before a step's move: an LR parser's tree for each symbol on its stack, or an LL
 * parser's one tree, in which a nonterminal that is still to be expanded has no `children`.
 */
export function treesAt(trace: Trace, step: number): Tree[] {
  const roots = trace.method === "ll1" ? [trace.nodes[0]] : stackAt(trace, step);
  const pairOf = (node: TraceNode): [TraceNode, Tree] => [node, { symbol: node.symbol }];
  const pending = roots.map(pairOf);
  const trees = pending.map(([, tree]) => tree);
  for (const [{ children, grownAt = 0 }, tree] of pending) {
    if (!children || grownAt >= step) continue;
    const pairs = children.map((child) => pairOf(trace.nodes[child]));
    tree.children = pairs.map(([, child]) => child);
    for (const pair of pairs) pending.push(pair);
  }
  return trees;
}
