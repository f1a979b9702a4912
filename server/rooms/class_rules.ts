// What a class allows its rooms to do and to see at this moment.
import type { SheetProblem } from "../../core/problems/sheet.ts";
import type { Role, RoomInfo } from "../protocol.ts";
import { exerciseOf } from "../storage/exercise.ts";
import type { ClassRecord, ClassSheet } from "../storage/store.ts";
import type { RoomRecords } from "./access.ts";

export function isClosed({ closesAt }: ClassRecord): boolean {
  return closesAt !== null && Date.now() >= closesAt;
}

export function takesNoEdits(record: ClassRecord): boolean {
  return record.frozen || isClosed(record);
}

export function mainProblem({ problems, mainId }: ClassSheet): SheetProblem | undefined {
  return problems.find(({ id, kind }) => id === mainId && kind === "grammar");
}

/** Whether students see the grade of whatever they have typed. */
export function isGradeShown(problem: SheetProblem, record: ClassRecord): boolean {
  return problem.open && (problem.feedback === "live" || isClosed(record));
}

/** The main problem, where results against its strings and its reference may be shown. */
export function comparedProblem(record: ClassRecord | null): SheetProblem | undefined {
  const main = record && mainProblem(record.sheet);
  return main && isGradeShown(main, record) ? main : undefined;
}

export function roomInfo({ room, class: record }: RoomRecords, role: Role): RoomInfo {
  const info = { title: room.title, role, viewKey: room.viewKey };
  if (!record) return info;
  const main = mainProblem(record.sheet);
  const { task, strings, mustBeUnambiguous } = exerciseOf(main?.open ? main : undefined);
  return {
    ...info,
    class: {
      title: record.sheet.title,
      task,
      strings,
      mustBeUnambiguous,
      frozen: takesNoEdits(record),
      announcement: record.announcement,
      handRaised: room.handRaisedAt !== null,
      ...role !== "viewer" && { roomCode: room.roomCode ?? undefined, members: room.members },
    },
  };
}
