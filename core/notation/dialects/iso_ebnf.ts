import type { Dialect, Named } from "../draft.ts";
import { hasException, isTidy } from "./standards/ebnf_signs.ts";
import { classSpelling, COMMON } from "./standards/ebnf_spellings.ts";
import {
  endsOperand,
  isText,
  operand,
  startsOperand,
  type Token,
} from "./expressions/expression.ts";
import { readStandard } from "./standards/read.ts";
import { scan, type Spelling, startsLine, withoutComments } from "./standards/scan.ts";

const MOST_WORDS = 12;
const BRACKETS = new Map([["(/", "["], ["/)", "]"], ["(:", "{"], [":)", "}"]]);

const SPELLINGS: Spelling[] = [
  [/:{0,2}=/y, "defines"],
  [
    /(\d+)\s*\*(?!\))/y,
    (typed, [, times]) => ({ ...typed, kind: "count", least: +times, most: +times }),
  ],
  [/\?(?!\s*\|)((?:[^?\n]|\n(?!.{0,80}=)){1,400})\?/y, described],
  // Not in the standard, but common in its files: regular expressions.
  [/r"([^"\n]+)"|\/(?![\s/*)])((?:[^/\\\n]|\\.){1,200})\//y, described],
  [/\(\/(?![/*])|\(:/y, (typed) => ({ ...typed, kind: "open", text: BRACKETS.get(typed.text)! })],
  [/\/\)|:\)/y, (typed) => ({ ...typed, kind: "close", text: BRACKETS.get(typed.text)! })],
];

/** ISO 14977, where a text has more of it than the plain reader knows. */
export const isoEbnf: Dialect = {
  name: "ISO EBNF",
  resemblesProse: true,
  recognises: (_, text) => isIso(text, tokensOf(text)),
  read: (text, notes) =>
    readStandard(text, tokensOf(text), {
      name: "ISO EBNF",
      keyOf,
      isToken: (name) => /^[A-Z][A-Z\d_]+$|^\d+$/.test(name),
      byCharacter: false,
    }, notes),
};

function keyOf(name: string): string {
  return name.replaceAll(" ", "");
}

/** After an operand, `?` makes it optional and `/` parts alternatives. */
function described(typed: Named, [, ...insides]: RegExpExecArray, previous?: Token) {
  if (endsOperand(previous) && typed.text[0] !== "r") return;
  const text = insides.join("").trim().replace(/\s+/g, " ");
  return operand(typed, { kind: "token", text: typed.text[0] === "?" && text ? text : typed.text });
}

function tokensOf(text: string): Token[] {
  const tokens = scan(text, [...SPELLINGS, classSpelling(text, false), ...COMMON]);
  const hasBars = tokens.some(({ kind }) => kind === "or");
  const withBars = tokens.map((token): Token =>
    !hasBars && token.kind === "foreign" && /^[/!]$/.test(token.text)
      ? { ...token, kind: "or" }
      : token
  );
  return joinWords(text, withBars);
}

/** Words side by side are one name where commas join the symbols, or where that name has a rule. */
function joinWords(text: string, tokens: Token[]): Token[] {
  const runs: Token[][] = [];
  for (const token of tokens) {
    const run = runs.at(-1);
    if (token.kind === "name" && run?.[0].kind === "name") run.push(token);
    else if (token.kind === "defines" && run?.[0].kind === "name") {
      const head = run.findLastIndex((word, at) => startsLine(text, word, run[at - 1]));
      runs.push(...head > 0 ? [run.splice(head)] : [], [token]);
    } else runs.push([token]);
  }
  const joined = (words: Token[]): Token => (
    { ...words[0], text: words.map((word) => word.text).join(" "), to: words[words.length - 1].to }
  );
  const isHead = (at: number) => runs[at + 1]?.[0].kind === "defines";
  const defined = new Set(runs.filter((_, at) => isHead(at)).map((run) => keyOf(joined(run).text)));
  const isDefined = (words: Token[]) => defined.has(keyOf(joined(words).text));
  const hasCommas = tokens.some(({ kind }) => kind === "comma");

  return runs.flatMap((run, at) => {
    if (run[0].kind !== "name") return run;
    if (isHead(at) || (hasCommas && !run.some((word) => isDefined([word])))) {
      return partAtHyphen(joined(run), defined);
    }
    const names: Token[] = [];
    for (let first = 0, end; first < run.length; first = end) {
      end = Math.min(run.length, first + MOST_WORDS);
      while (end > first + 1 && !isDefined(run.slice(first, end))) end--;
      names.push(...partAtHyphen(joined(run.slice(first, end)), defined));
    }
    return names;
  });
}

/** Many put hyphens in names, though to the standard `letter-vowel` is an exception. */
function partAtHyphen(name: Token, defined: Set<string>): Token[] {
  const [first, second, third] = name.text.split("-");
  const isException = second && !third && !defined.has(keyOf(name.text)) &&
    defined.has(keyOf(first)) && defined.has(keyOf(second));
  if (!isException) return [name];
  const at = name.from + first.length;
  return [
    { kind: "name", text: first, from: name.from, to: at },
    { kind: "minus", text: "-", from: at, to: at + 1 },
    { kind: "name", text: second, from: at + 1, to: name.to },
  ];
}

function isIso(text: string, all: Token[]): boolean {
  const tokens = withoutComments(all);
  if (tokens[1]?.kind !== "defines") return false;
  const isClosed = tokens[tokens.length - 1].kind === "end";
  const hasCommas = tokens.some(({ kind }) => kind === "comma");
  const quotes = tokens.some(isText);
  const hasSpecial = tokens.some(({ kind, text }) => kind === "operand" && /^\?.*\w/s.test(text));
  if (hasSpecial && (quotes || isClosed)) return true;
  const hasExtra = hasSpecial || hasException(tokens) ||
    all.some(({ kind, text }) => kind === "comment" && /^\(\*.*\(\*/s.test(text)) ||
    tokens.some(({ kind, text: spelled, from }, at) =>
      (kind === "count" && startsOperand(tokens[at + 1]) && (isClosed || hasCommas || quotes)) ||
      (kind === "name" && spelled.includes(" ") && text[from] !== "<" && (isClosed || quotes)) ||
      (kind === "open" && spelled !== text[from]) ||
      (kind === "operand" && /^(?:r"|\[\^)/.test(spelled)) ||
      (kind === "or" && spelled !== "|" && isClosed && quotes)
    );
  return hasExtra && (isTidy(tokens) || (isClosed && hasCommas && quotes && !hasBareSign(tokens)));
}

/** A `+` or `/` between symbols says that the `-` beside it is a terminal too. */
function hasBareSign(tokens: Token[]): boolean {
  return tokens.some(({ kind, text }, at) =>
    kind !== "operand" && text === "+" && startsOperand(tokens[at + 1])
  );
}
