import { abbreviate, Allowance } from "../base/allowance.ts";
import { attempt, Budget, OutOfBudget } from "../base/budget.ts";
import { LIMITS, REPORT_BYTES, sizeText } from "../base/limits.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { inserting, Notes } from "./notes.ts";
import { quote } from "./quoting.ts";
import type { StringsReading, TestString } from "./reading.ts";
import { BLANK, takeComment } from "./strings/comment.ts";
import { Lexicon } from "./strings/lexicon.ts";
import { EXACT_PREFIX } from "./strings/split_string.ts";
import { tokenize } from "./strings/tokenize.ts";

/** The names of a result's fields, and its shortest values. */
const RESULT_FRAMING = 100;
const TOO_MANY = `Strings past the limit of ${LIMITS.stringLines} lines are not tested.`;
const TOO_MANY_LINES =
  `Nothing is read past the limit of ${LIMITS.linesRead.toLocaleString("en")} ` +
  "lines, counting blank ones and comments.";
const TOO_LONG = "This line is longer than the limit of " +
  `${LIMITS.stringCharacters.toLocaleString("en")} characters.`;
const TOO_LARGE = "This string is not tested: the strings and their tokens together are larger " +
  `than the limit of ${sizeText(REPORT_BYTES.strings)}.`;

/** Reads test strings, one a line, into the grammar's terminals. It never throws. */
export function readStrings(
  text: string,
  grammar: Grammar | null,
  budget = new Budget(LIMITS.defaultBudgetMs),
): StringsReading {
  const notes = new Notes();
  const room = new Allowance(REPORT_BYTES.strings);
  const strings: TestString[] = [];
  for (const { typed, offset, line } of linesOf(text, notes)) {
    const isTested = strings.length < LIMITS.stringLines;
    const isShort = typed.length <= LIMITS.stringCharacters;
    const lexicon = grammar && isTested && isShort && !room.isSpent
      ? Lexicon.of(grammar)
      : undefined;
    // A fresh budget takes its first steps unasked, so no slow line can starve a short one.
    const own = budget.part();
    const { end, expectation } = takeComment(typed, offset, lexicon, notes, own);
    const body = typed.slice(0, end).trim();
    if (BLANK.test(body)) {
      if (!expectation) continue;
      const message = "This expectation has no string. Write ε for the empty string.";
      const span = { from: offset + end, to: offset + typed.length };
      notes.warn("no-string", span, message, inserting("Test the empty string", span.from, "ε "));
      continue;
    }
    const from = offset + typed.length - typed.trimStart().length;
    const string: TestString = {
      from,
      to: from + body.length,
      line,
      text: isShort && room.take([body], RESULT_FRAMING) ? body : abbreviate(body),
      tokens: null,
      tokenSpans: [],
      hasUnknownSymbol: false,
      ...expectation && { expectation },
    };
    if (strings.length === LIMITS.stringLines) notes.error("too-many-strings", string, TOO_MANY);
    if (lexicon && !room.isSpent) {
      const outcome = attempt(() => tokenize(string, lexicon, notes, own));
      if (outcome instanceof OutOfBudget) string.outOfTime = true;
      if (!room.take(string.tokens ?? [])) [string.tokens, string.tokenSpans] = [null, []];
    }
    if (!isTested && (room.isSpent || !isShort)) break;
    if (!isShort) notes.error("string-too-long", string, TOO_LONG);
    else if (room.isSpent) notes.error("strings-too-large", string, TOO_LARGE);
    strings.push(string);
  }
  return { strings, problems: notes.problems() };
}

function* linesOf(
  text: string,
  notes: Notes,
): Generator<{ typed: string; offset: number; line: number }> {
  let line = 0;
  for (const { 1: typed, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (++line > LIMITS.linesRead) {
      const isMore = /\S/.test(text.slice(index));
      if (isMore) notes.error("too-many-lines", { from: index, to: index + 1 }, TOO_MANY_LINES);
      return;
    }
    yield { typed, offset: index, line };
  }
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
