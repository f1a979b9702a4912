import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { Growing } from "../../../engine/answers/parsers/forest.ts";
import { TreeDrawing } from "../../../ui/tree/tree_drawing.tsx";
import { forestAt } from "./forest_layout.ts";
import { bringIntoSight } from "../../../ui/sight.ts";

interface ForestViewProps {
  trees: Growing[];
  step: number;
  grammar: Grammar;
}

/** A parser's trees once a step is done. The node that the step has grown is marked. */
export function ForestView({ trees, step, grammar }: ForestViewProps): VNode {
  const layout = useMemo(() => forestAt(trees, step), [trees, step]);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => bringIntoSight(scroller.current!, ".focus-mark", { margin: 40 }), [layout]);
  const { nodes, width, levels } = layout;
  const focus = nodes.find(({ source }) => (source as Growing).grown === step)?.source;
  return (
    <div
      class="tree-scroller forest"
      ref={scroller}
      tabIndex={0}
      role="group"
      aria-label="Tree so far"
      style={{ "--levels": levels }}
    >
      <TreeDrawing
        {...{ layout, width, levels, grammar, focus }}
        style={{ "--width": width }}
        onUnfold={() => {}}
      />
    </div>
  );
}
