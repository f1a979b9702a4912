import type { RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TableFrame } from "../../../engine/answers/parsers/shown.ts";
import { inSight, scrolledTo, startsOf } from "../../../ui/table/grid.ts";

export interface Sight {
  rows: number[];
  columns: number[];
}

interface TableWindow {
  scroller: RefObject<HTMLDivElement | null>;
  sight: Sight;
  /** Where the columns and the rows begin, in ems. */
  lefts: number[];
  tops: number[];
  /** For when it has been scrolled. */
  look(): void;
}

/** Which rows and columns of a table show. It scrolls to the cell `at`, as far as the table has it. */
export function useSight(
  frame: TableFrame,
  headHeight: number,
  at: { row: number; column: number },
  onLook?: (sight: Sight) => void,
): TableWindow {
  const { nameWidth, widths, heights } = frame;
  const scroller = useRef<HTMLDivElement>(null);
  const [sight, setSight] = useState<Sight>({ rows: [0], columns: [0] });
  const [lefts, tops] = useMemo(() => [widths, heights].map(startsOf), [frame]);

  /** The scroller's window on the cells, which lie under the headings that stick. */
  function measure(): { em: number; left: number; top: number; width: number; height: number } {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller.current!;
    const em = parseFloat(getComputedStyle(scroller.current!).fontSize);
    const [width, height] = [clientWidth / em - nameWidth, clientHeight / em - headHeight];
    return { em, left: scrollLeft / em, top: scrollTop / em, width, height };
  }

  function look(): void {
    const { left, top, width, height } = measure();
    const seen = { rows: inSight(tops, top, height), columns: inSight(lefts, left, width) };
    onLook?.(seen);
    setSight((old) => JSON.stringify(old) === JSON.stringify(seen) ? old : seen);
  }

  useLayoutEffect(() => {
    const { em, left, top, width, height } = measure();
    if (at.row in heights) {
      scroller.current!.scrollTop = em * scrolledTo(top, height, tops[at.row], tops[at.row + 1]);
    }
    if (at.column < 0) return;
    const span = [lefts[at.column], lefts[at.column + 1]] as const;
    scroller.current!.scrollLeft = em * scrolledTo(left, width, ...span);
  }, [at.row, at.column]);

  useLayoutEffect(() => {
    look();
    const observer = new ResizeObserver(look);
    observer.observe(scroller.current!);
    return () => observer.disconnect();
  }, [frame, at.row, at.column]);

  return { scroller, sight, lefts, tops, look };
}
