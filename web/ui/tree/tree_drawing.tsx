import type { ComponentChildren, VNode } from "preact";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Tree } from "../../../core/grammar/tree.ts";
import { classes } from "../classes.ts";
import { NonterminalText } from "../drawing.tsx";
import { isNonterminal, terminalText } from "../symbol_name.ts";
import type { PlacedNode, TreeLayout } from "./layout_tree.ts";

/** The drawing's units in one em. */
const EM = 20;
const LEVEL = 50;
/** How far from a label's middle its edges begin. */
const CLEAR = 13;

interface TreeDrawingProps {
  layout: TreeLayout;
  /** The frame, which may be larger than the layout so that it matches a neighbour's. */
  width: number;
  levels: number;
  focus?: Tree;
  grammar?: Grammar;
  style: Record<string, string | number>;
  onUnfold(node: Tree): void;
}

const xOf = (node: PlacedNode): number => node.x * EM;
const yOf = (node: PlacedNode): number => 18 + node.depth * LEVEL;

/** A tree over its string: each leaf has a dotted line down to its token. */
export function TreeDrawing(props: TreeDrawingProps): VNode {
  const { layout: { nodes, width: ownWidth }, width, levels, focus, grammar, onUnfold } = props;
  const tokenY = levels * LEVEL + 14;
  const marked = nodes.find((node) => node.source === focus);
  const leaves = nodes.filter(({ kind }) => kind !== "inner" && kind !== "epsilon");
  const left = (ownWidth - width) / 2 * EM;
  const height = tokenY + (focus ? 48 : 16);
  return (
    <svg
      viewBox={`${left} 0 ${width * EM} ${height}`}
      style={{ ...props.style, "--height": height / EM }}
      font-size={EM}
    >
      {marked && (
        <rect
          class="focus-mark"
          x={xOf(marked) - Math.max(15, marked.labelWidth * EM / 2 + 8)}
          y={yOf(marked) - 15}
          width={Math.max(30, marked.labelWidth * EM + 16)}
          height={30}
          rx={15}
        />
      )}
      {nodes.map((node, i) => (
        <g
          key={i}
          class={classes(node === marked && "focus", node.parent === marked && "under-focus")}
        >
          {node.parent && <Edge node={node} parent={node.parent} onUnfold={onUnfold} />}
          {node.kind !== "triangle" && <Label node={node} y={yOf(node)} grammar={grammar} />}
        </g>
      ))}
      <g class="tokens">
        {leaves.map((node, i) => (
          <g key={i}>
            <path class="leader" d={`M${xOf(node)} ${yOf(node) + CLEAR + 2}V${tokenY - CLEAR}`} />
            <Label node={node} y={tokenY} grammar={grammar} />
          </g>
        ))}
      </g>
      {marked?.children.filter(({ kind }) => kind === "inner").map((node, i) => (
        <g key={i} class="bracket">
          <path d={`M${node.left * EM - 5} ${tokenY + 11}v7H${node.right * EM + 5}v-7`} />
          <Label node={{ ...node, x: (node.left + node.right) / 2 }} y={tokenY + 32} />
        </g>
      ))}
    </svg>
  );
}

function Label({ node, y, grammar }: { node: PlacedNode; y: number; grammar?: Grammar }): VNode {
  const { kind, label } = node;
  const place = { x: xOf(node), y: y + 6, "aria-hidden": true };
  if (kind === "inner" || (kind === "leaf" && grammar && isNonterminal(grammar, label))) {
    return (
      <text class="nonterminal" {...place}>
        <NonterminalText name={label} />
      </text>
    );
  }
  const drop = label === "*" ? 5 : undefined;
  return (
    <text class={kind} dy={drop} {...place}>{kind === "leaf" ? terminalText(label) : label}</text>
  );
}

function Edge(
  { node, parent, onUnfold }: { node: PlacedNode; parent: PlacedNode; onUnfold(node: Tree): void },
): VNode {
  const [top, bottom] = [yOf(parent) + CLEAR + 1, yOf(node) - CLEAR];
  const unfold = () => onUnfold(parent.source);
  if (node.kind === "triangle") {
    const half = Math.max(12, node.labelWidth * EM / 2);
    return (
      <Unfolder label={`Unfold ${parent.label}`} onUnfold={unfold}>
        <path
          class="triangle"
          d={`M${xOf(node)} ${top}L${xOf(node) + half} ${bottom + 22}h${-2 * half}z`}
        />
      </Unfolder>
    );
  }
  const line = `M${xOf(parent)} ${top}L${xOf(node)} ${bottom}`;
  if (node.skipped === 0) return <path class="edge" d={line} />;
  return (
    <Unfolder label={`+${node.skipped}: unfold the chain under ${parent.label}`} onUnfold={unfold}>
      <rect x={xOf(node) - 14} y={top} width={50} height={bottom - top} rx={4} />
      <path class="edge chain" d={line} />
      <text class="skipped" x={xOf(node) + 6} y={(top + bottom) / 2 + 5}>+{node.skipped}</text>
    </Unfolder>
  );
}

function Unfolder(
  { label, onUnfold, children }: { label: string; onUnfold(): void; children: ComponentChildren },
): VNode {
  function onKeyDown(event: KeyboardEvent & { currentTarget: Element }): void {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    // This control is about to go, and would take the focus with it.
    event.currentTarget.closest<HTMLElement>(".tree-scroller")?.focus();
    onUnfold();
  }
  return (
    <g class="unfolder" role="button" tabindex={0} onClick={onUnfold} onKeyDown={onKeyDown}>
      <title>{label}</title>
      {children}
    </g>
  );
}
