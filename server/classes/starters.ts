import type { SheetProblem } from "../../core/problems/sheet.ts";
import { GRAMMAR_FIELD } from "../protocol.ts";
import type { RoomDocument } from "../rooms/document.ts";
import type { Node } from "../rooms/node.ts";
import type { Room } from "../rooms/room.ts";
import { logOwner } from "../rooms/room_log.ts";
import { rewriting, seedUpdate } from "../rooms/updates/writing.ts";
import { fieldName } from "../sheet_protocol.ts";
import type { ClassSheet } from "../storage/store.ts";
import { isFormerStarter, mainIdOf, starterOf } from "./sheets.ts";
import type { Answer } from "../../core/problems/problem.ts";

const NO_FIELDS: Answer = {};

/** All that a room has typed for the problem. It is the same object until that changes. */
export function fieldsFor({ id }: SheetProblem, sheet: ClassSheet, document: RoomDocument): Answer {
  return id === mainIdOf(sheet) ? document.text : document.answers.get(id) ?? NO_FIELDS;
}

/** By field, the starters of open problems that a room lacks, or holds untouched as they were. */
export function startersDue(sheet: ClassSheet, document: RoomDocument): Record<string, string> {
  return Object.fromEntries(sheet.problems.flatMap((problem) => {
    if (!problem.open || problem.kind !== "grammar") return [];
    const name = fieldName(problem.id, GRAMMAR_FIELD, mainIdOf(sheet));
    const text = fieldsFor(problem, sheet, document)[GRAMMAR_FIELD] ?? "";
    const isDue = text !== starterOf(problem) &&
      (document.isUnused(name) || isFormerStarter(sheet, problem.id, text));
    return isDue ? [[name, starterOf(problem)]] : [];
  }));
}

/**
 * Writes the starters that are due, and gives whether none is left. Several nodes may try at once:
 * the store takes only an update that was made from the whole log.
 */
export async function handOutStarters(node: Node, room: Room, sheet: ClassSheet): Promise<boolean> {
  const { id, document, log } = room;
  const due = startersDue(sheet, document);
  if (Object.keys(due).length === 0) return true;
  if (!log.isSaved) return false;
  const { sequence } = log;
  const update = Object.keys(due).every((name) => document.isUnused(name))
    ? seedUpdate(due)
    : await node.turns.run(logOwner(id), rewriting(document.encode(), due), false);
  if (!await node.store.log.appendAfter(id, sequence, update)) return false;
  node.hints.tellOthers("room", id, { type: "appended", sequence: sequence + 1 });
  await log.catchUpTo(sequence + 1);
  return true;
}
