import type { Growing } from "../../../engine/answers/parsers/forest.ts";
import type { PlacedNode, TreeLayout } from "../../../ui/tree/layout_tree.ts";
import { wholeLayout } from "../../../ui/tree/whole_layout.ts";

/** The nodes that a parser has made once a step is done, each in the place that it will keep. */
export function forestAt(trees: Growing[], step: number): TreeLayout {
  const { nodes: [, ...nodes], width, levels } = wholeLayout({ symbol: "", children: trees });
  const copies = new Map<PlacedNode | null, PlacedNode>();
  for (const node of trees.length > 0 ? nodes : []) {
    const { born, grown = Infinity } = node.source as Growing;
    if ((node.kind === "epsilon" ? grown : born) > step) continue;
    const parent = copies.get(node.parent) ?? null;
    const kind = node.kind === "inner" && grown > step ? "leaf" : node.kind;
    copies.set(node, { ...node, kind, parent, children: [], depth: node.depth - 1 });
    parent?.children.push(copies.get(node)!);
  }
  return { nodes: [...copies.values()], width, levels: levels - 1 };
}
