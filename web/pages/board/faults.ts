import type { MarkedCard } from "../../../server/protocol.ts";
import { markFor } from "../../../server/sheet_protocol.ts";
import { standingOf } from "./standing.ts";

/** The rooms that are told the same about one problem. */
export interface FaultGroup {
  key: string;
  problem: string;
  message: string;
  roomIds: string[];
}

/** The commonest first. */
export function faultGroups(cards: MarkedCard[], problems: string[]): FaultGroup[] {
  const groups = new Map<string, FaultGroup>();
  for (const problem of problems) {
    for (const { id, marks } of cards) {
      const mark = markFor(marks, problem);
      if (standingOf(mark) !== "wrong" || !mark.next) continue;
      const key = `${problem} ${mark.next}`;
      if (!groups.has(key)) groups.set(key, { key, problem, message: mark.next, roomIds: [] });
      groups.get(key)!.roomIds.push(id);
    }
  }
  return [...groups.values()].sort((a, b) => b.roomIds.length - a.roomIds.length);
}
