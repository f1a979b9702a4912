// A class's sheet: how it is corrected, and what its students are shown of it.
import type { SheetProblem } from "../../core/problems/sheet.ts";
import { digest } from "../base/cache.ts";
import { isClosed } from "../rooms/class_rules.ts";
import type { RoomSheet } from "../sheet_protocol.ts";
import type { ClassRecord, ClassSheet } from "../storage/store.ts";

const MOST_FORMER_STARTERS = 300;

export const BLANK_SHEET: ClassSheet = {
  title: "",
  intro: "",
  problems: [],
  mainId: null,
  formerStarters: [],
  practice: false,
};

export function starterOf({ kind, grammar = "" }: SheetProblem): string {
  return kind === "grammar" ? grammar : "";
}

export function isFormerStarter(sheet: ClassSheet, problem: string, text: string): boolean {
  return sheet.formerStarters.includes(digest(problem, text));
}

export function withProblems(sheet: ClassSheet, problems: SheetProblem[]): ClassSheet {
  const corrected = sheet.problems.filter((before) =>
    starterOf(before) !== "" &&
    !problems.some((now) => now.id === before.id && starterOf(now) === starterOf(before))
  ).map((before) => digest(before.id, starterOf(before)));
  return {
    ...sheet,
    problems,
    mainId: sheet.mainId ?? problems.find(({ kind }) => kind === "grammar")?.id ?? null,
    formerStarters: [...new Set([...sheet.formerStarters, ...corrected])].slice(
      -MOST_FORMER_STARTERS,
    ),
  };
}

/** Null where the main problem has become one of another kind, whose fields are not the plain two. */
export function mainIdOf({ problems, mainId }: ClassSheet): string | null {
  return problems.some(({ id, kind }) => id === mainId && kind === "grammar") ? mainId : null;
}

/** Equal while the class's grades, and what is shown of them, rest on the same. It begins with the revision. */
export function basisOf(record: ClassRecord): string {
  return `${record.revision} ${isClosed(record)}`;
}

export function roomSheet(record: ClassRecord): RoomSheet {
  const { sheet, closesAt } = record;
  const problems = sheet.problems.flatMap(({ reference: _, open, ...problem }, index) =>
    open ? [{ ...problem, number: index + 1 }] : []
  );
  const mainId = mainIdOf(sheet);
  return {
    intro: sheet.intro,
    problems,
    unopened: sheet.problems.length - problems.length,
    mainId: problems.some(({ id }) => id === mainId) ? mainId : null,
    closesAt,
    closed: isClosed(record),
    practice: sheet.practice,
    ...sheet.inCourse && { inCourse: true },
  };
}
