import { type Answer, type Grade, isUnfinished, nextCheck } from "../../core/problems/problem.ts";
import type { SheetProblem } from "../../core/problems/sheet.ts";
import { excerpt } from "../base/excerpt.ts";
import type { Mark } from "../sheet_protocol.ts";
import { starterOf } from "./sheets.ts";

/** A board holds up to 30 of each for every room. */
const PREVIEW_CHARACTERS = 240;
const MESSAGE_CHARACTERS = 240;

export type Standing = Pick<Mark, "status" | "score" | "unfinished" | "next" | "doubtLine">;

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
    doubtLine: grade.doubt?.line,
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
