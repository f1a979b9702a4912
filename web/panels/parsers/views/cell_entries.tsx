import type { VNode } from "preact";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { GridCell } from "../../../engine/answers/parsers/shown.ts";
import { Nonterminal, Symbols } from "../../../ui/symbols.tsx";
import { GRID } from "../../../ui/table/grid.ts";

/** No column is wide enough for more. */
const MOST_SYMBOLS = 24;

interface CellEntriesProps {
  cell: GridCell;
  grammar: Grammar;
  /** Leaves out the left sides of rules. */
  isTerse?: boolean;
}

/** Codes stand side by side, and rules one under the other. */
export function CellEntries(
  { cell: { entries, isSettled }, grammar, isTerse }: CellEntriesProps,
): VNode {
  const shown = entries.slice(0, GRID.mostEntries);
  const rest = entries.length - shown.length;
  const remark = entries.length > 1 ? "conflict" : isSettled && "settled";
  return (
    <>
      {typeof shown[0] === "string"
        ? <span class="entry">{shown.concat(rest > 0 ? "…" : []).join(" / ")}</span>
        : shown.map((rule, at) =>
          typeof rule !== "string" && (
            <span key={at} class="entry">
              {!isTerse && <Nonterminal name={rule.lhs} />} <span class="operator">→</span>{" "}
              <Symbols symbols={rule.rhs.slice(0, MOST_SYMBOLS)} grammar={grammar} />
            </span>
          )
        ).concat(rest > 0 && <span key="rest" class="entry small">{rest} more</span>)}
      {remark && <span class="visually-hidden">, {remark}</span>}
    </>
  );
}
