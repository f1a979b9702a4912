import css from "./parse_table.css" with { type: "text" };
import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { GridCell, Spot, TableFrame } from "../../../engine/answers/parsers/shown.ts";
import { adoptStyle } from "../../../ui/adopt_style.ts";
import { classes } from "../../../ui/classes.ts";
import { GrammarSymbol, Nonterminal } from "../../../ui/symbols.tsx";
import { ARROW_STEPS, GRID, withChosen } from "../../../ui/table/grid.ts";
import { CellEntries } from "./cell_entries.tsx";
import { type Sight, useSight } from "./use_sight.ts";

adoptStyle(css);

/** The height of the line that says ACTION and GOTO, in ems. */
const BAND = 1.1;

const STEPS: typeof ARROW_STEPS = {
  ...ARROW_STEPS,
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

export interface ParseTableProps {
  label: string;
  frame: TableFrame;
  /** Tells the nonterminals. */
  grammar: Grammar;
  /** Null for an empty cell, and undefined for one that is not at hand yet. */
  cellAt(row: number, column: number): GridCell | null | undefined;
  /** It is kept in sight. */
  chosen: Spot | null;
  /** A second cell to highlight. */
  lit?: Spot | null;
  /** Without it, the table is only looked at. */
  onChoose?(spot: Spot): void;
  onLook?(sight: Sight): void;
}

/** An LL or an LR table. Only the cells in sight exist, so a large one scrolls as a small one does. */
export function ParseTable(props: ParseTableProps): VNode {
  const { label, frame, grammar, cellAt, chosen, lit, onChoose } = props;
  const { columns, firstGoto, rowNames, nameWidth, widths, heights, isTerse } = frame;
  const id = useId();
  const headHeight = GRID.row + (rowNames ? 0 : BAND);
  const at = { row: chosen?.row ?? -1, column: chosen ? columns.indexOf(chosen.column) : -1 };
  const hasChosen = at.row in heights && at.column >= 0;
  const { scroller, sight, lefts, tops, look } = useSight(frame, headHeight, at, props.onLook);

  function onKeyDown(event: KeyboardEvent): void {
    if (!onChoose || !hasChosen || !Object.hasOwn(STEPS, event.key) || event.altKey) return;
    event.preventDefault();
    const [down, across] = STEPS[event.key];
    const within = (index: number, { length }: unknown[]) =>
      Math.max(0, Math.min(length - 1, index));
    onChoose({
      row: within(at.row + down, heights),
      column: columns[within(at.column + across, columns)],
    });
  }

  const shown = withChosen(sight.columns, at.column, columns.length);
  const placed = (column: number) => ({
    "aria-colindex": column + 2,
    style: { left: `${nameWidth + lefts[column]}em`, width: `${widths[column]}em` },
  });

  function drawCell(row: number, column: number): VNode {
    const cell = cellAt(row, column);
    const isChosen = row === at.row && column === at.column;
    return (
      <div
        key={column}
        id={isChosen ? `${id}-${row}-${column}` : undefined}
        class={classes(
          cell === undefined && "awaited",
          cell && cell.entries.length > 1 && "conflict",
          cell?.isSettled && "settled",
          row === lit?.row && columns[column] === lit.column && "lit",
          column === firstGoto && "first-goto",
        )}
        role="gridcell"
        aria-selected={isChosen}
        {...placed(column)}
        onClick={() => onChoose?.({ row, column: columns[column] })}
      >
        {cell && <CellEntries {...{ cell, grammar, isTerse }} />}
      </div>
    );
  }

  return (
    <div
      ref={scroller}
      class={classes("parse-table", rowNames && "top-down", onChoose && "choosable")}
      role="grid"
      aria-label={label}
      aria-rowcount={heights.length + 1}
      aria-colcount={columns.length + 1}
      aria-activedescendant={hasChosen ? `${id}-${at.row}-${at.column}` : undefined}
      tabIndex={0}
      style={{ "--width": `${nameWidth + lefts.at(-1)!}em`, "--name-width": `${nameWidth}em` }}
      onScroll={look}
      onKeyDown={onKeyDown}
    >
      <div class="parse-table-head" role="rowgroup" style={{ height: `${headHeight}em` }}>
        {!rowNames && (
          <div class="parse-table-band" aria-hidden="true">
            <span style={{ width: `${lefts[firstGoto]}em` }}>
              <span class="eyebrow">Action</span>
            </span>
            <span>
              <span class="eyebrow">Goto</span>
            </span>
          </div>
        )}
        <div role="row" aria-rowindex={1} style={{ bottom: 0, height: `${GRID.row}em` }}>
          <div role="columnheader" aria-colindex={1} class="row-name">
            <span class={rowNames ? "visually-hidden" : "small"}>
              {rowNames ? "Nonterminal" : "State"}
            </span>
          </div>
          {shown.map((column) => (
            <div
              key={column}
              class={classes(
                column === at.column && "in-line",
                column === firstGoto && "first-goto",
              )}
              role="columnheader"
              {...placed(column)}
            >
              <GrammarSymbol name={columns[column]} grammar={grammar} />
            </div>
          ))}
        </div>
      </div>
      <div role="rowgroup" style={{ height: `${tops.at(-1)}em` }}>
        {withChosen(sight.rows, at.row, heights.length).map((row) => (
          <div
            key={row}
            role="row"
            aria-rowindex={row + 2}
            style={{ top: `${tops[row]}em`, height: `${heights[row]}em` }}
          >
            <div role="rowheader" class={classes("row-name", row === at.row && "in-line")}>
              {rowNames ? <Nonterminal name={rowNames[row]} /> : row}
            </div>
            {shown.map((column) => drawCell(row, column))}
          </div>
        ))}
      </div>
    </div>
  );
}
