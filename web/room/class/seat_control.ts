import { type ComponentType, createContext } from "preact";
import type { Session } from "../../session/session.ts";

/** What a page that knows who the student is puts beside the room code. */
export const SeatControl = createContext<ComponentType<{ session: Session }> | null>(null);
