import { isUnfinished, nextCheck } from "../../../core/problems/problem.ts";
import type { SheetProblem } from "../../../core/problems/sheet.ts";
import type { Graded } from "../graded.ts";

export interface Standing {
  state: "empty" | "waiting" | "unfinished" | "wrong" | "open" | "solved" | "changed";
  title: string;
  /** Symbols stand between backticks. */
  note: string;
}

export interface Situation {
  graded?: Graded;
  feedback: SheetProblem["feedback"];
  isBlank: boolean;
  /** Whether the answer is no longer the one that was graded. */
  hasChanged: boolean;
}

const UNGRADED: Record<Situation["feedback"], Omit<Standing, "state">> = {
  live: { title: "Checking…", note: "Your answer is checked as you work." },
  check: { title: "Not checked yet", note: "Press Check when you want your answer graded." },
  closing: {
    title: "Graded after closing",
    note: "What stands here when the class closes is your answer.",
  },
};

/** What the headline says. */
export function standingOf({ graded, feedback, isBlank, hasChanged }: Situation): Standing {
  const { title, note } = UNGRADED[feedback];
  if (isBlank || (graded?.grade.status === "empty" && !hasChanged)) {
    return { state: "empty", title: "Not started", note };
  }
  if (!graded || graded.grade.status === "empty") return { state: "waiting", title, note };

  const { grade, settled } = graded;
  const message = (nextCheck(grade) ?? grade.checks[0])?.message ?? "";
  if (hasChanged && feedback === "check") {
    const then = grade.status === "solved" ? "It was solved then." : `Then: ${message}`;
    return { state: "changed", title: "Changed since the last check", note: then };
  }
  const { doubt } = grade;
  if (grade.status === "solved") {
    return doubt
      ? { state: "solved", title: "Solved as read", note: `Line ${doubt.line}: ${doubt.message}` }
      : { state: "solved", title: "Solved", note: message };
  }
  if (grade.status === "open") {
    return settled
      ? { state: "open", title: "Not confirmed", note: message }
      : { state: "waiting", title: "Checking…", note: "No mistake has been found so far." };
  }
  return isUnfinished(grade)
    ? { state: "unfinished", title: "Not finished yet", note: message }
    : { state: "wrong", title: `Not solved ${doubt ? "as read" : "yet"}`, note: message };
}
