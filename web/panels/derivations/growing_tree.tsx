import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { preorder, type Tree } from "../../../core/grammar/tree.ts";
import {
  type Derivation,
  type Order,
  partialTree,
  rewritings,
} from "../../../core/parsing/derivation.ts";
import { isLarge } from "../../ui/tree/fold_tree.ts";
import { TreeDrawing } from "../../ui/tree/tree_drawing.tsx";
import { TreeView } from "../../ui/tree/tree_view.tsx";
import { grownPart, wholeLayout } from "../../ui/tree/whole_layout.ts";

/** Of a larger tree only the part around the newest step is drawn. */
const MOST_NODES_HELD_STILL = 600;
const LEVELS_ABOVE = 3;

interface GrowingTreeProps {
  grammar: Grammar;
  tree: Tree;
  order: Order;
  derivation: Derivation;
  /** How many steps are done; null when nobody is stepping. */
  done: number | null;
}

/** The part of a tree that a derivation has built so far, over its sentential form. */
export function GrowingTree(props: GrowingTreeProps): VNode {
  const { grammar, tree, derivation, done } = props;
  const size = useMemo(() => [...preorder(tree)].length, [tree]);
  if (done === null && isLarge(tree)) return <TreeView figures={[{ tree, label: "Parse tree" }]} />;
  if (size <= MOST_NODES_HELD_STILL) return <HeldStill {...props} />;
  const { tree: partial, newest: focus } = partialTree(derivation, done!);
  const top = focus ? ancestorOf(focus, partial) : partial;
  const caption = top === partial
    ? undefined
    : <span class="muted small">The part around this step</span>;
  return (
    <TreeView figures={[{ tree: top, focus, caption, label: "Parse tree" }]} grammar={grammar} />
  );
}

function ancestorOf(node: Tree, tree: Tree): Tree {
  const parents = new Map<Tree, Tree>();
  for (const parent of preorder(tree)) {
    for (const child of parent.children ?? []) parents.set(child, parent);
  }
  for (let level = 0; level < LEVELS_ABOVE; level++) node = parents.get(node) ?? node;
  return node;
}

function HeldStill({ grammar, tree, order, done }: GrowingTreeProps): VNode {
  const whole = useMemo(() => wholeLayout(tree), [tree]);
  const rewritten = rewritings(tree, order).slice(0, done ?? Infinity).map(({ node }) => node);
  const scroller = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const box = scroller.current!;
    const frame = box.getBoundingClientRect();
    const mark = (box.querySelector(".focus-mark") ?? box.querySelector("text")!)
      .getBoundingClientRect();
    const margin = 2 * mark.height;
    if (mark.left - margin < frame.left || mark.right + margin > frame.right) {
      box.scrollLeft += (mark.left + mark.right - frame.left - frame.right) / 2;
    }
    if (mark.top < frame.top || mark.bottom + margin > frame.bottom) {
      box.scrollTop += mark.top - frame.top - frame.height / 3;
    }
  }, [tree, order, done]);

  const { width, levels } = whole;
  return (
    <figure class="tree growing-tree">
      <div class="tree-scroller" ref={scroller} tabIndex={0} role="group" aria-label="Parse tree">
        <TreeDrawing
          {...{ width, levels, grammar }}
          layout={grownPart(whole, new Set(rewritten))}
          focus={done === null ? undefined : rewritten.at(-1)}
          style={{ "--width": width, "--levels": levels }}
          onUnfold={() => {}}
        />
      </div>
    </figure>
  );
}
