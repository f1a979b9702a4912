import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { contentKey, type GivenProblem } from "../../core/problems/problem.ts";
import type { SheetProblem } from "../../core/problems/sheet.ts";
import { Attempt } from "./attempt.tsx";
import { TaskText } from "./task_text.tsx";
import { Workspace } from "./workspace.ts";

interface TrialProps {
  /** With its reference. It may be one that cannot be set: then the reason is shown. */
  problem: GivenProblem & Partial<Pick<SheetProblem, "taskFormat" | "showValues">>;
}

/** A problem with its task, as a student meets it. Nothing is kept; a correction keeps the answer. */
export default function Trial({ problem }: TrialProps): VNode {
  const starter = problem.kind === "grammar" ? problem.grammar ?? "" : "";
  const workspace = useMemo(
    () => Workspace.local({ grammar: starter }),
    [problem.id, problem.kind, starter],
  );
  useEffect(() => () => workspace.destroy(), [workspace]);
  return (
    <div class="stack">
      <TaskText text={problem.task ?? ""} format={problem.taskFormat} />
      <Attempt key={contentKey(problem)} {...{ problem, workspace }} />
    </div>
  );
}
