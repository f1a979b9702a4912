import { useMemo } from "preact/hooks";
import { type GivenProblem, withoutValues } from "../../core/problems/problem.ts";
import { answerFingerprint, gradedPart } from "../../server/sheet_protocol.ts";
import { useAnswer } from "../engine/use_answer.ts";
import type { Graded } from "./graded.ts";
import type { Workspace } from "./workspace.ts";

interface OwnGrade {
  graded?: Graded;
  /** Why there will be no grade, if there will be none. */
  failure?: string;
}

/** Grades a workspace's answer in a worker, again after each edit. */
export function useGrade(
  problem: GivenProblem & { showValues?: boolean },
  workspace: Workspace,
): OwnGrade {
  const answer = gradedPart(workspace.answer.value);
  const { last, state, isCurrent } = useAnswer("problemGrade", { problem, answer }, {
    lane: "verdict",
  });
  const isDone = state === "done";
  const hasFailed = state !== "done" && state !== "working";
  return useMemo(() => {
    if (hasFailed) return { failure: "This answer could not be graded in the browser." };
    if (!last) return {};
    if ("faults" in last.value) return { failure: last.value.faults[0].message };
    const grade = problem.showValues === false ? withoutValues(last.value) : last.value;
    // Only an answer to the present question is known to be whole.
    const settled = isCurrent ? isDone : grade.status !== "open";
    return { graded: { fingerprint: answerFingerprint(last.input.answer), grade, settled } };
  }, [last, isDone, isCurrent, hasFailed]);
}
