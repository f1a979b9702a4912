// What a sheet of problems adds to the wire of protocol.ts.
import { type Answer, type Grade, pointsFor } from "../core/problems/problem.ts";
import type { SheetProblem } from "../core/problems/sheet.ts";

/**
 * Beside `grammar` and `strings`, a room's Y.Doc holds a Y.Text named `PROBLEM/FIELD` for each field
 * of an answer. No problem's id has a `~`: those are for practice outside a sheet.
 */
export const ANSWER_FIELD = /^([\w~-]{1,32})\/([^]{1,160})$/;

/** A sheet's main problem, the first grammar that it asks for, uses the room's two plain fields. */
export function fieldName(problem: string, field: string, mainId: string | null): string {
  return problem === mainId ? field : `${problem}/${field}`;
}

/** What is graded of a problem's fields: not the blank ones, nor the pair's own test strings. */
export function gradedPart(fields: Answer): Answer {
  const entries = Object.entries(fields).filter(([name, text]) => name !== "strings" && text);
  return Object.fromEntries(entries.sort(([a], [b]) => a < b ? -1 : 1));
}

/** A short name for a text, by which a result says what it belongs to. */
export function fingerprintOf(text: string): string {
  let first = 0x811c9dc5;
  let second = text.length;
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul((second << 5 | second >>> 27) ^ text.charCodeAt(i), 0x9e3779b1);
  }
  return `${(first >>> 0).toString(36)}.${(second >>> 0).toString(36)}`;
}

export function answerFingerprint(fields: Answer): string {
  return fingerprintOf(JSON.stringify(gradedPart(fields)));
}

/** A problem as its students see it. `number` is its place on the whole sheet, from 1. */
export type ShownProblem = Omit<SheetProblem, "reference" | "open"> & { number: number };

/** A sheet as one of its rooms is told it. It holds no reference and no unopened problem. */
export interface RoomSheet {
  intro: string;
  problems: ShownProblem[];
  /** How many more problems there are, not yet opened. */
  unopened: number;
  /** See `fieldName`. */
  mainId: string | null;
  closesAt: number | null;
  /** Once closed, nothing more is saved, and every grade is shown. */
  closed: boolean;
  /** Somebody started it for themselves, and no teacher is watching. */
  practice: boolean;
  /** Its students come from Canvas or Moodle. */
  inCourse?: true;
}

/** All that a room may know of its grade for one problem. It replaces what was said before. */
export interface RoomGrade {
  problem: string;
  /** How often the pair has pressed Check on a changed answer. */
  attempts: number;
  /** Absent while the teacher puts the grade off, and before the first Check. */
  graded?: {
    /** `answerFingerprint` of the answer that was graded. */
    fingerprint: string;
    grade: Grade;
    /** False while more is being worked out. */
    settled: boolean;
  };
}

/** Only a socket that subscribes with `sheet: true` gets these. */
export type SheetMessage =
  /** Sent on subscribing, and whenever it changes. `now` lets the page correct for its own clock. */
  | { type: "sheet"; sheet: RoomSheet; now: number }
  | { type: "grade"; grade: RoomGrade };

/** One pair's standing on one problem, for staff. */
export interface Mark extends Pick<Grade, "status" | "score"> {
  problem: string;
  /** False while the grade is still being worked out. The rest may then be an earlier answer's. */
  settled: boolean;
  /** Whether the answer is anything but blank or the starter. */
  touched: boolean;
  /** All that is typed is right so far, and the rest is still to come. */
  unfinished: boolean;
  /** What the pair should look at next; symbols stand between backticks. */
  next: string | null;
  /** Present where the grade is only that of the grammar "as read": the line that is in doubt. */
  doubtLine?: number;
  /** The answer's first lines. */
  preview: string;
  attempts: number;
  editedAt: number | null;
}

/** The problem's mark among these, or one that says that there is none yet. */
export function markFor(marks: readonly Mark[], problem: string): Mark {
  return marks.find((mark) => mark.problem === problem) ?? {
    problem,
    status: "empty",
    score: 0,
    settled: false,
    touched: false,
    unfinished: false,
    next: null,
    preview: "",
    attempts: 0,
    editedAt: null,
  };
}

/** Each problem's points are rounded as they are shown, and only then added. */
export function totalPoints(problems: readonly SheetProblem[], marks: readonly Mark[]): number {
  const each = problems.map(({ id, points }) =>
    Math.round(100 * pointsFor(markFor(marks, id), points))
  );
  return each.reduce((sum, hundredths) => sum + hundredths, 0) / 100;
}

export function mostPoints(problems: readonly Pick<SheetProblem, "points">[]): number {
  return problems.reduce((sum, { points }) => sum + Math.round(100 * points), 0) / 100;
}

/** Only a feed that is opened with `marks=1` gets these: all at first, then those that changed. */
export interface MarksMessage {
  type: "marks";
  rooms: { id: string; marks: Mark[] }[];
}

/** `PATCH /api/classes/:id/problems/:problem`. With `panels: null` the default holds again. */
export type ProblemChange =
  & Partial<Pick<SheetProblem, "open" | "feedback" | "showValues" | "points">>
  & { panels?: string[] | null };
