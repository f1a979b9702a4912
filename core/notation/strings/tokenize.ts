import { attempt, type Budget } from "../../base/budget.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Named } from "../draft.ts";
import { cite, type Notes, replacing } from "../notes.ts";
import { quote } from "../quoting.ts";
import type { Span, TestString } from "../reading.ts";
import { isPerhapsEpsilon } from "../spellings.ts";
import type { Lexicon } from "./lexicon.ts";
import { otherSplit } from "./other_split.ts";
import { EXACT_PREFIX, splitString } from "./split_string.ts";

/** Fills in a string's tokens, or says why it has none. */
export function tokenize(string: TestString, lexicon: Lexicon, notes: Notes, budget: Budget): void {
  const inText = ({ from, to }: Span) => ({ from: string.from + from, to: string.from + to });
  const split = splitString(string.text, lexicon, budget);
  if (split.kind === "split") {
    if (split.tokens.length === 0) doubtEpsilon(string, lexicon, notes, budget);
    string.tokens = split.tokens.map(({ text }) => text);
    string.tokenSpans = split.tokens.map(inText);
    // The string is read by now, whether or not there is time left for this.
    if (lexicon.hasPrefixes) {
      attempt(() => doubtSplit(string, split.tokens, lexicon, notes, budget));
    }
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

/** `xy` in a grammar that has `xy`, `x` and `y`. Spaces or quotes throughout say which is meant. */
function doubtSplit(
  string: TestString,
  tokens: Named[],
  lexicon: Lexicon,
  notes: Notes,
  budget: Budget,
): void {
  const spell = (name: string) => lexicon.spellings.get(name)!;
  const isSpaced = tokens.length > 1 && tokens.every(({ to }, at) => to !== tokens[at + 1]?.from);
  const isQuoted = tokens.length === 1 && string.text !== spell(tokens[0].text);
  if (tokens.length === 0 || isSpaced || isQuoted) return;
  const other = otherSplit(tokens, lexicon, budget);
  if (!other) return;
  const [given, second] = [string.tokens!, other].map((names) => names.map(spell));
  const testing = (spellings: string[]) => {
    const needsQuotes = spellings.length === 1 || spellings.some((text) => /\s/.test(text));
    const line = needsQuotes
      ? `${EXACT_PREFIX} ${spellings.map(quote).join(" ")}`
      : spellings.join(" ");
    return replacing(`Test ${cite(spellings.join(" "))}`, [string], line);
  };
  notes.warn(
    "two-splits",
    string,
    `This string splits into terminals in two ways. It is read as ${cite(given.join(" "))}, ` +
      `and the trees of ${cite(second.join(" "))} are not counted.`,
    testing(second),
    testing(given),
  );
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
