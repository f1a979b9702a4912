import { Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { LrTableForm } from "../../../core/problems/form.ts";
import { classes } from "../../ui/classes.ts";
import { textWidth } from "../../ui/symbol_name.ts";
import { useDesk } from "../fields/desk.ts";
import { Lines } from "../fields/lines.tsx";

/** A set has room for a line for each rule, which few sets pass, within these bounds. */
const LINES = { least: 4, most: 8 };
/** In ems. */
const ROOM = { around: 1.4, lookaheads: 2.6, least: 7, most: 20 };

interface ItemSetsProps {
  form: LrTableForm;
  states: LrTableForm["states"];
  current: number;
  example: string;
}

/** Together they are one stop for Tab. The arrows lead on from a set's first line or its last. */
export function ItemSets({ form, states, current, example }: ItemSetsProps): VNode {
  const { places } = useDesk().workspace;
  const stop = useSignal(current);
  useLayoutEffect(() => void (stop.value = current), [current]);
  const latest = useRef(states);
  latest.current = states;

  const leave = (number: number, step: -1 | 1) => (view: EditorView) => {
    const { doc, selection: { main } } = view.state;
    const next = latest.current[number + step];
    const isAtEdge = doc.lineAt(main.head).number === (step < 0 ? 1 : doc.lines);
    if (!next || !main.empty || !isAtEdge) return false;
    places.reveal(next.items, step < 0 ? undefined : { from: 0, to: 0 });
    return true;
  };

  const widest = Math.max(...form.items.map(({ text }) => textWidth(text)));
  const width = widest + ROOM.around + (form.hasLookaheads ? ROOM.lookaheads : 0);
  const style = {
    "--set-width": `${Math.min(Math.max(width, ROOM.least), ROOM.most).toFixed(1)}rem`,
    "--lines": Math.min(Math.max(form.grammar.rules.length + 1, LINES.least), LINES.most),
  };
  return (
    <div class="item-sets" role="group" aria-label="Item sets" style={style}>
      {states.map(({ number, items }) => (
        <div key={number} data-number={number} class={classes(number === current && "current")}>
          <div class="eyebrow" aria-hidden="true">State {number}</div>
          <Lines
            field={items}
            label={`Items of state ${number}`}
            hint={number === 0 ? `e.g. ${example}` : ""}
            isStop={() =>
              stop.value === number}
            extensions={Prec.high(keymap.of([
              { key: "ArrowUp", run: leave(number, -1) },
              { key: "ArrowDown", run: leave(number, 1) },
            ]))}
          />
        </div>
      ))}
    </div>
  );
}
