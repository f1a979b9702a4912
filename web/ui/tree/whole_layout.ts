import type { Tree } from "../../../core/grammar/tree.ts";
import type { ShownNode } from "./fold_tree.ts";
import { layoutTree, type PlacedNode, type TreeLayout } from "./layout_tree.ts";

/** A tree's layout with nothing folded. */
export function wholeLayout(tree: Tree): TreeLayout {
  const shown: ShownNode[] = [];

  function show(parent: ShownNode | null, source: Tree, kind: ShownNode["kind"]): void {
    const label = kind === "epsilon" ? "ε" : source.symbol;
    const depth = parent ? parent.depth + 1 : 0;
    shown.push({ kind, label, source, parent, children: [], depth, skipped: 0 });
    parent?.children.push(shown.at(-1)!);
  }

  show(null, tree, "inner");
  for (const node of shown) {
    if (node.kind !== "inner") continue;
    const children = node.source.children!;
    if (children.length === 0) show(node, node.source, "epsilon");
    for (const child of children) show(node, child, child.children ? "inner" : "leaf");
  }
  return layoutTree(shown);
}

/** The part that shows once these nodes are rewritten. Each node has its final place already. */
export function grownPart(layout: TreeLayout, rewritten: ReadonlySet<Tree>): TreeLayout {
  const copies = new Map<PlacedNode | null, PlacedNode>();
  for (const node of layout.nodes) {
    if (node.parent && !rewritten.has(node.parent.source)) continue;
    const parent = copies.get(node.parent) ?? null;
    const kind = node.kind === "inner" && !rewritten.has(node.source) ? "leaf" : node.kind;
    copies.set(node, { ...node, kind, parent, children: [] });
    parent?.children.push(copies.get(node)!);
  }
  return { ...layout, nodes: [...copies.values()] };
}
