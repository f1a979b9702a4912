import { preorder, type Tree } from "../../../../core/grammar/tree.ts";
import { countText } from "../../../ui/wording.ts";
import {
  EPSILON,
  fitted,
  type Latex,
  nonterminalLatex,
  PAGE_WIDTH,
  type Refusal,
  symbolWidth,
  terminalLatex,
} from "./latex.ts";

const MOST_NODES = 3000;

/** The most that one picture holds, in ems and levels, and can still be read on a page. */
const PICTURE = { width: 1.7 * PAGE_WIDTH, levels: 20 };

/** The children of one node cannot be shared among pictures, and TeX's lengths end at 5 metres. */
const WIDEST_RULE = 600;

const widthOf = (node: Tree): number => symbolWidth(node.symbol) + 1.4;

/** A `forest` picture. A large tree becomes several, and a boxed number leads from one to the next. */
export function treeLatex(tree: Tree): Latex | Refusal {
  const nodes = [...preorder(tree)];
  if (nodes.length > MOST_NODES) {
    const [has, limit] = [nodes.length, MOST_NODES].map(countText);
    return {
      refusal: `This tree has ${has} nodes, and LaTeX takes at most ${limit}. SVG takes more.`,
    };
  }
  const tooWide = nodes.find(({ children = [] }) =>
    children.reduce((sum, child) => sum + widthOf(child), 0) > WIDEST_RULE
  );
  if (tooWide) {
    return {
      refusal:
        `A node with ${countText(tooWide.children!.length)} children is too wide for LaTeX. ` +
        "SVG takes it.",
    };
  }
  const cuts = cutsOf(nodes);
  const numbers = new Map(nodes.filter((node) => cuts.has(node)).map((node, i) => [node, i + 1]));

  function bracketed(node: Tree, depth: number): string {
    const indent = "  ".repeat(depth);
    if (!node.children) return `${indent}[{$${terminalLatex(node.symbol)}$}]`;
    const number = numbers.has(node) ? `\\,\\fbox{\\scriptsize ${numbers.get(node)}}` : "";
    const opening = `${indent}[{$${nonterminalLatex(node.symbol)}$${number}}`;
    if (number && depth > 0) return `${opening}]`;
    if (node.children.length === 0) return `${opening} [{$${EPSILON}$}]]`;
    if (node.children.length === 1 && !node.children[0].children) {
      return `${opening} ${bracketed(node.children[0], 0)}]`;
    }
    return `${[opening, ...node.children.map((child) => bracketed(child, depth + 1))].join("\n")}]`;
  }

  const pictures = [tree, ...numbers.keys()].map((root) =>
    fitted([
      "\\begin{forest} for tree={parent anchor=south, child anchor=north}",
      bracketed(root, 0),
      "\\end{forest}",
    ])
  );
  return { packages: ["forest", "adjustbox"], body: pictures.join("\n") };
}

/** Where to cut, from the leaves up: a subtree that makes its parent too large stands alone. */
function cutsOf(parentsFirst: Tree[]): Set<Tree> {
  const cuts = new Set<Tree>();
  const sizes = new Map<Tree, { width: number; levels: number }>();
  for (const node of parentsFirst.toReversed()) {
    const below = (node.children ?? []).map((child) => ({ child, ...sizes.get(child)! }));
    let width = below.reduce((sum, { width }) => sum + width, 0);
    let levels = 0;
    for (const part of below.toSorted((a, b) => b.width - a.width)) {
      const saved = part.width - widthOf(part.child);
      if (part.levels >= PICTURE.levels || (width > PICTURE.width && saved > 0)) {
        cuts.add(part.child);
        width -= saved;
      } else levels = Math.max(levels, part.levels);
    }
    sizes.set(node, { width: Math.max(width, widthOf(node)), levels: levels + 1 });
  }
  return cuts;
}
