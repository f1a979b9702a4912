import { setProblem } from "../analysis/live_grade.ts";
import type { MarkedCard, RoomCard } from "../protocol.ts";
import { type Mark, markFor } from "../sheet_protocol.ts";
import type { CardedRoom, ClassRecord, StoredCard } from "../storage/store.ts";
import { basisOf } from "./sheets.ts";

const NOT_ANALYSED: StoredCard["findings"] = {
  grammar: "",
  verdict: { kind: "unknown", clearUpTo: -1 },
  tests: { passed: 0, total: 0, failing: [] },
};

export function roomCard({ room, card }: CardedRoom, present: string[]): RoomCard {
  const { id, members, roomCode, editedAt, handRaisedAt, handProblem } = room;
  const findings = card?.findings ?? NOT_ANALYSED;
  const name = members.join(", ");
  return {
    id,
    name,
    roomCode: roomCode ?? "",
    present,
    ...findings,
    editedAt,
    handRaisedAt,
    handProblem,
  };
}

/** One for each problem. Those made before an edit, or a correction of their problem, are not settled. */
export function marksOf({ room, card }: CardedRoom, { sheet }: ClassRecord): Mark[] {
  const isBehind = (card?.sequence ?? 0) < room.sequence;
  return sheet.problems.map((problem) => {
    const stored = card?.marks.find(({ mark }) => mark.problem === problem.id);
    if (!stored) return markFor([], problem.id);
    return !isBehind && stored.problemKey === setProblem(problem).key
      ? stored.mark
      : { ...stored.mark, settled: false };
  });
}

export function markedCard(carded: CardedRoom, record: ClassRecord, present: string[]): MarkedCard {
  return { ...roomCard(carded, present), marks: marksOf(carded, record) };
}

/** A card that a room has announced is ahead of the stored one, until that has caught up. */
export function newerCard(
  announced: StoredCard | null | undefined,
  stored: StoredCard | null,
): StoredCard | null {
  if (!announced || !stored) return announced ?? stored;
  const lead = announced.sequence - stored.sequence ||
    parseInt(announced.basis) - parseInt(stored.basis);
  return lead > 0 || (lead === 0 && !stored.settled) ? announced : stored;
}

/** A card lags while its room is being edited, after a correction, and if a node died too soon. */
export function isStale({ room, card }: CardedRoom, record: ClassRecord): boolean {
  return !card?.settled || card.sequence < room.sequence || card.basis !== basisOf(record);
}
