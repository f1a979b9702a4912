import * as v from "valibot";

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Clients parse a state without care, so one that is no JSON object would break them. */
export function isPresenceState(state: string): boolean {
  try {
    return state.startsWith("{") && Boolean(JSON.parse(state));
  } catch {
    return false;
  }
}

/** One editor's presence: their Yjs client id, their own clock, and their state as JSON. */
export type PresenceEntry = [client: number, clock: number, state: string];

const Editor = v.strictTuple([Count, Count, v.pipe(v.string(), v.check(isPresenceState))]);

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
