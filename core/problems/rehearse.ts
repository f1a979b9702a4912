import { finish } from "../base/budget.ts";
import { examine } from "./examine.ts";
import { solutionOf } from "./form_of.ts";
import { grading } from "./grading.ts";
import { partsOf } from "./message.ts";
import { type Fault, type GivenProblem, type Grade, nextCheck } from "./problem.ts";

/** Tries a problem as students will, and warns the teacher. It adds to what `examine` says. */
export function rehearse(problem: GivenProblem): Fault[] {
  return finish(rehearsing(problem));
}

/** `rehearse`, pausing between slices of work. */
export function* rehearsing(problem: GivenProblem): Generator<unknown, Fault[]> {
  if (examine(problem).some(({ severity }) => severity === "error")) return [];
  const faults: Fault[] = [];
  const warn = (field: Fault["field"], message: string, line = 1) =>
    faults.push({ severity: "warning", field, line, column: 1, message });
  const { kind, grammar, reference } = problem;

  if (kind !== "grammar") {
    if ((yield* grading(problem, solutionOf(problem))).status !== "solved") {
      warn("grammar", "Twintree found no solution of this problem. It may have none.");
    }
    return faults;
  }
  const own = yield* grading(problem, { grammar: reference ?? "" });
  if (own.status === "wrong" || own.status === "open") {
    const fault = own.status === "wrong" ? "fails" : "is not known to solve";
    const message = `The reference ${fault} its own problem. As an answer it gets: ${remark(own)}`;
    warn("reference", message, nextCheck(own)!.range?.line);
  }
  if ((yield* grading(problem, { grammar: grammar ?? "" })).status === "solved") {
    warn("grammar", "The starter already solves the problem.");
  }
  return faults;
}

function remark(grade: Grade): string {
  return partsOf(nextCheck(grade)!.message)
    .map(({ text, isCode }) => isCode ? `“${text}”` : text).join("");
}
