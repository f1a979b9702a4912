import { dropRecentRoom } from "../../session/recent_rooms.ts";
import { dropSeat } from "../../session/seats.ts";
import { forget, recall, rememberedNames } from "../../ui/storage.ts";
import { forgetClass, type KnownClass } from "../../session/known_classes.ts";

/** The rooms of which this browser holds a copy, each with the beginning of the key that made it. */
function copiedRooms(): { id: string; mark: string }[] {
  return rememberedNames().flatMap((name) => {
    const id = /^room:(\w+)$/.exec(name)?.[1];
    return id ? { id, mark: recall<{ key: string }>(name)!.key } : [];
  });
}

/** Leaves no key, code or text of this room in the browser. */
export function forgetRoom(id: string): void {
  dropRecentRoom(id);
  dropSeat(id);
  rememberedNames().filter((name) => name.split(":").includes(id)).forEach(forget);
  indexedDB.deleteDatabase(`twintree:room:${id}`);
}

/** With the staff key go the copies of the students' rooms that were opened by it. */
export function forgetClassAndRooms({ id, staffKey }: KnownClass): void {
  forgetClass(id);
  for (const room of copiedRooms()) if (staffKey.startsWith(room.mark)) forgetRoom(room.id);
}

export async function forgetEverything(): Promise<void> {
  rememberedNames().forEach(forget);
  for (const { name } of await indexedDB.databases()) {
    if (name?.startsWith("twintree:")) indexedDB.deleteDatabase(name);
  }
}
