import "./tree.css";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Tree } from "../../../core/grammar/tree.ts";
import { foldTree } from "./fold_tree.ts";
import { layoutTree, type TreeLayout } from "./layout_tree.ts";
import { TreeDrawing } from "./tree_drawing.tsx";

/** A drawing shrinks to fit, but no further than can be read; then it scrolls. */
const SCALE = { least: 0.6, most: 1.45, mostWhenWide: 0.9 };
const WIDE_EMS = 26;

interface TreeFigure {
  tree: Tree;
  /** Names the figure for those who cannot see it. */
  label: string;
  /** A node to mark, with the rule applied at it and the tokens that each child covers. */
  focus?: Tree;
  caption?: VNode;
}

interface TreeViewProps {
  /** Drawn side by side at one scale, with their tokens on one line. */
  figures: TreeFigure[];
  /** Tells a partial tree's open nonterminals from its terminals. */
  grammar?: Grammar;
}

export function TreeView({ figures, grammar }: TreeViewProps): VNode {
  const [unfolded, setUnfolded] = useState<ReadonlySet<Tree>>(new Set());
  const layouts = useMemo(
    () => figures.map(({ tree, focus }) => layoutTree(foldTree(tree, { focus, unfolded }))),
    [unfolded, ...figures.flatMap(({ tree, focus }) => [tree, focus])],
  );
  const width = Math.max(...layouts.map((layout) => layout.width));
  const levels = Math.max(...layouts.map((layout) => layout.levels));
  const most = width > WIDE_EMS ? SCALE.mostWhenWide : SCALE.most;
  // A drawing that is the same object is not compared again, node by node, at each keystroke.
  const drawings = useMemo(() =>
    layouts.map((layout, i) => (
      <TreeDrawing
        key={i}
        {...{ layout, width, levels, grammar }}
        focus={figures[i].focus}
        style={{ "--width": width, "--least": SCALE.least, "--most": most }}
        onUnfold={(node) => setUnfolded(new Set([...unfolded, node]))}
      />
    )), [layouts, grammar]);
  return (
    <div class="trees" style={{ "--least-width": `${width * SCALE.least}rem` }}>
      {figures.map((figure, i) => (
        <Figure key={i} figure={figure} layout={layouts[i]}>{drawings[i]}</Figure>
      ))}
    </div>
  );
}

function Figure(
  { figure, layout, children }: { figure: TreeFigure; layout: TreeLayout; children: VNode },
): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = scroller.current!;
    const mark = box.querySelector(".focus-mark") ?? box.querySelector("text")!;
    const { left, width } = mark.getBoundingClientRect();
    box.scrollLeft += left + width / 2 - box.getBoundingClientRect().left - box.clientWidth / 2;
  }, [figure.tree, figure.focus]);
  const rules = layout.nodes.filter(({ kind }) => kind === "inner").slice(0, 40)
    .map(({ label, children }) => `${label} → ${children.map(({ label }) => label).join(" ")}`);
  return (
    <figure class="tree">
      <div
        class="tree-scroller"
        ref={scroller}
        tabIndex={0}
        role="group"
        aria-label={figure.label}
        aria-description={`Level by level: ${rules.join("; ")}`}
      >
        {children}
      </div>
      {figure.caption && <figcaption>{figure.caption}</figcaption>}
    </figure>
  );
}
