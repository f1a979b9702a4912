import "./cyk.css";
import { useSignal } from "@preact/signals";
import type { RefObject, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { TablePart } from "../../engine/answers/cyk.ts";
import { isSame } from "../../engine/plain_data.ts";
import type { InputOf } from "../../engine/questions.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Nonterminal } from "../../ui/symbols.tsx";
import { type Block, FIRST_BLOCK, LAYOUTS } from "../../ui/table/geometry.ts";
import { counted } from "../../ui/wording.ts";
import { ConclusionOf } from "../conclusion.tsx";
import type { PanelProps } from "../panel_props.ts";
import { StringPicker } from "../string_picker.tsx";
import { Explorer } from "./explorer.tsx";
import { NormalForm } from "./normal_form.tsx";
import { asTyped, counting, layoutName, notation, TableOptions } from "./table_options.tsx";

/** What the normal form takes beside the table, with the gap between them, in ems. */
const BESIDE = 13.5;

export default function CykPanel({ session, grammar }: PanelProps): VNode {
  const tokens = session.view.chosen.value;
  const block = useSignal(FIRST_BLOCK);
  const controls = useRef<HTMLDivElement>(null);
  const room = useWidthInEms(controls);
  const question = tokens && room !== null
    ? {
      grammar,
      tokens,
      asTyped: asTyped.value,
      layout: layoutName.value,
      notation: notation.value,
      counting: counting.value,
      rooms: asTyped.value ? [room] : [room - BESIDE, room],
      block: block.value,
    }
    : null;
  const answer = useAnswer("tablePart", question);
  const countsUnasked = (answer.last?.value.style ?? "sets") !== "sets";

  function onLook(next: Block): void {
    if (!isSame(next, block.value)) block.value = next;
  }

  const noTable = (why: string) => (
    <div class="cyk">
      <p class="empty">{why}</p>
      {!asTyped.value && (
        <NormalForm grammar={grammar} used={[]} isCounted={counting.value ?? countsUnasked} />
      )}
    </div>
  );
  return (
    <>
      <ConclusionOf answer={answer}>{membership}</ConclusionOf>
      <div class="row" ref={controls}>
        <StringPicker session={session} />
        <TableOptions countsUnasked={countsUnasked} />
      </div>
      {tokens
        ? (
          <AnswerView answer={answer}>
            {(part, asked) =>
              asked.tokens.length > 0
                ? <Explorer {...{ session, part, asked, onLook }} />
                : noTable("The empty string has no cells.")}
          </AnswerView>
        )
        : noTable("Add a test string to see its table.")}
    </>
  );
}

function membership({ start, total }: TablePart, { tokens, layout }: InputOf<"tablePart">): VNode {
  const not = total === 0 ? "not " : "";
  return (
    <>
      <Nonterminal name={start} /> {tokens.length > 0
        ? `is ${not}in cell (${LAYOUTS[layout].indices([0, tokens.length])})`
        : total === 0
        ? "does not derive ε"
        : "derives ε"}, so the string is <strong>{not}in the language</strong>.
      {total > 1 && ` It has ${counted(total, "tree")}.`}
    </>
  );
}

/** Null until it has been measured. */
function useWidthInEms(element: RefObject<HTMLElement | null>): number | null {
  const width = useSignal<number | null>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target, contentRect }]) => {
      // A table is a pixel wider than its cells.
      const ems = (contentRect.width - 2) / parseFloat(getComputedStyle(target).fontSize);
      width.value = Math.floor(ems * 4) / 4;
    });
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  return width.value;
}
