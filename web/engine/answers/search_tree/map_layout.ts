import { stratify, tree } from "d3-hierarchy";
import type { SearchNode } from "../../../../core/ambiguity/pruned/search_tree.ts";
import { terminalText, textWidth } from "../../../ui/symbol_name.ts";

/** Levels are drawn for as long as their nodes, side by side, take no more ems than this. */
const WIDEST = 42;
const NODE_WIDTH = 1.3;
const GAP = 0.3;

/** Lengths are in ems. */
export interface MapNode {
  level: number;
  meets: boolean;
  closed: boolean;
  /** The terminal that the node adds to its parent's prefix. */
  label: string;
  x: number;
  width: number;
  parentX: number | null;
}

export interface MapLayout {
  nodes: MapNode[];
  width: number;
  /** How many levels are drawn. */
  depth: number;
}

const labelOf = ({ prefix }: SearchNode) => prefix.length > 0 ? terminalText(prefix.at(-1)!) : "ε";
const widthOf = (node: SearchNode) => Math.max(NODE_WIDTH, textWidth(labelOf(node)) + 0.6);

/** A tidy drawing of the tree's upper levels, as many as can be read. */
export function layoutMap(levels: SearchNode[][]): MapLayout {
  const tooWide = levels.findIndex((nodes) =>
    nodes.reduce((sum, node) => sum + widthOf(node) + GAP, 0) > WIDEST
  );
  const depth = tooWide < 0 ? levels.length : tooWide;
  const root = stratify<SearchNode>()
    .id(({ prefix }) => JSON.stringify(prefix))
    .parentId(({ prefix }) => prefix.length > 0 ? JSON.stringify(prefix.slice(0, -1)) : null)(
      levels.slice(0, depth).flat(),
    );
  const placed = tree<SearchNode>().nodeSize([1, 1])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + GAP)(root).descendants();
  const left = Math.min(...placed.map(({ x, data }) => x - widthOf(data) / 2));
  const nodes = placed.map(({ x, data: node, parent }) => (
    {
      level: node.prefix.length,
      meets: node.patterns.some(({ meeting }) => meeting),
      closed: node.closed,
      label: labelOf(node),
      x: x - left,
      width: widthOf(node),
      parentX: parent && parent.x - left,
    }
  ));
  return { nodes, depth, width: Math.max(...nodes.map(({ x, width }) => x + width / 2)) };
}
