import type { Mark } from "../../../server/sheet_protocol.ts";

/** A mark in a word. Most in need of a teacher first. */
export const STANDINGS = {
  wrong: "Not right yet",
  untouched: "Not started",
  working: "Right so far",
  open: "Could not be decided",
  solved: "Solved",
} as const;

export type Standing = keyof typeof STANDINGS;

export function standingOf({ status, touched, unfinished, settled }: Mark): Standing {
  if (status === "solved") return "solved";
  if (!touched || status === "empty") return touched && !settled ? "working" : "untouched";
  if (status === "open") return settled ? "open" : "working";
  return unfinished ? "working" : "wrong";
}
