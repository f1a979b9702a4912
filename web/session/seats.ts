import { recall, remember } from "../ui/storage.ts";

const MOST_SEATS = 30;

/** The room that this browser last joined in one class. */
export interface Seat {
  classId: string;
  title: string;
  name: string;
  roomId: string;
  editKey: string;
}

/** The newest first. */
export function seats(): Seat[] {
  return recall<Seat[]>("seats") ?? [];
}

/** Says whether this browser could keep it. */
export function keepSeat(seat: Seat): boolean {
  const others = seats().filter(({ classId }) => classId !== seat.classId);
  return remember("seats", [seat, ...others].slice(0, MOST_SEATS));
}

/** Follows a room's edit key when that is replaced. */
export function renewSeat(roomId: string, editKey: string): void {
  const seat = seats().find((seat) => seat.roomId === roomId);
  if (seat && seat.editKey !== editKey) keepSeat({ ...seat, editKey });
}

export function dropSeat(roomId: string): void {
  remember("seats", seats().filter((seat) => seat.roomId !== roomId));
}
