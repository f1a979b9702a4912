import type { Grammar } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import { bySpelling } from "../../language/compare.ts";
import { isDoubt } from "../../notation/doubt.ts";
import { readGrammar } from "../../notation/read_grammar.ts";
import type { Problem as Note } from "../../notation/reading.ts";
import { rangeIn } from "../exercise.ts";
import { inert } from "../message.ts";
import type { Check } from "../problem.ts";
import type { Attempt } from "./demand.ts";

/** Doubts whose other reading is so rare that no grade waits for it to be settled. */
const SLIGHT = new Set(["precedence-ignored", "range", "hash-comment", "case-ignored"]);

/** Something that the reader said, in a check's markup. */
export interface Remark extends Required<Pick<Check, "message" | "range">> {
  code: string;
  /** The text that it is about. */
  typed: string;
}

export interface AttemptReading {
  attempt: Attempt | null;
  /** Present where there is no attempt, unless the text is all comments. */
  error?: Remark;
  /** Why the language is empty, if it is. */
  emptiness?: Remark;
  /** Places that have a second reading. */
  doubts: Remark[];
  /** Why the grammar is known only "as read", if it is. */
  asRead?: Remark;
  declaresPrecedence: boolean;
}

export function spelledPart(grammar: Grammar): Grammar {
  return bySpelling(usefulPart(grammar));
}

export function readAttempt(text: string): AttemptReading {
  const { grammar: read, problems, ruleSpans, highlights, doubt } = readGrammar(text);
  const remark = (note: Note): Remark => ({
    code: note.code,
    typed: text.slice(note.from, note.to),
    message: inert(note.message, 600).replace(/“([^“”]+)”/g, "`$1`"),
    range: rangeIn(text, note),
  });
  if (!read) {
    const error = problems.find(({ severity }) => severity === "error")!;
    const visible = (part: string) => part.replace(/\s/g, "").length;
    const commented = highlights.filter(({ kind }) => kind === "comment")
      .reduce((sum, { from, to }) => sum + visible(text.slice(from, to)), 0);
    const isBlank = commented === visible(text);
    return {
      attempt: null,
      ...!isBlank && { error: remark(error) },
      doubts: [],
      declaresPrecedence: false,
    };
  }

  const { precedence, ...grammar } = read;
  const at: Attempt["at"] = (rule) => ({
    range: rangeIn(text, ruleSpans[read.rules.indexOf(rule)]),
  });
  const empty = problems.find(({ code }) => code === "empty-language");
  return {
    attempt: { grammar, spelled: spelledPart(grammar), at },
    emptiness: empty && remark(empty),
    doubts: problems.filter((note) => isDoubt(note) && !SLIGHT.has(note.code)).map(remark),
    asRead: doubt && remark(doubt),
    declaresPrecedence: precedence !== undefined,
  };
}
