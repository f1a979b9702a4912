import { attempt, Budget, OutOfBudget } from "../base/budget.ts";
import { StepClock } from "../base/clock.ts";
import type { Exercise } from "./exercise.ts";
import { SETTERS } from "./kinds/kinds.ts";
import {
  type Answer,
  type Fault,
  type GivenProblem,
  type Problem,
  PROBLEM_LIMITS,
} from "./problem.ts";
import { BadProblem, Setting } from "./setting.ts";
import { shapeFaults } from "./shape.ts";

export { BadProblem };

const SETTING_MS = 400;
/** A grade may list every field, and must stay small. */
const MOST_NAME_CHARACTERS = 12_000;

/** What can be seen quickly to be wrong with a problem. `rehearse` has the slower warnings. */
export function examine(problem: GivenProblem): Fault[] {
  try {
    return new StepClock().drive(() => setUp(problem, "vetted").faults);
  } catch (error) {
    if (error instanceof BadProblem) return error.faults;
    throw error;
  }
}

/**
 * Reads a problem afresh, or throws `BadProblem`. The engine keeps its analyses by the grammar's
 * object, so nothing that an earlier call worked out can save this one a step.
 */
export function setUp(
  given: GivenProblem,
  depth: "read" | "vetted",
): { exercise: Exercise; faults: Fault[] } {
  // JSON often has null for what is absent.
  const stated = Object.entries(given ?? {}).filter(([, value]) => value !== null);
  const problem = Object.fromEntries(stated) as unknown as GivenProblem;
  const faults = shapeFaults(problem);
  if (faults.some(({ severity }) => severity === "error")) throw new BadProblem(faults);
  const setting: Setting = new Setting(problem as Problem);
  setting.faults.push(...faults);

  const budget = new Budget(SETTING_MS);
  const exercise = attempt(() => {
    const exercise = SETTERS[setting.problem.kind](setting, budget);
    checkFields(exercise.fields, setting);
    if (depth === "vetted") exercise.vet?.(budget);
    return exercise;
  });
  if (exercise instanceof OutOfBudget) {
    setting.refuse("grammar", "The problem is too large to set.");
  }
  return { exercise, faults: setting.faults };
}

function checkFields(fields: string[], setting: Setting): void {
  if (fields.length > PROBLEM_LIMITS.fields || fields.join("").length > MOST_NAME_CHARACTERS) {
    setting.refuse("grammar", `The problem is too large to set: it has ${fields.length} cells.`);
  }
  if (new Set(fields).size < fields.length) {
    setting.refuse("grammar", "Two cells would have one name. Rename the symbols with spaces.");
  }
}

export function hasField(exercise: Exercise): (name: string) => boolean {
  const names = new Set(exercise.fields);
  return exercise.hasField ?? ((name) => names.has(name));
}

/** Other fields may be left from before the problem was corrected, and count for nothing. */
export function filledFields(exercise: Exercise, answer: Answer): Answer {
  if (typeof answer !== "object" || answer === null) {
    throw new TypeError(
      "Cannot grade the answer: it must be an object with a text for each field.",
    );
  }
  const isOwn = hasField(exercise);
  return Object.fromEntries(
    Object.entries(answer).filter(([name, text]) => {
      if (!isOwn(name)) return false;
      if (typeof text === "string") return text.trim() !== "";
      throw new TypeError(`Cannot grade the answer: the field "${name}" must hold a text.`);
    }),
  );
}
