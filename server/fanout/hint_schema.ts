import * as v from "valibot";

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Null for a state that is no JSON object. Clients parse states without care, and it would break them. */
export function presenceIn(state: string): { user?: { name?: unknown } | null } | null {
  try {
    return state.startsWith("{") ? JSON.parse(state) : null;
  } catch {
    return null;
  }
}

/** One editor's presence: their Yjs client id, their own clock, and their state as JSON. */
export type PresenceEntry = [client: number, clock: number, state: string];

const Editor = v.strictTuple([
  Count,
  Count,
  v.pipe(v.string(), v.check((state) => presenceIn(state) !== null)),
]);

/** The record changed. */
const Changed = v.object({ type: v.literal("changed") });
const WhoIsPresent = v.object({ type: v.literal("whoIsPresent") });

/**
 * The hints of each kind of channel. Of all that is stored, a hint says only where to look, so a
 * false one costs a read and no more. Presence alone is carried, and lapses. None holds a key.
 */
export const HINTS = {
  room: v.variant("type", [
    // The log has reached this entry.
    v.object({ type: v.literal("appended"), sequence: Count }),
    Changed,
    // Everyone who is in the room through the sending node.
    v.object({ type: v.literal("present"), editors: v.array(Editor), watchers: Count }),
    WhoIsPresent,
  ]),
  /** For the class's rooms. */
  class: v.variant("type", [Changed, WhoIsPresent]),
  /** For the class's boards. */
  board: v.variant("type", [
    v.object({ type: v.literal("classChanged") }),
    // The room's record or card changed, or the room is gone.
    v.object({ type: v.literal("cardChanged"), roomId: v.string() }),
    v.object({ type: v.literal("present"), roomId: v.string(), names: v.array(v.string()) }),
  ]),
};
