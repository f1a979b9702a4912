import type { Notes } from "../../notes.ts";
import { unescape } from "../../quoting.ts";
import { complement, type Runs, union } from "../expressions/code_points.ts";
import { closedBy, type Lexeme, scan, type Token } from "../scanning/scan.ts";

const LEXEMES: Lexeme[] = [
  ["mark", /(?<=["`])i\b|(?<=\w)\[|:[?*+]|[-=]{1,9}>/y],
  ["name", /[\p{L}\p{N}_][\p{L}\p{N}_?+]*/uy],
  ["action", /@?[ \t]{0,9}\{%/y, closedBy("%}")],
  ["comment", /#.*|\/\/.*/y],
  ["directive", /@\w+[ \t]+(?:"[^"\n]*"|[\w.]+)/y],
  ["string", /"(?:[^"\\\n]|\\.)*"?|`[^`]*`?/y],
  ["class", /\.|\[(?:[^\]\\\n]|\\.)*\]?/y],
];

export function scanNearley(text: string, notes: Notes): Token[] {
  return scan(text, LEXEMES, notes);
}

/** What a quoted token matches. Between backticks there are no escapes. */
export function literalOf({ text }: Token): string {
  if (text[0] === "`") return text.slice(1, -1);
  try {
    return JSON.parse(text);
  } catch {
    return unescape(text.slice(1, -1));
  }
}

const SHORTHANDS: Record<string, Runs> = {
  d: [[0x30, 0x39]],
  w: [[0x30, 0x39], [0x41, 0x5a], [0x5f, 0x5f], [0x61, 0x7a]],
  // A test string has no other spaces, once it is read.
  s: [[0x09, 0x0d], [0x20, 0x20]],
};
const CONTROLS: Record<string, number> = { 0: 0, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const SINGLE = /\\x[\da-fA-F]{2}|\\u[\da-fA-F]{4}|\\[^dDwWsS]|[^\\]/.source;
const MEMBER = new RegExp(`\\\\([dDwWsS])|(${SINGLE})(?:-(${SINGLE}))?`, "gu");

/** The characters of a class of JavaScript's; nothing if it is faulty. */
export function runsOfClass(typed: string): Runs | undefined {
  if (typed === ".") return complement([[10, 10], [13, 13]]);
  if (!typed.endsWith("]")) return;
  const isNegated = typed[1] === "^";
  const members = typed.slice(isNegated ? 2 : 1, -1).matchAll(MEMBER);
  const runs = Array.from(members).flatMap(([, shorthand, first, last]): Runs => {
    if (!shorthand) return [[pointOf(first), pointOf(last ?? first)]];
    return SHORTHANDS[shorthand] ?? complement(SHORTHANDS[shorthand.toLowerCase()]);
  });
  if (runs.some(([first, last]) => first > last)) return;
  const matched = isNegated ? complement(union(runs)) : union(runs);
  return matched.length > 0 ? matched : undefined;
}

function pointOf(single: string): number {
  if (single[0] !== "\\") return single.codePointAt(0)!;
  if (single.length > 3) return parseInt(single.slice(2), 16);
  return CONTROLS[single[1]] ?? single.codePointAt(1)!;
}
