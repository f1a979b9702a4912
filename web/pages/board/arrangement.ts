import type { MarkedCard, RoomCard } from "../../../server/protocol.ts";
import { markFor } from "../../../server/sheet_protocol.ts";
import { type Standing, standingOf, STANDINGS } from "./standing.ts";

export const ORDERS = [
  { value: "name", label: "By name" },
  { value: "need", label: "Most in need first" },
  { value: "quiet", label: "Longest quiet first" },
] as const;

export const FILTERS = [
  { value: "all", label: "All rooms" },
  { value: "unfinished", label: "Not solved" },
  { value: "solved", label: "Solved" },
  { value: "wrong", label: "With a mistake" },
  { value: "untouched", label: "Not started" },
  { value: "open", label: "To review" },
  { value: "occupied", label: "Someone is there" },
] as const;

/** Which cards the board shows, and in what order. */
export interface Arrangement {
  order: typeof ORDERS[number]["value"];
  filter: typeof FILTERS[number]["value"];
  /** Part of a name or of a room code. */
  search: string;
}

const NEED = Object.keys(STANDINGS) as Standing[];
const MINUTE_MS = 60_000;
const NAMES = new Intl.Collator(undefined, { numeric: true });

function folded(text: string): string {
  return text.normalize("NFD").replace(/[\p{M}\s]/gu, "").toLowerCase();
}

export function standingsOf({ marks }: MarkedCard, problems: string[]): Standing[] {
  return problems.map((problem) => standingOf(markFor(marks, problem)));
}

/** When the pair last changed an answer to one of these problems; null if they never have. */
function lastEdit({ marks }: MarkedCard, problems: string[]): number | null {
  const times = problems.flatMap((problem) => markFor(marks, problem).editedAt ?? []);
  return times.length > 0 ? Math.max(...times) : null;
}

function passes(card: MarkedCard, filter: Arrangement["filter"], problems: string[]): boolean {
  if (filter === "all") return true;
  if (filter === "occupied") return card.present.length > 0;
  const standings = standingsOf(card, problems);
  if (filter === "unfinished") return standings.some((standing) => standing !== "solved");
  const holds = (standing: Standing): boolean => standing === filter;
  return filter === "solved" || filter === "untouched"
    ? standings.every(holds)
    : standings.some(holds);
}

/** `problems` are the ids of those on show. */
export function arrange(
  cards: MarkedCard[],
  { order, filter, search }: Arrangement,
  problems: string[],
  now: number,
): MarkedCard[] {
  function rank(card: MarkedCard): number {
    // By whole minutes, so that the cards of those who are typing stay where they are.
    if (order === "quiet") {
      return -Math.floor(Math.max(0, now - (lastEdit(card, problems) ?? 0)) / MINUTE_MS);
    }
    if (order === "name") return 0;
    if (card.handRaisedAt !== null) return -1;
    return standingsOf(card, problems).reduce((sum, each) => sum + NEED.indexOf(each), 0);
  }
  const sought = folded(search);
  const isSought = ({ name, roomCode, present }: RoomCard) =>
    [name, roomCode, ...present].some((text) => folded(text).includes(sought));
  return cards.filter((card) => passes(card, filter, problems) && (!sought || isSought(card)))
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
