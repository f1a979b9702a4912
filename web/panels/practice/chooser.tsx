import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Problem } from "../../../core/problems/problem.ts";
import { Unanswered } from "../../engine/answer_view.tsx";
import type { Exercise } from "../../engine/answers/practice.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import type { Session } from "../../session/session.ts";
import { Button } from "../../ui/button.tsx";
import { Segmented } from "../../ui/fields.tsx";
import { StringPicker } from "../string_picker.tsx";
import { areAlike, EXERCISES, type Offer } from "./exercises.ts";

const SOURCES = [
  { value: "room", label: "The room’s grammar" },
  { value: "drawn", label: "A new grammar" },
] as const;

interface ChooserProps {
  session: Session;
  isDisabled: boolean;
  onChoose(problem: Problem): void;
  onDraw(like: Exercise): void;
}

/** Every exercise keeps its place, and is dimmed while it does not fit the room's grammar. */
export function Chooser({ session, isDisabled, onChoose, onDraw }: ChooserProps): VNode {
  const { texts, view } = session;
  const { grammar, strings } = texts.current.value;
  const source = useSignal<"room" | "drawn">(grammar.trim() ? "room" : "drawn");
  const isOwn = source.value === "room";
  const answer = useAnswer(
    "fittingProblems",
    isOwn ? { grammar, strings: strings.split("\n"), chosen: view.chosen.value } : null,
  );
  const fitting = answer.last?.value;

  function button({ label, exercise, needsOwnGrammar }: Offer): VNode {
    const problem = fitting?.find((problem) => areAlike(problem, exercise));
    return (
      <Button
        key={label}
        disabled={isDisabled || (isOwn ? !problem : needsOwnGrammar)}
        onClick={() => isOwn ? onChoose(problem!) : onDraw(exercise)}
      >
        {label}
      </Button>
    );
  }

  return (
    <>
      <div class="row">
        <Segmented
          label="What to practise on"
          value={source.value}
          options={SOURCES}
          onChange={(value) => source.value = value}
        />
        {isOwn && <StringPicker session={session} />}
      </div>
      <div class="exercises" aria-busy={answer.state === "working"}>
        {EXERCISES.map(({ heading, offers }) => (
          <div key={heading} role="group" aria-label={heading}>
            <span aria-hidden="true">{heading}</span>
            <div class="row">{offers.map(button)}</div>
          </div>
        ))}
      </div>
      <Unanswered answer={answer} />
      <p class="muted small">
        {!isOwn
          ? "A small grammar is drawn that is worth the exercise. The room’s own is left as it is."
          : fitting?.length === 0
          ? "No exercise fits: the room’s grammar cannot be read, or is too large to do by hand."
          : "A dimmed exercise does not fit this grammar, as a trace does not where the table has a conflict."}
      </p>
    </>
  );
}
