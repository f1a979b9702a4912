// Parts of more than one SVG drawing.
import type { VNode } from "preact";
import { typeset } from "./symbol_name.ts";

/** What a `<text>` holds for a nonterminal. */
export function NonterminalText({ name }: { name: string }): VNode {
  const { base, subscript } = typeset(name);
  return <>{base}{subscript && <tspan dy={4}>{subscript}</tspan>}</>;
}

/** For `marker-end`. Its size is in the drawing's units, however thick the line. */
export function ArrowHead({ id, size }: { id: string; size: number }): VNode {
  return (
    <marker
      id={id}
      viewBox="0 0 8 8"
      refX={8}
      refY={4}
      markerWidth={size}
      markerHeight={size}
      markerUnits="userSpaceOnUse"
      orient="auto"
    >
      <path d="M0 0 8 4 0 8 2 4z" />
    </marker>
  );
}
