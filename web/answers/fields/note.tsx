import type { VNode } from "preact";
import { Message } from "../feedback/message.tsx";
import { Sign } from "../sign.tsx";
import { markName, useDesk } from "./desk.ts";

/** How to type. Symbols stand between backticks. */
export function Hint({ text }: { text: string }): VNode {
  return (
    <p class="answer-hint">
      <Message text={text} grammar={useDesk().grammar.value} />
    </p>
  );
}

/** What is wrong in the cell in hand, or else the hint. Its height never changes. */
export function CellNote({ hint }: { hint: string }): VNode {
  const { workspace, marks, grammar } = useDesk();
  const [mark] = marks.value.get(workspace.places.own.value ?? "") ?? [];
  return (
    <p class="answer-hint cell-note" data-mark={mark && markName(mark)}>
      {mark && <Sign name={markName(mark)} />}
      <Message text={mark?.message ?? hint} grammar={grammar.value} />
    </p>
  );
}
