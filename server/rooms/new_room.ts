import { newId, newKey } from "../base/keys.ts";
import { PAGES, type RoomLinks } from "../protocol.ts";
import type { RoomRecord } from "../storage/store.ts";

/** The record of a room outside any class. */
export function newRoomRecord(title: string): Omit<RoomRecord, "sequence"> {
  return {
    id: newId(),
    title,
    editKey: newKey(),
    viewKey: newKey(),
    classId: null,
    roomCode: null,
    members: [],
    handRaisedAt: null,
    handProblem: null,
    editedAt: Date.now(),
  };
}

export function roomLinks(
  origin: string,
  { id, editKey, viewKey }: Pick<RoomRecord, "id" | "editKey" | "viewKey">,
): RoomLinks {
  return {
    id,
    editKey,
    viewKey,
    editUrl: origin + PAGES.room(id, editKey),
    viewUrl: origin + PAGES.room(id, viewKey),
    embedUrl: origin + PAGES.embeddedRoom(id, viewKey),
  };
}
