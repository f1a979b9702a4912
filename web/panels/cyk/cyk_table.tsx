import type { VNode } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TablePart } from "../../engine/answers/cyk.ts";
import { classes } from "../../ui/classes.ts";
import { Terminal } from "../../ui/symbols.tsx";
import { ARROW_STEPS, scrolledTo, withChosen } from "../../ui/table/grid.ts";
import { CellContent } from "./cell_content.tsx";
import type { CountStyle } from "../../ui/table/cell_text.ts";
import {
  type Block,
  blockAround,
  type Cell,
  inWindow,
  isCell,
  type TableLayout,
  turnOf,
} from "../../ui/table/geometry.ts";

/** The height of the row of tokens, in ems. */
const STRIP = 2;
/** A table of up to so many tokens is shown at its whole height. */
const SHORT = 10;
const CELLS_KEPT = 5000;

interface CykTableProps {
  tokens: string[];
  part: TablePart;
  layout: TableLayout;
  style: CountStyle;
  chosen: Cell;
  /** Whether the cells after the chosen one are left blank. */
  stepping: boolean;
  /** For each cell that helped to fill the chosen one, by "from,to", the number of its split. */
  lit: Map<string, number>;
  onChoose(cell: Cell): void;
  /** Asks for the part of the table that is in sight or near it. */
  onLook(block: Block): void;
}

/** The table. Only the cells in sight exist, so a long string scrolls as a short one does. */
export function CykTable(props: CykTableProps): VNode {
  const { tokens, part: { size, cells }, layout, style, chosen, stepping, lit, onChoose } = props;
  const { length } = tokens;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [sight, setSight] = useState({ rows: [0], columns: [0] });
  const above = layout.tokens === "below" ? 0 : STRIP;
  const at = layout.placeOf(chosen, length);
  const pixelsPerEm = () => parseFloat(getComputedStyle(scroller.current!).fontSize);

  function look(): void {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller.current!;
    const em = pixelsPerEm();
    const rows = inWindow(scrollTop / em - above, clientHeight / em, size.height, length);
    const columns = inWindow(scrollLeft / em, clientWidth / em, size.width, length);
    props.onLook(blockAround({ rows, columns }, length));
    setSight((old) =>
      `${old.rows};${old.columns}` === `${rows};${columns}` ? old : { rows, columns }
    );
  }

  useLayoutEffect(() => {
    const box = scroller.current!;
    const em = pixelsPerEm();
    const [left, top] = [at.column * size.width * em, at.row * size.height * em];
    const [right, bottom] = [left + size.width * em + 2, top + (size.height + STRIP) * em + 2];
    box.scrollLeft = scrolledTo(box.scrollLeft, box.clientWidth, left, right);
    box.scrollTop = scrolledTo(box.scrollTop, box.clientHeight, top, bottom);
    look();
    const observer = new ResizeObserver(look);
    observer.observe(box);
    return () => observer.disconnect();
  }, [at.row, at.column, size.width, size.height, layout, length]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = ARROW_STEPS[event.key];
    if (!move) return;
    event.preventDefault();
    const next = layout.spanAt({ row: at.row + move[0], column: at.column + move[1] }, length);
    if (isCell(next, length)) onChoose(next);
  }

  // Scrolling changes only `sight`. A cell that is handed over as the same node is not redrawn.
  const drawn = useMemo(() => new Map<string, VNode | false>(), [props]);
  if (drawn.size > CELLS_KEPT) drawn.clear();

  function cellAt(row: number, column: number): VNode | false {
    const place = `${row},${column}`;
    if (!drawn.has(place)) drawn.set(place, drawCell(row, column));
    return drawn.get(place)!;
  }

  function drawCell(row: number, column: number): VNode | false {
    const cell = layout.spanAt({ row, column }, length);
    if (!isCell(cell, length)) return false;
    const isChosen = row === at.row && column === at.column;
    const split = lit.get(String(cell));
    const text = cells.get(String(cell));
    const blank = stepping && turnOf(cell, length) > turnOf(chosen, length);
    return (
      <div
        key={column}
        id={`${id}-${cell.join("-")}`}
        class={classes("cyk-cell", split !== undefined && "lit", blank && "blank")}
        role="gridcell"
        aria-colindex={column + 1}
        aria-selected={isChosen}
        data-cell={String(cell)}
        style={{ left: `${column * size.width}em` }}
        onClick={() => onChoose(cell)}
      >
        <span class="cyk-index">{layout.indices(cell)}</span>
        {!blank && text && <CellContent {...text} style={style} />}
        {split !== undefined && <span class="cyk-split">{split}</span>}
      </div>
    );
  }

  const columns = withChosen(sight.columns, at.column, length);
  const strip = (
    <div class={`cyk-tokens ${layout.tokens}`} style={{ height: `${STRIP}em` }} aria-hidden="true">
      {columns.map((column) => (
        <span
          key={column}
          class={classes(chosen[0] <= column && column < chosen[1] && "covered")}
          style={{
            left: `${column * size.width}em`,
            top: `${layout.tokens === "diagonal" ? column * size.height : 0}em`,
          }}
        >
          <Terminal name={tokens[column]} />
        </span>
      ))}
    </div>
  );
  return (
    <div
      ref={scroller}
      class={classes("cyk-table", length > SHORT && "long")}
      role="grid"
      aria-label="CYK table"
      aria-rowcount={length}
      aria-colcount={length}
      aria-activedescendant={`${id}-${chosen.join("-")}`}
      tabIndex={0}
      style={{
        "--cell-width": `${size.width}em`,
        "--cell-height": `${size.height}em`,
        "--length": length,
      }}
      onScroll={look}
      onKeyDown={onKeyDown}
    >
      {above > 0 && strip}
      <div class="cyk-cells" role="rowgroup">
        {withChosen(sight.rows, at.row, length).map((row) => {
          const inRow = columns.map((column) => cellAt(row, column)).filter(Boolean);
          return inRow.length > 0 && (
            <div
              key={row}
              role="row"
              aria-rowindex={row + 1}
              style={{ top: `${row * size.height}em` }}
            >
              {inRow}
            </div>
          );
        })}
      </div>
      {above === 0 && strip}
    </div>
  );
}
