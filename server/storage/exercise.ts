// A class may be one exercise: so the API still takes it, and so schema 1 stored it.
import { PROBLEM_DEFAULTS, type SheetProblem } from "../../core/problems/sheet.ts";
import type { ClassInfo, Exercise } from "../protocol.ts";
import type { ClassSheet } from "./store.ts";

export type WholeExercise = Pick<ClassInfo, keyof Exercise>;

/** An exercise's task is plain text, and it is the only problem of its sheet. */
export const BLANK_EXERCISE: SheetProblem = {
  ...PROBLEM_DEFAULTS,
  id: "grammar-1",
  kind: "grammar",
  taskFormat: "text",
};

/** The problem, with those of the exercise's fields that are given. */
export function withExercise(problem: SheetProblem, given: Partial<WholeExercise>): SheetProblem {
  const before = exerciseOf(problem);
  const {
    task = before.task,
    grammar = before.grammar,
    strings = before.strings,
    reference = before.reference,
    mustBeUnambiguous = before.mustBeUnambiguous,
  } = given;
  const others = problem.require?.filter((each) => each !== "unambiguous") ?? [];
  return {
    ...problem,
    task,
    grammar,
    strings,
    reference: reference?.trim() ? reference : undefined,
    require: mustBeUnambiguous ? ["unambiguous", ...others] : others,
  };
}

export function exerciseOf(problem?: SheetProblem): WholeExercise {
  const { task = "", grammar = "", strings = [], reference = null, require = [] } = problem ?? {};
  return { task, grammar, strings, reference, mustBeUnambiguous: require.includes("unambiguous") };
}

export function sheetOfExercise(title: string, exercise: Partial<WholeExercise>): ClassSheet {
  const problems = [withExercise(BLANK_EXERCISE, exercise)];
  return {
    title,
    intro: "",
    problems,
    mainId: problems[0].id,
    formerStarters: [],
    practice: false,
  };
}
