import { Budget } from "../base/budget.ts";
import { StepClock } from "../base/clock.ts";
import { filledFields, hasField, setUp } from "./examine.ts";
import type { Form } from "./form.ts";
import { type Answer, type GivenProblem, PROBLEM_LIMITS } from "./problem.ts";

/** The limits on problems and fields keep all work far below this. */
const AMPLE_MS = 60_000;

/** What to draw for a problem, given what is typed so far. Throws `BadProblem`. */
export function formOf(problem: GivenProblem, answer: Answer = {}): Form {
  return new StepClock().drive(() => {
    const { exercise } = setUp(problem, "read");
    const cut = Object.entries(filledFields(exercise, answer))
      .map(([field, text]) => [field, text.slice(0, PROBLEM_LIMITS.fieldText)]);
    return exercise.form(Object.fromEntries(cut), new Budget(AMPLE_MS));
  });
}

/** The engine's own answer. Where it has no solution, `rehearse` warns. Throws `BadProblem`. */
export function solutionOf(problem: GivenProblem): Answer {
  return new StepClock().drive(() =>
    setUp(problem, "vetted").exercise.solution(new Budget(AMPLE_MS))
  );
}

/** The fields of an untouched form, and a test for any field that an answer may have. */
export function fieldsOf(problem: GivenProblem): { fields: string[]; has(name: string): boolean } {
  const { exercise } = new StepClock().drive(() => setUp(problem, "read"));
  return { fields: exercise.fields, has: hasField(exercise) };
}
