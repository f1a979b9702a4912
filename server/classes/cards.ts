import { logFailure } from "../base/log.ts";
import { inTurns, waitAtMost } from "../base/pacing.ts";
import { Refusal } from "../base/refusal.ts";
import type { RoomCard } from "../protocol.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { CardedRoom, StoredCard } from "../storage/store.ts";

/** The longest wait for a card, by a request or by the cards behind it. */
export const RENEW_MS = 3000;
const RENEWED_AT_ONCE = 16;

const NOT_ANALYSED: StoredCard["findings"] = {
  grammar: "",
  verdict: { kind: "unknown", clearUpTo: -1 },
  tests: { passed: 0, total: 0, failing: [] },
};

export function roomCard({ room, card }: CardedRoom, present: string[]): RoomCard {
  const { id, members, roomCode, editedAt, handRaisedAt } = room;
  const findings = card?.findings ?? NOT_ANALYSED;
  const name = members.join(", ");
  return { id, name, roomCode: roomCode ?? "", present, ...findings, editedAt, handRaisedAt };
}

/** A card that a room has announced is ahead of the stored one, until that has caught up. */
export function newerCard(
  announced: StoredCard | null | undefined,
  stored: StoredCard | null,
): StoredCard | null {
  if (!announced || !stored) return announced ?? stored;
  const lead = announced.sequence - stored.sequence;
  return lead > 0 || (lead === 0 && !stored.settled) ? announced : stored;
}

/** A card lags while its room is being edited, and for good if a node died before writing it. */
export function isStale({ room, card }: CardedRoom): boolean {
  return !card || !card.settled || card.sequence < room.sequence;
}

/** Loads these rooms, a few at a time, and writes their cards after a quick pass. */
export async function renewCards(rooms: Rooms, stale: CardedRoom[]): Promise<void> {
  await inTurns(stale, RENEWED_AT_ONCE, async ({ room: { id } }) => {
    try {
      const room = await rooms.open(id);
      await waitAtMost(RENEW_MS, Promise.all([room.analysis.update(), room.log.saved()]));
      await room.companion?.flush();
    } catch (error) {
      if (!(error instanceof Refusal)) logFailure("card_failed", { room: id })(error);
    }
  });
}
