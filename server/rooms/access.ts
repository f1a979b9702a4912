import { isId, isSameKey } from "../base/keys.ts";
import type { Role } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";
import type { ClassRecord, RoomRecord, Store } from "../storage/store.ts";

/** All that decides who may do what in a room. */
export interface RoomRecords {
  room: RoomRecord;
  class: ClassRecord | null;
}

export function noSuch(thing: "room" | "class"): Refusal {
  return new Refusal("not_found", `There is no such ${thing}. It may have been deleted.`);
}

export function wrongKey(thing: "room" | "class"): Refusal {
  return new Refusal(
    "wrong_key",
    `This key does not open the ${thing}. It may have been replaced.`,
  );
}

export async function readRoomRecords(store: Store, id: string): Promise<RoomRecords | null> {
  const room = isId(id) ? await store.rooms.get(id) : null;
  if (!room) return null;
  if (room.classId === null) return { room, class: null };
  const record = await store.classes.get(room.classId);
  return record && { room, class: record };
}

export function roleOf(key: string, records: RoomRecords): Role | null {
  if (isSameKey(key, records.room.editKey)) return "editor";
  if (isSameKey(key, records.room.viewKey)) return "viewer";
  return records.class && isSameKey(key, records.class.staffKey) ? "staff" : null;
}

function requireKey(key: string): void {
  if (key === "") throw new Refusal("no_key", "A key is needed. Use the whole link.");
}

/** Reads the room's records as they are now, and refuses a key that gives no role in it. */
export async function enterRoom(
  store: Store,
  id: string,
  key: string,
): Promise<RoomRecords & { role: Role }> {
  requireKey(key);
  const records = await readRoomRecords(store, id);
  if (!records) throw noSuch("room");
  const role = roleOf(key, records);
  if (!role) throw wrongKey("room");
  store.expiry.markUsed("rooms", id);
  return { ...records, role };
}

/** Reads the class's record as it is now, and refuses any key but the staff's. */
export async function enterClass(store: Store, id: string, key: string): Promise<ClassRecord> {
  requireKey(key);
  const record = isId(id) ? await store.classes.get(id) : null;
  if (!record) throw noSuch("class");
  if (!isSameKey(key, record.staffKey)) throw wrongKey("class");
  store.expiry.markUsed("classes", id);
  return record;
}
