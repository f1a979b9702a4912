import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import { textWidth } from "../../ui/symbol_name.ts";
import { BoundInput } from "./bound_input.ts";
import { useDesk, useMark, useText } from "./desk.ts";
import { Frame, markAttributes } from "./frame.tsx";
import { TabStop } from "./grid.tsx";
import { joined } from "./joined.ts";

/** In ems, on both sides of a cell's text together. */
export const CELL_PADDING = 1.1;

interface CellProps {
  field: string;
  label: string;
}

/** A field of one line, as wide as `--cell`. Text that would not fit is set smaller. */
export function Cell(props: CellProps): VNode {
  return (
    <Frame key={props.field} field={props.field} look="answer-cell">
      <Input {...props} />
    </Frame>
  );
}

function Input({ field, label }: CellProps): VNode {
  const { workspace } = useDesk();
  const element = useRef<HTMLInputElement>(null);
  const stop = useContext(TabStop);
  const isStop = useComputed(() => !stop || stop.value === field).value;
  const text = useText(field);

  useLayoutEffect(() => {
    const input = element.current!;
    const bound = new BoundInput(input, workspace, field);
    const leave = workspace.places.register(field, {
      focus({ from, to } = { from: input.value.length, to: input.value.length }) {
        input.focus();
        input.setSelectionRange(from, to);
      },
      insert(text, joint) {
        if (input !== document.activeElement) this.focus();
        const [from, to] = [input.selectionStart!, input.selectionEnd!];
        const typed = joined(input.value.slice(0, from), text, input.value.slice(to), joint);
        input.setRangeText(typed, from, to, "end");
        bound.settle();
      },
    });
    return () => {
      leave();
      bound.destroy();
    };
  }, []);

  return (
    <input
      ref={element}
      type="text"
      data-field={field}
      aria-label={label}
      {...markAttributes(useMark(field))}
      tabIndex={isStop ? 0 : -1}
      readOnly={!workspace.editable.value}
      style={{ "--letters": textWidth(text.slice(0, 200)) + CELL_PADDING }}
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck={false}
      enterkeyhint="next"
    />
  );
}
