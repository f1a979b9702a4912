import { preorder, tokensOf, type Tree } from "../../../../core/grammar/tree.ts";
import { terminalText, typeset } from "../../../ui/symbol_name.ts";
import type { PlacedNode } from "../../../ui/tree/layout_tree.ts";
import { countText, tokensText } from "../../../ui/wording.ts";
import { wholeLayout } from "../../../ui/tree/whole_layout.ts";
import type { Refusal } from "./latex.ts";
import { escaped, FONT_SIZE, type Picture, picture } from "./svg.ts";

const MOST_NODES = 20_000;

/** In pixels. The layout is spread a little, since the reader's serif may be wider than ours. */
const SIZE = { font: FONT_SIZE, em: 22, level: 54, margin: 12 };

const xOf = ({ x }: PlacedNode): number => Math.round(SIZE.margin + x * SIZE.em);
const yOf = ({ depth }: PlacedNode): number => SIZE.margin + SIZE.font + depth * SIZE.level;

function label(node: PlacedNode): string {
  const place = `x="${xOf(node)}" y="${yOf(node) + (node.label === "*" ? 4 : 0)}"`;
  if (node.kind !== "inner") {
    const text = node.kind === "leaf" ? terminalText(node.label) : node.label;
    return `<text ${place}>${escaped(text)}</text>`;
  }
  const { base, subscript } = typeset(node.label);
  const lowered = subscript &&
    `<tspan dy="4" font-size="14" font-style="normal">${escaped(subscript)}</tspan>`;
  return `<text ${place} font-style="italic">${escaped(base)}${lowered}</text>`;
}

/** The whole tree, with nothing folded. */
export function treeSvg(tree: Tree): Picture | Refusal {
  const size = [...preorder(tree)].length;
  if (size > MOST_NODES) {
    const [has, limit] = [size, MOST_NODES].map(countText);
    return { refusal: `This tree has ${has} nodes, and a picture takes at most ${limit}.` };
  }
  const layout = wholeLayout(tree);
  const width = Math.ceil(layout.width * SIZE.em) + 2 * SIZE.margin;
  const height = yOf(layout.nodes.at(-1)!) + 2 * SIZE.margin;
  const edges = layout.nodes.slice(1).map((node) =>
    `M${xOf(node.parent!)} ${yOf(node.parent!) + 9}L${xOf(node)} ${yOf(node) - SIZE.font}`
  );
  const drawn = picture(`A parse tree of ${tokensText(tokensOf(tree))}`, width, height, [
    `<path fill="none" stroke="black" stroke-linecap="round" d="${edges.join("")}"/>`,
    ...layout.nodes.map(label),
  ]);
  return { ...drawn, rootX: xOf(layout.nodes[0]) };
}
