import { type ReadonlySignal, useSignal } from "@preact/signals";
import { type ComponentChildren, createContext, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useDesk } from "./desk.ts";
import { cellAfter, type GridShape } from "./grid_moves.ts";

/** The one cell of the surrounding grid that Tab comes to from outside. */
export const TabStop = createContext<ReadonlySignal<string> | null>(null);

interface GridProps extends GridShape {
  label: string;
  look: string;
  /** The least width of a cell, in rems. */
  cellWidth: number;
  /** The cell to come in at from a field outside, if one belongs with it. */
  entranceFrom?(field: string): string | undefined;
  /** The table's rows, with a `Cell` for each field. */
  children: ComponentChildren;
}

/**
 * A table of cells. It is one stop for whoever tabs through the page. Once they work in it, Tab goes
 * from cell to cell, as in a spreadsheet, until Escape or the last cell.
 */
export function Grid(props: GridProps): VNode {
  const { rows, order, label, look, cellWidth, entranceFrom, children } = props;
  const { places, typing } = useDesk().workspace;
  const fields = order ?? rows.flat();
  const stop = useSignal(fields[0]);
  const isAtWork = useRef(false);
  const own = places.own.value;
  useLayoutEffect(() => {
    const wanted = [own, own && entranceFrom?.(own), stop.peek()];
    stop.value = wanted.find((field) => fields.includes(field!)) ?? fields[0];
  });

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, isComposing, altKey, ctrlKey, metaKey, target } = event;
    if (!(target instanceof HTMLInputElement) || isComposing || altKey || ctrlKey || metaKey) {
      return;
    }
    if (key === "Escape") isAtWork.current = false;
    if (key === "Tab" ? !isAtWork.current : key.startsWith("Arrow") && shiftKey) return;
    if (key === "ArrowLeft" && target.selectionEnd !== 0) return;
    if (key === "ArrowRight" && target.selectionStart !== target.value.length) return;
    if (key === "Enter") typing.stop(target.dataset.field);
    const next = cellAfter({ rows, order }, target.dataset.field!, key, shiftKey);
    if (next === undefined) return;
    event.preventDefault();
    isAtWork.current = true;
    // The caret lands at the far side, so that the same key goes on to the next cell.
    places.reveal(next, key === "ArrowLeft" ? { from: 0, to: 0 } : undefined);
  }

  return (
    <div
      class={`answer-grid ${look}`}
      style={{ "--cell": `${cellWidth.toFixed(1)}rem` }}
      onKeyDown={onKeyDown}
      onInput={() => isAtWork.current = true}
      onClick={() => isAtWork.current = true}
      onFocusOut={({ currentTarget, relatedTarget }) =>
        isAtWork.current &&= currentTarget.contains(relatedTarget as Node | null)}
    >
      <TabStop.Provider value={stop}>
        <table role="grid" aria-label={label}>{children}</table>
      </TabStop.Provider>
    </div>
  );
}
