import { cite, type Notes, spanning } from "../notes.ts";
import { isMark, isName, type Line, type Token } from "./token.ts";

/** What the text settles for itself; the reader decides whatever is left open. */
export interface Settings {
  start?: Token;
  symbols?: "letters" | "words";
  ebnf?: boolean;
}

const USAGE = new Map([
  ["start", "Write “%start” once, with one nonterminal."],
  ["symbols", "Write “%symbols letters” or “%symbols words”."],
  ["ebnf", "Write “%ebnf” on a line of its own."],
  ["bnf", "Write “%bnf” on a line of its own."],
]);

/** Takes out the lines that start with `%` and a word. */
export function takeDirectives(all: Line[], notes: Notes): { lines: Line[]; settings: Settings } {
  const settings: Settings = {};
  const lines = all.filter((line) => {
    const [percent, keyword, ...values] = line;
    if (!isMark(percent, "%") || keyword?.kind !== "word") return true;
    if (keyword.spaced && keyword.text !== "start") return true;
    const span = spanning(percent, line[line.length - 1]);
    notes.highlight("directive", span);
    if (isMark(values.at(-1), ";")) values.pop();
    if (!apply(keyword.text, values, settings)) {
      const message = USAGE.get(keyword.text) ??
        `${cite(`%${keyword.text}`)} is not one of %start, %symbols, %ebnf, %bnf, ` +
          "%left, %right, %nonassoc and %precedence.";
      notes.error("bad-directive", span, message);
    }
    return false;
  });
  return { lines, settings };
}

function apply(keyword: string, values: Token[], settings: Settings): boolean {
  const value = values.length === 1 ? values[0] : undefined;
  if (keyword === "start" && isName(value) && !settings.start) settings.start = value;
  else if (keyword === "symbols" && (value?.text === "letters" || value?.text === "words")) {
    settings.symbols = value.text;
  } else if (/^e?bnf$/.test(keyword) && values.length === 0) settings.ebnf = keyword === "ebnf";
  else return false;
  return true;
}
