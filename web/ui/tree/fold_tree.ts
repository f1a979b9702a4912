import { preorder, type Tree } from "../../../core/grammar/tree.ts";
import { terminalText } from "../symbol_name.ts";

/** What is drawn of a tree. A small tree is drawn whole; a large one is folded. */
export interface ShownNode {
  /** A triangle stands for all that is under `source`, and its label is their tokens. */
  kind: "inner" | "leaf" | "epsilon" | "triangle" | "omitted";
  label: string;
  source: Tree;
  parent: ShownNode | null;
  children: ShownNode[];
  depth: number;
  /** How many nodes of a chain of unit rules are left out between the parent and this. */
  skipped: number;
}

interface Folding {
  /** A node that stays in sight, with its children, however large the tree. */
  focus?: Tree;
  /** Nodes whose triangle or chain the reader has opened. */
  unfolded?: ReadonlySet<Tree>;
}

const SMALL = { nodes: 70, depth: 11 };
const NODES_WHEN_FOLDED = 32;
const LEVELS_UNFOLDED = 3;
const MOST_CHILDREN = 100;
const TOKENS_UNDER_TRIANGLE = 6;

export function isLarge(tree: Tree): boolean {
  const queue = [{ node: tree, depth: 0 }];
  for (const { node: { children = [] }, depth } of queue) {
    if (depth > SMALL.depth || queue.length + children.length > SMALL.nodes) return true;
    for (const node of children) queue.push({ node, depth: depth + 1 });
  }
  return false;
}

/** The nodes to draw, level by level from the root. */
export function foldTree(tree: Tree, { focus, unfolded }: Folding = {}): ShownNode[] {
  const large = isLarge(tree);
  const toFocus = large && focus ? pathTo(tree, focus) : new Set<Tree>();
  const shown: ShownNode[] = [];
  /** For each shown node, how many more levels were asked for under it. */
  const levelsOwed: number[] = [];
  let owed = 0;
  const openChains = new Set<ShownNode | null>();

  function show(parent: ShownNode | null, source: Tree, fields?: Partial<ShownNode>): void {
    const node: ShownNode = {
      kind: source.children ? "inner" : "leaf",
      label: source.symbol,
      source,
      parent,
      children: [],
      depth: parent ? parent.depth + 1 : 0,
      skipped: 0,
      ...fields,
    };
    parent?.children.push(node);
    shown.push(node);
    levelsOwed.push(owed - 1);
  }

  show(null, tree);
  for (const [index, node] of shown.entries()) {
    const { source, kind } = node;
    if (kind !== "inner") continue;
    const children = source.children!;
    owed = unfolded?.has(source) ? LEVELS_UNFOLDED : levelsOwed[index];
    const inOpenChain = children.length === 1 &&
      (unfolded?.has(source) || openChains.has(node.parent));
    if (inOpenChain) openChains.add(node);
    const open = !large || inOpenChain || owed > 0 || toFocus.has(source) ||
      shown.length < NODES_WHEN_FOLDED || (children.length === 1 && !children[0].children);
    const chain = large && !inOpenChain ? chainUnder(source, focus) : [];
    if (children.length === 0) show(node, source, { kind: "epsilon", label: "ε" });
    else if (chain.length > 2) show(node, chain.at(-1)!, { skipped: chain.length - 1 });
    else if (!open) show(node, source, { kind: "triangle", label: tokensUnder(source) });
    else {
      for (const child of children.slice(0, MOST_CHILDREN)) show(node, child);
      const omitted = children.length - MOST_CHILDREN;
      if (omitted > 0) show(node, source, { kind: "omitted", label: `… ${omitted} more` });
    }
  }
  return shown;
}

/** The nonterminals that unit rules lead through from `top`, as far as the focus. */
function chainUnder(top: Tree, focus?: Tree): Tree[] {
  const chain: Tree[] = [];
  for (let node = top; node !== focus && node.children?.length === 1;) {
    node = node.children[0];
    if (node.children) chain.push(node);
  }
  return chain;
}

function pathTo(tree: Tree, target: Tree): Set<Tree> {
  const parents = new Map<Tree, Tree>();
  for (const node of preorder(tree)) {
    if (node === target) break;
    for (const child of node.children ?? []) parents.set(child, node);
  }
  const path = new Set<Tree>();
  for (let node: Tree | undefined = target; node; node = parents.get(node)) path.add(node);
  return path;
}

function tokensUnder(tree: Tree): string {
  const tokens: string[] = [];
  for (const node of preorder(tree)) {
    if (node.children) continue;
    if (tokens.length === TOKENS_UNDER_TRIANGLE) return `${tokens.join(" ")} …`;
    tokens.push(terminalText(node.symbol));
  }
  return tokens.join(" ") || "ε";
}
