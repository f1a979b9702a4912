import type { RoomCard } from "../../../server/protocol.ts";
import { type Demands, type Standing, standingOf } from "./standing.ts";

export const ORDERS = [
  { value: "name", label: "By name" },
  { value: "need", label: "Most in need first" },
  { value: "quiet", label: "Longest quiet first" },
] as const;

export const FILTERS = [
  { value: "all", label: "All rooms" },
  { value: "unfinished", label: "Not passing" },
  { value: "passing", label: "Passing" },
  { value: "ambiguous", label: "Ambiguous" },
  { value: "unreadable", label: "Unreadable or empty" },
  { value: "occupied", label: "Someone is there" },
] as const;

/** Which cards the board shows, and in what order. */
export interface Arrangement {
  order: typeof ORDERS[number]["value"];
  filter: typeof FILTERS[number]["value"];
  /** Part of a name or of a room code. */
  search: string;
}

const NEED: Standing[] = ["unreadable", "failing", "undecided", "passing"];
const MINUTE_MS = 60_000;
const NAMES = new Intl.Collator(undefined, { numeric: true });

function folded(text: string): string {
  return text.normalize("NFD").replace(/[\p{M}\s]/gu, "").toLowerCase();
}

function passes(card: RoomCard, filter: Arrangement["filter"], demands: Demands): boolean {
  if (filter === "all") return true;
  if (filter === "ambiguous") return card.verdict?.kind === "ambiguous";
  if (filter === "occupied") return card.present.length > 0;
  const standing = standingOf(card, demands);
  return filter === "unfinished" ? standing !== "passing" : standing === filter;
}

export function arrange(
  cards: RoomCard[],
  { order, filter, search }: Arrangement,
  demands: Demands,
  now: number,
): RoomCard[] {
  function rank(card: RoomCard): number {
    // By whole minutes, so that the cards of those who are typing stay where they are.
    if (order === "quiet") return -Math.floor(Math.max(0, now - card.editedAt) / MINUTE_MS);
    if (order === "name") return 0;
    return card.handRaisedAt === null ? NEED.indexOf(standingOf(card, demands)) : -1;
  }
  const sought = folded(search);
  const isSought = ({ name, roomCode, present }: RoomCard) =>
    [name, roomCode, ...present].some((text) => folded(text).includes(sought));
  return cards.filter((card) => passes(card, filter, demands) && (!sought || isSought(card)))
    .sort((a, b) => rank(a) - rank(b) || NAMES.compare(a.name, b.name));
}

/** The rooms with a raised hand, the longest waiting first. */
export function handQueue(cards: RoomCard[]): RoomCard[] {
  return cards.filter(({ handRaisedAt }) => handRaisedAt !== null)
    .sort((a, b) => a.handRaisedAt! - b.handRaisedAt!);
}

/** "just now", "40 s ago", "3 min ago": no finer than a glance needs. */
export function agoText(milliseconds: number): string {
  const minutes = Math.floor(milliseconds / MINUTE_MS);
  if (milliseconds < 10_000) return "just now";
  if (minutes < 1) return `${Math.floor(milliseconds / 10_000) * 10} s ago`;
  if (minutes < 60) return `${minutes} min ago`;
  return minutes < 48 * 60
    ? `${Math.floor(minutes / 60)} h ago`
    : `${Math.floor(minutes / (24 * 60))} days ago`;
}
