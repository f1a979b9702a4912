import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Problem } from "../../../core/problems/problem.ts";
import { Attempt } from "../../answers/attempt.tsx";
import { TaskText } from "../../answers/task_text.tsx";
import { Unanswered, Waiting } from "../../engine/answer_view.tsx";
import type { Exercise } from "../../engine/answers/practice.ts";
import { ask } from "../../engine/ask.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { Button } from "../../ui/button.tsx";
import { problemTitle } from "../../ui/problem_title.ts";
import { complain } from "../../ui/toast.tsx";
import { Conclusion } from "../conclusion.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Chooser } from "./chooser.tsx";
import { exerciseOf } from "./exercises.ts";
import css from "./practice.css" with { type: "text" };
import { practiceOf } from "./practice.ts";

adoptStyle(css);

export default function PracticePanel({ session }: PanelProps): VNode {
  const practice = practiceOf(session);
  const { workspace, stored, replaced } = practice;
  const reading = useAnswer("storedProblem", stored.value || null);
  const problem = reading.last?.value;
  const isChoosing = useSignal(false);
  const isDrawing = useSignal(false);
  const isDisabled = !workspace.editable.value;
  const showsProblem = problem && !isChoosing.value;

  // The button that led here is gone, and the keyboard must not be stranded.
  const root = useRef<HTMLDivElement>(null);
  const hasActed = useRef(false);
  useLayoutEffect(() => {
    if (hasActed.current && document.activeElement === document.body) root.current!.focus();
  }, [showsProblem]);
  function showChooser(isShown: boolean): void {
    hasActed.current = true;
    isChoosing.value = isShown;
  }

  function begin(problem: Problem): void {
    practice.begin(problem);
    showChooser(false);
  }

  async function draw(like: Exercise): Promise<void> {
    if (isDrawing.value) return;
    isDrawing.value = true;
    const seed = Math.floor(Math.random() * 2 ** 30);
    const drawn = await ask("drawnProblem", { like: exerciseOf(like), seed }).catch(complain);
    isDrawing.value = false;
    if (drawn) begin(drawn);
  }

  return (
    <div class="stack practice" ref={root} tabIndex={-1} aria-busy={isDrawing.value}>
      <Unanswered answer={reading} />
      {showsProblem
        ? (
          <>
            <div class="stack tight">
              <div class="row">
                <h2>{problemTitle(problem)}</h2>
                <div class="row end">
                  {replaced.value && (
                    <Button
                      kind="quiet"
                      icon="previous"
                      disabled={isDisabled}
                      onClick={() => practice.bringBack()}
                    >
                      Last one
                    </Button>
                  )}
                  <Button disabled={isDisabled} onClick={() => draw(problem)}>Another one</Button>
                  <Button onClick={() => showChooser(true)}>All exercises</Button>
                </div>
              </div>
              <TaskText text={problem.task ?? ""} format="text" />
            </div>
            <Attempt key={reading.last!.input} {...{ problem, workspace }} />
          </>
        )
        : !reading.last && reading.state === "working"
        ? <Waiting />
        : (
          <>
            <Conclusion>
              {session.watching.value
                ? "Choose an exercise. It is checked as you work, and stays on this page alone."
                : "Choose an exercise. It is checked as you work, and all in the room share it."}
            </Conclusion>
            <Chooser {...{ session, isDisabled }} onChoose={begin} onDraw={draw} />
            {problem && (
              <div>
                <Button icon="previous" onClick={() => showChooser(false)}>
                  Go on with the present one
                </Button>
              </div>
            )}
            {problem === null && <p class="note warn">The room’s last problem cannot be read.</p>}
          </>
        )}
    </div>
  );
}
