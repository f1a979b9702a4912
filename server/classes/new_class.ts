import { newId, newJoinCode, newKey, newRoomCode } from "../base/keys.ts";
import { logFailure } from "../base/log.ts";
import { Refusal } from "../base/refusal.ts";
import { WIRE_LIMITS } from "../protocol.ts";
import { noSuch } from "../rooms/access.ts";
import { RoomDocument } from "../rooms/document.ts";
import { seedUpdate } from "../rooms/updates/writing.ts";
import { newRoomRecord } from "../rooms/new_room.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { ClassRecord, ClassSheet, RoomRecord, Store } from "../storage/store.ts";
import { startersDue } from "./starters.ts";

export async function startClass(
  store: Store,
  sheet: ClassSheet,
  closesAt: number | null,
): Promise<ClassRecord> {
  const record: ClassRecord = {
    id: newId(),
    staffKey: newKey(),
    joinCode: newJoinCode(),
    createdAt: Date.now(),
    frozen: false,
    announcement: null,
    closesAt,
    sheet,
    revision: 1,
  };
  while (!await store.classes.create(record)) record.joinCode = newJoinCode();
  return record;
}

export async function startRoom(
  store: Store,
  rooms: Rooms,
  record: ClassRecord,
  name: string,
): Promise<RoomRecord> {
  if (await store.rooms.countIn(record.id) >= WIRE_LIMITS.roomsInClass) {
    const message = `A class holds at most ${WIRE_LIMITS.roomsInClass} rooms. Tell your teacher.`;
    throw new Refusal("over_limit", message);
  }
  const seed = seedUpdate(startersDue(record.sheet, new RoomDocument()));
  const fields = { classId: record.id, roomCode: newRoomCode(), members: [name], sequence: 1 };
  const room = { ...newRoomRecord(record.sheet.title), ...fields };
  if (await store.rooms.create(room, seed)) {
    // Loading it analyses it, which gives the board its card.
    rooms.open(room.id).catch(logFailure("load_failed", { room: room.id }));
    return room;
  }
  if (!await store.classes.get(record.id)) throw noSuch("class");
  return startRoom(store, rooms, record, name);
}
