import type { Budget } from "../../base/budget.ts";
import { LIMITS } from "../../base/limits.ts";
import { cite, type Notes, replacing } from "../notes.ts";
import type { Span, TestString } from "../reading.ts";
import { isPerhapsEpsilon } from "../spellings.ts";
import type { Lexicon } from "./lexicon.ts";
import { splitString } from "./split_string.ts";

/** Fills in a string's tokens, or says why it has none. */
export function tokenize(string: TestString, lexicon: Lexicon, notes: Notes, budget: Budget): void {
  const inText = ({ from, to }: Span) => ({ from: string.from + from, to: string.from + to });
  const split = splitString(string.text, lexicon, budget);
  if (split.kind === "split") {
    if (split.tokens.length === 0) doubtEpsilon(string, lexicon, notes, budget);
    string.tokens = split.tokens.map(({ text }) => text);
    string.tokenSpans = split.tokens.map(inText);
  } else if (split.kind === "too-long") {
    const message = `This string is longer than the limit of ${LIMITS.stringTokens} tokens.`;
    notes.error("string-too-long", inText(split.span), message);
  } else {
    string.hasUnknownSymbol = true;
    const symbol = string.text.slice(split.span.from, split.span.to);
    const message = lexicon.nonterminals.has(symbol)
      ? `${cite(symbol)} is a nonterminal, and a test string holds only terminals.`
      : `${cite(symbol)} is not a terminal of the grammar.`;
    const fixes = isPerhapsEpsilon(string.text)
      ? [replacing("Test the empty string, ε", [string], "ε")]
      : [];
    notes.warn("unknown-symbol", inText(split.span), message, ...fixes);
  }
}

/** `eps` in a grammar that has the terminals `e`, `p` and `s`. */
function doubtEpsilon(string: TestString, lexicon: Lexicon, notes: Notes, budget: Budget): void {
  const split = lexicon.split(string.text, "bare", budget);
  if (split.kind !== "split") return;
  const spaced = split.tokens.map(({ from, to }) => string.text.slice(from, to)).join(" ");
  notes.warn(
    "epsilon-or-letters",
    string,
    `${cite(string.text)} is read as the empty string, though it could be ${cite(spaced)}.`,
    replacing(`Test ${cite(spaced)}`, [string], spaced),
    replacing("Keep the empty string", [string], "ε"),
  );
}
