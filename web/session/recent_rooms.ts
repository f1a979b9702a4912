import { effect } from "@preact/signals";
import { CLOSE } from "../../server/protocol.ts";
import { recall, remember } from "../ui/storage.ts";
import type { Session } from "./session.ts";

const MOST_ROOMS = 50;

/** A room that this browser has opened by a link of its own, never by a staff key. */
interface RecentRoom {
  id: string;
  key: string;
  canEdit: boolean;
  /** Its title, or the beginning of its grammar. */
  label: string;
  roomCode?: string;
  openedAt: number;
  /** Whether this browser may hold text that the server lacks. */
  isUnsaved: boolean;
}

/** The last opened first. */
export function recentRooms(): RecentRoom[] {
  return recall<RecentRoom[]>("rooms") ?? [];
}

export function dropRecentRoom(id: string): void {
  remember("rooms", recentRooms().filter((room) => room.id !== id));
}

/** Keeps a room's place in the list up to date for the rest of the visit. */
export function listRoom(session: Session): void {
  const { id, connection, saving, offlineCopy } = session;
  const openedAt = Date.now();
  effect(() => {
    const [info, key, label] = [session.info.value, session.key.value, session.label.value];
    const [code, state] = [connection.refusal.value?.code, saving.state.value];
    const known = recentRooms().find((room) => room.id === id);
    const isUnsaved = saving.hasEdits.value || offlineCopy.setAside.value.length > 0 ||
      (state !== "saved" && !!known?.isUnsaved);
    const isDeadLink = code === CLOSE.notFound || code === CLOSE.wrongKey;
    if (isDeadLink && known?.key === key && !isUnsaved) dropRecentRoom(id);
    if (isDeadLink || !info || !session.loaded.value || info.role === "staff") return;

    const canEdit = info.role === "editor";
    // Reading a course page is no visit, and a view link must not put out the edit link.
    if (!canEdit && (session.embedded || known?.canEdit)) return;
    const room = { id, key, canEdit, label, roomCode: info.class?.roomCode, openedAt, isUnsaved };
    const rooms = [room, ...recentRooms().filter((other) => other.id !== id)];
    remember("rooms", rooms.filter(({ isUnsaved }, i) => isUnsaved || i < MOST_ROOMS));
  });
}
