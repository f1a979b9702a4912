import type { GrammarReading, Problem } from "../../core/notation/reading.ts";

/** What a verdict must own up to. */
export interface Caveats {
  /** " as read", where the reading is in doubt. */
  asRead: string;
  isEmpty: boolean;
  /** The warning that says why, with its line. */
  cause?: Problem & { line: number };
}

export function caveatsOf({ doubt, problems, text }: GrammarReading & { text: string }): Caveats {
  const empty = problems.find(({ code }) => code === "empty-language");
  const cause = doubt ?? empty;
  return {
    asRead: doubt ? " as read" : "",
    isEmpty: empty !== undefined,
    cause: cause && { ...cause, line: text.slice(0, cause.from).split("\n").length },
  };
}
