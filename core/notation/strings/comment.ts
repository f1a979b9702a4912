import { attempt, type Budget, OutOfBudget } from "../../base/budget.ts";
import { cite, type Notes, replacing } from "../notes.ts";
import type { Expectation } from "../reading.ts";
import { guessExpectations, readExpectation } from "./expectation.ts";
import type { Lexicon } from "./lexicon.ts";
import { splitString } from "./split_string.ts";

export const BLANK = /^[\s\u200b-\u200f\u2060]*$/;

/** Finds where a line's string ends. `//` is part of it wherever the grammar can read it so. */
export function takeComment(
  line: string,
  offset: number,
  lexicon: Lexicon | undefined,
  notes: Notes,
  budget: Budget,
): { end: number; expectation?: Expectation } {
  const last = line.lastIndexOf("//");
  if (last < 0) return { end: line.length };
  const first = line.indexOf("//");
  const closing = readExpectation(line.slice(last + 2));
  const mayBeTokens = lexicon?.hasDoubleSlash ||
    (lexicon?.has("/") && /\S/.test(line[first - 1] ?? "") && /\S/.test(line[first + 2] ?? ""));
  const mayEndAt = (end: number): boolean => {
    const split = attempt(() => splitString(line.slice(0, end).trim(), lexicon!, budget));
    // A budget that has run out stays so: the string will not be tested on this guess.
    return split instanceof OutOfBudget || split.kind !== "unknown";
  };
  const end = !mayBeTokens
    ? first
    : (closing ? [last] : [line.length, last]).find(mayEndAt) ?? last;
  if (end === line.length) return { end };

  const comment = line.slice(end + 2);
  const expectation = closing ?? readExpectation(comment.split("//")[0]);
  const guesses = expectation || BLANK.test(line.slice(0, end))
    ? undefined
    : guessExpectations(comment);
  if (guesses) {
    const span = { from: offset + end, to: offset + line.length };
    notes.warn(
      "unknown-expectation",
      span,
      "This comment checks nothing. An expectation is // accept, // reject or // 2 trees.",
      ...guesses.map((guess) => replacing(`Expect ${cite(guess)}`, [span], `// ${guess}`)),
    );
  }
  return { end, expectation };
}
