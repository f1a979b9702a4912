import { attempt, Budget, finish, OutOfBudget, runSlice } from "../base/budget.ts";
import { StepClock } from "../base/clock.ts";
import { filledFields, setUp } from "./examine.ts";
import { type Exercise, type Marking, open, unmet } from "./exercise.ts";
import { code } from "./message.ts";
import { presented } from "./presented.ts";
import {
  type Answer,
  type Check,
  type GivenProblem,
  type Grade,
  PROBLEM_LIMITS,
} from "./problem.ts";

const MARKING_MS = 1000;
const NEARLY_ALL = 0.99;

/**
 * Says whether an answer solves a problem, and what to look at next if it does not. The result
 * depends on nothing but the two, however slow the machine. Any text may be typed in a field, but
 * a problem that cannot be set throws an error that names the place.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const problem = { kind: "grammar", reference: "S -> a S b | ε" };
 * const { status, checks } = grade(problem, { grammar: "S -> a S b | a b" });
 * assert.equal(status, "wrong");
 * assert.equal(checks[0].message, "Your grammar misses `ε`.");
 * ```
 */
export function grade(problem: GivenProblem, answer: Answer): Grade {
  return finish(grading(problem, answer));
}

/** `grade`, pausing with the grade so far, which is never "solved" and has no score yet. */
export function* grading(problem: GivenProblem, answer: Answer): Generator<Grade, Grade> {
  const clock = new StepClock();
  const { exercise } = clock.drive(() => setUp(problem, "vetted"));
  const filled = filledFields(exercise, answer);
  if (Object.keys(filled).length === 0) return { status: "empty", score: 0, checks: [] };

  const steps = marking(exercise, filled);
  for (;;) {
    const step = clock.drive(() => runSlice(steps));
    if (step.done) return finalGrade(step.value);
    const status = step.value.some(({ status }) => status === "unmet") ? "wrong" : "open";
    yield { status, score: 0, checks: presented(step.value) };
  }
}

function* marking(exercise: Exercise, answer: Answer): Generator<Check[], Marking> {
  const long = Object.keys(answer)
    .find((field) => field !== "grammar" && answer[field].length > PROBLEM_LIMITS.fieldText);
  if (long) {
    const message = `The field ${code(long)} holds far more text than any answer needs.`;
    return { checks: [unmet("reading", message, { fields: [long] })], score: 0 };
  }
  const marked = attempt(() => exercise.mark(answer, new Budget(MARKING_MS)));
  if (marked instanceof OutOfBudget) {
    return { checks: [open("reading", "The answer is too large to check.")], score: 0 };
  }
  return "checks" in marked ? marked : yield* marked;
}

function finalGrade({ checks, score, doubt }: Marking): Grade {
  if (checks.length === 0) return { status: "empty", score: 0, checks };
  const has = (status: Check["status"]) => checks.some((check) => check.status === status);
  const status = has("unmet") ? "wrong" : has("open") ? "open" : "solved";
  const partial = Math.min(Math.max(Math.round(score * 1e4) / 1e4, 0), NEARLY_ALL);
  return {
    status,
    score: status === "solved" ? 1 : partial,
    checks: presented(checks),
    ...doubt && { doubt },
  };
}
