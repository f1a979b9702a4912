import type { Grammar } from "../grammar/grammar.ts";
import { LIMITS } from "../base/limits.ts";
import { cite, inserting, Notes, replacing } from "./notes.ts";
import { quote } from "./quoting.ts";
import type { Expectation, Span, StringsReading, TestString } from "./reading.ts";
import { isPerhapsEpsilon } from "./spellings.ts";
import { guessExpectations, readExpectation } from "./strings/expectation.ts";
import { Lexicon } from "./strings/lexicon.ts";
import { EXACT_PREFIX, splitString } from "./strings/split_string.ts";

const BLANK = /^[\s\u200b-\u200f\u2060]*$/;

/** Reads test strings, one a line, into the grammar's terminals. It never throws. */
export function readStrings(text: string, grammar: Grammar | null): StringsReading {
  const lexicon = grammar ? Lexicon.of(grammar) : undefined;
  const notes = new Notes();
  const strings: TestString[] = [];
  let line = 0;
  for (const { 1: typed, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const isWithinLimit = strings.length < LIMITS.stringLines;
    const { end, expectation } = takeComment(
      typed,
      index,
      isWithinLimit ? lexicon : undefined,
      notes,
    );
    const body = typed.slice(0, end).trim();
    const from = index + typed.indexOf(body);
    if (BLANK.test(body)) {
      if (!expectation) continue;
      const message = "This expectation has no string. Write ε for the empty string.";
      const span = { from: index + end, to: index + typed.length };
      notes.warn("no-string", span, message, inserting("Test the empty string", span.from, "ε "));
      continue;
    }
    const string: TestString = {
      from,
      to: from + body.length,
      line,
      text: body,
      tokens: null,
      tokenSpans: [],
      hasUnknownSymbol: false,
      ...expectation && { expectation },
    };
    if (strings.length === LIMITS.stringLines) {
      const message = `Strings past the limit of ${LIMITS.stringLines} lines are not tested.`;
      notes.error("too-many-strings", string, message);
    }
    if (lexicon && isWithinLimit) tokenize(string, lexicon, notes);
    strings.push(string);
  }
  return { strings, problems: notes.problems() };
}

/** A line that `readStrings` reads back as exactly these terminals. */
export function printTokens(tokens: string[], grammar: Grammar): string {
  const { spellings } = Lexicon.of(grammar);
  const spelled = tokens.map((name) => spellings.get(name) ?? name);
  const quoted = spelled.map((text) => quote(text).replaceAll("//", "/\\u{2f}")).join(" ");
  const candidates = tokens.length === 0 ? ["ε", "λ", '""'] : [spelled.join(" "), quoted];
  const readsBack = (line: string) => {
    const { strings: [string], problems } = readStrings(line, grammar);
    // A string past the limit cannot be read back however it is written.
    return problems.some(({ code }) => code === "string-too-long") ||
      (problems.length === 0 && string?.text === line &&
        JSON.stringify(string.tokens) === JSON.stringify(tokens));
  };
  return candidates.find(readsBack) ?? `${EXACT_PREFIX} ${quoted}`.trimEnd();
}

/** Finds where a line's string ends. `//` is part of it wherever the grammar can read it so. */
function takeComment(
  line: string,
  offset: number,
  lexicon: Lexicon | undefined,
  notes: Notes,
): { end: number; expectation?: Expectation } {
  const last = line.lastIndexOf("//");
  if (last < 0) return { end: line.length };
  const first = line.indexOf("//");
  const closing = readExpectation(line.slice(last + 2));
  const mayBeTokens = lexicon?.hasDoubleSlash ||
    (lexicon?.has("/") && /\S/.test(line[first - 1] ?? "") && /\S/.test(line[first + 2] ?? ""));
  const end = !mayBeTokens
    ? first
    : (closing ? [last] : [line.length, last]).find((end) =>
      splitString(line.slice(0, end).trim(), lexicon!).kind !== "unknown"
    ) ?? last;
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

function tokenize(string: TestString, lexicon: Lexicon, notes: Notes): void {
  const inText = ({ from, to }: Span) => ({ from: string.from + from, to: string.from + to });
  const split = splitString(string.text, lexicon);
  if (split.kind === "split") {
    string.tokens = split.tokens.map(({ text }) => text);
    string.tokenSpans = split.tokens.map(inText);
    if (split.tokens.length === 0) doubtEpsilon(string, lexicon, notes);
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
function doubtEpsilon(string: TestString, lexicon: Lexicon, notes: Notes): void {
  const split = lexicon.split(string.text, "bare");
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
