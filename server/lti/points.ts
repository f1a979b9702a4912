// What the gradebook should say of a student. It rests only on what is stored.
import type { Grade } from "../../core/problems/problem.ts";
import type { SheetProblem } from "../../core/problems/sheet.ts";
import { finishedGrade, taskOf } from "../analysis/live_grade.ts";
import type { Desks } from "../classes/desks.ts";
import type { Score } from "../lti_protocol.ts";
import { isClosed, isGradeShown } from "../rooms/class_rules.ts";
import type { Node } from "../rooms/node.ts";
import { type Mark, markFor, mostPoints, totalPoints } from "../sheet_protocol.ts";
import type { ClassRecord } from "../storage/store.ts";

/** What a room's students may know of its points. No part depends on a grade that is put off. */
export interface RoomPoints {
  released: number;
  /** With full points for each answer whose grade they may not see yet. */
  atMost: number;
  isTouched: boolean;
  /** False if some grading failed, and is to be tried again. */
  isFinal: boolean;
}

/** The grade of the answer that was last checked, which is all that the pair has been told. */
async function checkedGrade(
  { store, lanes }: Node,
  problem: SheetProblem,
  room: { id: string; classId: string },
  signal: AbortSignal,
): Promise<Pick<Grade, "score"> | null> {
  const answer = await store.checks.lastAnswer(room.id, problem.id);
  if (!answer) return null;
  const task = taskOf(problem, answer);
  const stored = (await store.cards.get(room.id))?.card?.marks.find((each) =>
    each.mark.settled && each.answerKey === task.answerKey && each.problemKey === task.problem.key
  );
  return stored?.mark ??
    await finishedGrade(lanes, task, { address: room.classId, id: room.id }, signal);
}

/** Grades the room first if its card lags. Null if the room is gone. */
export async function roomPoints(
  node: Node,
  desks: Desks,
  record: ClassRecord,
  id: string,
  signal: AbortSignal,
): Promise<RoomPoints | null> {
  const card = await desks.finished(id, record, signal);
  if (!card) return null;
  const { problems } = record.sheet;
  const released: Mark[] = [];
  const withheld: Mark[] = [];
  let isFinal = true;
  for (const problem of problems) {
    const mark = markFor(card.marks, problem.id);
    let grade: Pick<Grade, "score"> | null = null;
    if (isGradeShown(problem, record)) {
      if (mark.settled) grade = mark;
      else isFinal = false;
    } else if (problem.open && problem.feedback === "check") {
      grade = await checkedGrade(node, problem, { id, classId: record.id }, signal).catch(() => {
        isFinal = false;
        return null;
      });
    }
    if (grade) released.push({ ...mark, score: grade.score });
    else if (mark.touched) withheld.push({ ...mark, score: 1 });
  }
  return {
    released: totalPoints(problems, released),
    atMost: totalPoints(problems, [...released, ...withheld]),
    isTouched: card.marks.some(({ touched }) => touched),
    isFinal,
  };
}

/**
 * The released points of the student's best room. Putting a grade off again takes nothing back: a
 * score falls only as far as is certain. Until closing, neither a blank sheet nor a first 0 is sent.
 */
export function scoreDue(
  record: ClassRecord,
  rooms: RoomPoints[],
  before: Score | null,
): Score | null {
  const most = mostPoints(record.sheet.problems);
  const counted = rooms.filter(({ isTouched }) => isTouched || isClosed(record));
  if (most === 0 || counted.length === 0) return before;
  const points = Math.max(
    ...counted.flatMap(({ released, atMost }) => [released, Math.min(before?.points ?? 0, atMost)]),
  );
  const isKnownZero = isClosed(record) && counted.every(({ isFinal }) => isFinal);
  return before || points > 0 || isKnownZero ? { points, most } : null;
}
