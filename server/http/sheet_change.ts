import type { Context } from "hono";
import { contentKey, type Fault } from "../../core/problems/problem.ts";
import { completeProblems, type SheetProblem } from "../../core/problems/sheet.ts";
import { Refusal } from "../base/refusal.ts";
import { withProblems } from "../classes/sheets.ts";
import { mainProblem } from "../rooms/class_rules.ts";
import { BLANK_EXERCISE, withExercise } from "../storage/exercise.ts";
import type { ClassSheet } from "../storage/store.ts";
import type { Api } from "./api.ts";
import { checkTextLimits } from "./bodies.ts";
import type { Env } from "./caller.ts";
import type { SheetChange } from "./sheet_bodies.ts";

export function faultIn(subject: string, { field, line, column, message }: Fault): Refusal {
  const place = `"${field}", line ${line}, column ${column}`;
  return new Refusal("bad_request", `${subject} cannot be set. In ${place}: ${message}`);
}

/** The sheet after a request's changes, which are refused whole if a problem has an error. */
export async function changedSheet(
  api: Api,
  context: Context<Env>,
  before: ClassSheet,
  change: SheetChange,
): Promise<ClassSheet> {
  const { title = before.title, intro = before.intro, problems: given } = change;
  const { task, grammar, strings, reference, mustBeUnambiguous } = change;
  const exercise = { task, grammar, strings, reference, mustBeUnambiguous };
  const isNew = before.title === "";
  const hasExercise = Object.values(exercise).some((part) => part !== undefined);

  async function errorsIn(problem: SheetProblem): Promise<Fault[]> {
    checkTextLimits({ grammar: problem.grammar ?? "", strings: problem.strings?.join("\n") ?? "" });
    checkTextLimits({ grammar: problem.reference ?? "", strings: "" });
    const isKnown = before.problems.some((each) => contentKey(each) === contentKey(problem));
    return isKnown ? [] : await api.examine(context, "teaching", problem);
  }

  // A program may send back all that it was told of a class. One that copies an exercise knows only
  // the exercise's fields; for any other, the problems say it all.
  const copiesExercise = isNew && hasExercise && given?.length === 1 &&
    given[0].taskFormat === "text";
  if (given && !copiesExercise) {
    const problems = completeProblems(given, before.problems);
    for (const [at, problem] of problems.entries()) {
      const [fault] = await errorsIn(problem);
      if (fault) throw faultIn(`Problem ${at + 1}`, fault);
    }
    return withProblems({ ...before, title, intro }, problems);
  }
  if (!hasExercise && !isNew) return { ...before, title, intro };

  const main = isNew ? BLANK_EXERCISE : mainProblem(before);
  if (!main) throw new Refusal("bad_request", 'This sheet asks for no grammar. Send "problems".');
  const changed = withExercise(main, exercise);
  // Of an exercise only the reference has to be right, and that only in its form.
  checkTextLimits({ grammar: changed.grammar ?? "", strings: changed.strings?.join("\n") ?? "" });
  if (changed.reference !== undefined && changed.reference !== main.reference) {
    const errors = await errorsIn({ ...BLANK_EXERCISE, reference: changed.reference });
    const fault = errors.find(({ field }) => field === "reference");
    if (fault) {
      const place = `Line ${fault.line}, column ${fault.column}: ${fault.message}`;
      throw new Refusal("bad_request", `The reference grammar cannot be read. ${place}`);
    }
  }
  const problems = isNew
    ? [changed]
    : before.problems.map((each) => each === main ? changed : each);
  return withProblems({ ...before, title, intro }, problems);
}
