import { type ClassInfo, type ClassInvitation, type ClassLinks, PAGES } from "../protocol.ts";
import { mainProblem } from "../rooms/class_rules.ts";
import { exerciseOf } from "../storage/exercise.ts";
import type { ClassRecord } from "../storage/store.ts";

/** For staff only: it holds the references. */
export function classInfo(origin: string, record: ClassRecord): ClassInfo {
  const { sheet, revision, joinCode, frozen, announcement, closesAt } = record;
  const { title, intro, problems } = sheet;
  return {
    title,
    intro,
    problems,
    revision,
    ...exerciseOf(mainProblem(sheet)),
    joinCode,
    joinUrl: origin + PAGES.join(joinCode),
    frozen,
    announcement,
    closesAt,
    ...sheet.inCourse && { inCourse: true },
  };
}

/** What a join code shows before it is used. */
export function invitation({ id, sheet }: ClassRecord): ClassInvitation {
  const [only, second] = sheet.problems;
  const isExercise = !second && only?.open && only.taskFormat === "text";
  return { id, title: sheet.title, task: isExercise ? only.task ?? "" : "" };
}

export function classLinks(origin: string, { id, staffKey, joinCode }: ClassRecord): ClassLinks {
  return {
    id,
    staffKey,
    joinCode,
    boardUrl: origin + PAGES.board(id, staffKey),
    joinUrl: origin + PAGES.join(joinCode),
  };
}
