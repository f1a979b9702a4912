import { PAGES } from "../../../server/protocol.ts";
import { recentRooms } from "../../session/recent_rooms.ts";
import { seats } from "../../session/seats.ts";
import { knownClasses } from "../../session/known_classes.ts";
import { forgetClassAndRooms, forgetRoom } from "./forgetting.ts";

/** A room or a class that this browser can open. */
export interface Place {
  id: string;
  label: string;
  details: string[];
  href: string;
  /** The address that opens it from any browser. */
  link: string;
  /** What would be lost with it, beside the link. */
  warning?: string;
  forget(): void;
}

function dayOf(time: number): string {
  const startOf = (time: number): number => new Date(time).setHours(0, 0, 0, 0);
  const days = Math.round((startOf(Date.now()) - startOf(time)) / 86_400_000);
  return ["today", "yesterday"][days] ??
    new Date(time).toLocaleDateString([], { dateStyle: "medium" });
}

export function roomPlaces(): Place[] {
  const recent = recentRooms();
  const taken = seats();
  const asWhom = (id: string): string[] =>
    taken.flatMap(({ roomId, name }) => roomId === id ? `as ${name}` : []);
  const place = (id: string, key: string, label: string, details: string[]): Place => {
    const link = PAGES.room(id, key);
    return { id, label, details, href: link, link, forget: () => forgetRoom(id) };
  };
  return [
    ...recent.toSorted((a, b) => b.openedAt - a.openedAt).map((room) => ({
      ...place(room.id, room.key, room.label || "Empty room", [
        ...room.canEdit ? asWhom(room.id) : ["read-only"],
        dayOf(room.openedAt),
      ]),
      warning: room.isUnsaved ? "edits may be unsaved" : undefined,
    })),
    ...taken.filter(({ roomId }) => !recent.some(({ id }) => id === roomId))
      .map(({ roomId, editKey, title }) => place(roomId, editKey, title, asWhom(roomId))),
  ];
}

export function classPlaces(): Place[] {
  return knownClasses().map((known) => ({
    id: known.id,
    label: known.title,
    details: [dayOf(known.openedAt)],
    // This page may be on a projector, and the board finds its key in the browser.
    href: PAGES.board(known.id, "").replace("#", ""),
    link: PAGES.board(known.id, known.staffKey),
    warning: known.isLinkSaved ? undefined : "staff link kept only here",
    forget: () => forgetClassAndRooms(known),
  }));
}
