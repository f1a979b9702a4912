import { type Presence, WIRE_LIMITS } from "../../server/protocol.ts";

/** Each is dark enough for white text, and light enough to be seen on the dark page. */
export const COLORS = [
  "#b4502a",
  "#2c7a5b",
  "#8455b5",
  "#2a73a8",
  "#b03f72",
  "#84701a",
  "#217a85",
  "#5d66c4",
];

/** A string too long for one person's presence travels as its place among the test strings. */
export type SharedView = NonNullable<Presence["view"]> & { candidate?: number };

export interface Person {
  id: number;
  name: string;
  color: string;
  view: SharedView | null;
}

export function cleanName(name: unknown): string {
  if (typeof name !== "string") return "";
  return name.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ").trim()
    .slice(0, WIRE_LIMITS.nameLength).toWellFormed();
}

/** Reads a presence that any client may have made up. Nothing in the result needs more checking. */
export function readPerson(id: number, state: unknown): Person | null {
  const { user, view } = fieldsOf(state);
  if (!user) return null;
  const { name, color } = fieldsOf(user);
  return {
    id,
    name: cleanName(name) || "Someone",
    color: COLORS.find((known) => known === color) ?? COLORS[id % COLORS.length],
    view: readView(view),
  };
}

function readView(view: unknown): SharedView | null {
  const { problem, panel, tokens, cell, candidate } = fieldsOf(view);
  if (typeof panel !== "string") return null;
  const isString = Array.isArray(tokens) && tokens.every((token) => typeof token === "string");
  const [from, to] = Array.isArray(cell) ? cell : [];
  return {
    problem: typeof problem === "string" ? problem : undefined,
    panel,
    tokens: isString ? tokens : null,
    cell: isIndex(from) && isIndex(to) && from < to ? [from, to] : null,
    candidate: isIndex(candidate) ? candidate : undefined,
  };
}

function isIndex(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? value as Record<string, unknown> : {};
}
