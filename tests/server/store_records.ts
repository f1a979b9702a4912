import assert from "node:assert/strict";
import { newId, newJoinCode, newKey } from "../../server/base/keys.ts";
import { newRoomRecord } from "../../server/rooms/new_room.ts";
import { sheetOfExercise } from "../../server/storage/exercise.ts";
import type { ClassRecord, RoomRecord, Store } from "../../server/storage/store.ts";

export const AWKWARD = `Zoë '); DROP TABLE rooms; -- $1 "ε" \\ 𝒜`;

export function classRecord(fields: Partial<ClassRecord> = {}): ClassRecord {
  return {
    id: newId(),
    staffKey: newKey(),
    joinCode: newJoinCode(),
    sheet: sheetOfExercise(AWKWARD, {
      grammar: "S -> a",
      strings: ["a", AWKWARD],
      reference: "S -> b",
    }),
    revision: 1,
    closesAt: null,
    frozen: false,
    announcement: null,
    createdAt: Date.now(),
    ...fields,
  };
}

export async function addRoom(store: Store, fields: Partial<RoomRecord> = {}): Promise<RoomRecord> {
  const room = { ...newRoomRecord(AWKWARD), ...fields };
  assert.ok(await store.rooms.create(room, Uint8Array.of(1)));
  return { ...room, sequence: 1 };
}

export async function addClass(
  store: Store,
  fields: Partial<ClassRecord> = {},
): Promise<ClassRecord> {
  const record = classRecord(fields);
  assert.ok(await store.classes.create(record));
  return record;
}
