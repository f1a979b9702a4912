import type { VNode } from "preact";
import type { GivenProblem } from "../../core/problems/problem.ts";
import { useAnswer } from "../engine/use_answer.ts";
import { AnswerEditor } from "./answer_editor.tsx";
import { Checks, type ChecksProps } from "./checks.tsx";
import { Headline } from "./headline.tsx";
import { useGrade } from "./use_grade.ts";
import type { Workspace } from "./workspace.ts";

interface AttemptProps extends Pick<ChecksProps, "onExample"> {
  problem: GivenProblem;
  workspace: Workspace;
}

/** A problem's headline, editor and feedback, graded on this page. */
export function Attempt({ problem, workspace, onExample }: AttemptProps): VNode {
  const { graded, failure } = useGrade(problem, workspace);
  const text = problem.kind === "grammar" ? workspace.answer.value.grammar : problem.grammar;
  const grammar = useAnswer("readGrammar", text ?? "").last?.value.grammar;
  return (
    <div class="stack">
      {failure
        ? <p class="note bad" role="alert">{failure}</p>
        : <Headline {...{ graded, workspace, grammar }} />}
      <AnswerEditor {...{ problem, workspace, graded }} />
      <Checks {...{ graded, workspace, grammar, onExample }} />
    </div>
  );
}
