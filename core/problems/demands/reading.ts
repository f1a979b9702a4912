import type { Grammar } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import { bySpelling } from "../../language/compare.ts";
import { readGrammar } from "../../notation/read_grammar.ts";
import type { Problem as Note } from "../../notation/reading.ts";
import { rangeIn } from "../exercise.ts";
import { inert } from "../message.ts";
import type { Check } from "../problem.ts";
import type { Attempt } from "./demand.ts";

/** Warnings that leave no doubt about which rules were meant. */
const HARMLESS = new Set([
  "repeated-alternative",
  "undefined-nonterminal",
  "unreachable",
  "non-generating",
  "empty-language",
  "cycle",
  "precedence-ignored",
  "range",
  "hash-comment",
  "case-ignored",
]);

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
  declaresPrecedence: boolean;
}

export function spelledPart(grammar: Grammar): Grammar {
  return bySpelling(usefulPart(grammar));
}

export function readAttempt(text: string): AttemptReading {
  const { grammar: read, problems, ruleSpans, highlights } = readGrammar(text);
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
    doubts: problems.filter(({ severity, code }) => severity === "warning" && !HARMLESS.has(code))
      .map(remark),
    declaresPrecedence: precedence !== undefined,
  };
}
