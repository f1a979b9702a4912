import {
  type Answer,
  type Grade,
  isUnfinished,
  nextCheck,
  pointsFor,
} from "../../core/problems/problem.ts";
import type { SheetProblem } from "../../core/problems/sheet.ts";
import { excerpt } from "../base/excerpt.ts";
import type { Mark } from "../sheet_protocol.ts";
import { starterOf } from "./sheets.ts";

/** A board holds up to 30 of each for every room. */
const PREVIEW_CHARACTERS = 240;
const MESSAGE_CHARACTERS = 240;

export type Standing = Pick<Mark, "status" | "score" | "unfinished" | "next">;

export const BLANK_STANDING: Standing = {
  status: "empty",
  score: 0,
  unfinished: false,
  next: null,
};

export function standingOf(grade: Grade): Standing {
  const { status, score } = grade;
  const message = nextCheck(grade)?.message;
  // An excerpt may end inside a pair of backticks.
  const next = message && excerpt(message, MESSAGE_CHARACTERS);
  const isBalanced = !next || next.split("`").length % 2 === 1;
  return {
    status,
    score,
    unfinished: isUnfinished(grade),
    next: isBalanced ? next ?? null : `${next}\``,
  };
}

export function blankMark(problem: string): Mark {
  return {
    problem,
    ...BLANK_STANDING,
    settled: true,
    touched: false,
    preview: "",
    attempts: 0,
    editedAt: null,
  };
}

export function isTouched(problem: SheetProblem, answer: Answer): boolean {
  return Object.values(answer).some((text) => text.trim() !== "" && text !== starterOf(problem));
}

export function previewOf({ kind }: SheetProblem, answer: Answer): string {
  const text = kind === "grammar"
    ? answer.grammar ?? ""
    : Object.entries(answer).slice(0, PREVIEW_CHARACTERS / 4)
      .map(([field, text]) => `${field}: ${excerpt(text, PREVIEW_CHARACTERS)}`).join("\n");
  return excerpt(text, PREVIEW_CHARACTERS);
}

/** Of the settled marks, each rounded as it is shown. */
export function totalPoints(problems: SheetProblem[], marks: Mark[]): number {
  const hundredths = problems.map(({ id, points }) => {
    const mark = marks.find(({ problem }) => problem === id);
    return mark?.settled ? Math.round(100 * pointsFor(mark, points)) : 0;
  });
  return hundredths.reduce((sum, each) => sum + each, 0) / 100;
}
