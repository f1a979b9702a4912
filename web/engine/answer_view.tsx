import type { ComponentChildren, VNode } from "preact";
import { Button } from "../ui/button.tsx";
import { classes } from "../ui/classes.ts";
import { FAILURES } from "./ask.ts";
import { engineIsAway } from "./script.ts";
import type { Answer } from "./use_answer.ts";

interface AnswerViewProps<Value, Input> {
  answer: Answer<Value, Input>;
  /** `input` is the one that `value` answers, which may be older than the one last asked. */
  children(value: Value, input: Input): ComponentChildren;
}

/** Draws an answer, dimmed while it is out of date, and says so when there will be no new one. */
export function AnswerView<Value, Input>(
  { answer, children }: AnswerViewProps<Value, Input>,
): VNode {
  const { last, state, isCurrent } = answer;
  return (
    <div class="stack" aria-busy={state === "working"}>
      {state === "working" && !last && <Waiting />}
      <Unanswered answer={answer} />
      {last && (
        <div class={classes("stack", !isCurrent && "stale")}>
          {children(last.value, last.input)}
        </div>
      )}
    </div>
  );
}

/** Stands in for a first answer. Its words show only if that takes a while. */
export function Waiting(): VNode {
  if (!engineIsAway.value) return <p class="muted waiting">Working…</p>;
  return (
    <p class="note" role="alert">
      The part of the page that works this out could not be fetched. It comes with the connection.
    </p>
  );
}

/** Why there is no answer to the present question, if there will be none. */
export function Unanswered(
  { answer: { state, workLonger } }: { answer: Answer<unknown, unknown> },
): VNode | null {
  if (state === "working" || state === "done") return null;
  if (state !== "outOfTime" || !workLonger) return <p class="note">{FAILURES[state]}</p>;
  return (
    <p class="note row">
      This takes a while.
      <Button onClick={workLonger}>Work longer</Button>
    </p>
  );
}
