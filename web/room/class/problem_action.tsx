import type { VNode } from "preact";
import { gradedPart, type ShownProblem } from "../../../server/sheet_protocol.ts";
import type { Graded } from "../../answers/graded.ts";
import type { Workspace } from "../../answers/workspace.ts";
import type { Session } from "../../session/session.ts";
import { Button } from "../../ui/button.tsx";
import { toast } from "../../ui/toast.tsx";
import { counted } from "../../ui/wording.ts";

interface ProblemActionProps {
  session: Session;
  problem: ShownProblem;
  workspace: Workspace;
  graded?: Graded;
  attempts: number;
}

/** What there is to do at the end of the headline: to check the answer, or to go on. */
export function ProblemAction(
  { session, problem, workspace, graded, attempts }: ProblemActionProps,
): VNode {
  const { sheet, connection, canType, view } = session;
  const { problems, closed } = sheet.told.value!;
  const isGraded = graded?.fingerprint === workspace.fingerprint.value;
  const next = problems[problems.indexOf(problem) + 1];

  function check(): void {
    if (!connection.synced.value) return toast("Check needs the connection. Your answer is kept.");
    if (Object.keys(gradedPart(workspace.answer.value)).length === 0) {
      return toast("There is nothing to check yet.");
    }
    if (isGraded) return toast("This answer has been checked already.");
    connection.send({ type: "check", problem: problem.id });
  }

  function goOn(): void {
    view.following.value = null;
    sheet.wanted.value = next.id;
  }

  const isChecked = problem.feedback === "check" && !closed;
  return (
    <div class="problem-action">
      {isGraded && graded.grade.status === "solved" && next
        ? <Button kind="primary" onClick={goOn}>Next problem</Button>
        : isChecked && canType.value && <Button kind="primary" onClick={check}>Check</Button>}
      {isChecked && (
        <small class="muted">
          {attempts === 0 ? "No attempt yet" : counted(attempts, "attempt")}
        </small>
      )}
    </div>
  );
}
