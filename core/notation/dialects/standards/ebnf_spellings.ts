import type { Named } from "../../draft.ts";
import { cite } from "../../notes.ts";
import { unescape } from "../../quoting.ts";
import { complement, LAST_CODE_POINT, type Runs, union } from "../expressions/code_points.ts";
import { operand, type Token } from "../expressions/expression.ts";
import type { Spelling } from "./scan.ts";

const ESCAPES = new Map([["n", "\n"], ["t", "\t"], ["r", "\r"]]);
const SHORTHANDS = new Map([["d", "0-9"], ["w", "a-zA-Z0-9_"], ["s", " \\t\\n\\r"]]);
const MEMBER = /(#x[\da-fA-F]+|\\[ntr\\\]-]|.)(?:-(#x[\da-fA-F]+|\\[ntr\\\]-]|.))?/gu;
const USUAL_RANGE = /a-[c-z]|A-[F-Z]|\d-\d/;
const HEAD = /(?<![\p{L}\p{N}_-])[\p{L}_][\p{L}\p{N}_-]*(?=>?\s{0,80}:{0,2}=)/gu;

/** What both EBNFs spell alike, with what their users commonly add. Each notation's own goes first. */
export const COMMON: Spelling[] = [
  [/[\p{L}\p{N}_](?:[\p{L}\p{N}_]|-(?=\p{L}))*/uy, "name"],
  [/\|/y, "or"],
  [/,/y, "comma"],
  // The standards have no escapes, so `"\"` is a backslash. Many write `"\n"` all the same.
  [/(["'])\\\1(?![\w"'])/y, (typed) => operand(typed, { kind: "text", text: "\\" })],
  [
    /"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|“([^“”\n]*)”|‘([^‘’\n]*)’/y,
    (typed, [, ...insides]) => operand(typed, { kind: "text", text: unescape(insides.join("")) }),
  ],
  [/["'].*/y, (typed) => ({ ...typed, kind: "foreign", reason: "This quote is never closed." })],
  [/\/\/.*|#(?!x[\da-fA-F]).*/y, "comment"],
  [/\/\*[^]*?(?:\*\/|$)/y, (typed) => closed(typed, typed.text.endsWith("*/"))],
  [/\(\*/y, nestedComment],
  [/<(\p{L}[\p{L}\p{N}_ -]{0,80})>/uy, (typed, [, text]) => ({ ...typed, kind: "name", text })],
  [/[([{]/y, "open"],
  [/[)\]}]/y, "close"],
  [/[?*+]/y, "postfix"],
  [/[-−–]/y, "minus"],
  [/\.{2,3}|…/y, "dots"],
  [/[;.]/y, "end"],
];

function closed(typed: Named, isClosed: boolean): Token {
  return isClosed
    ? { ...typed, kind: "comment" }
    : { ...typed, kind: "foreign", reason: "This comment is never closed." };
}

function nestedComment({ from }: Named, { input }: RegExpExecArray): Token {
  const marks = /\(\*|\*\)/g;
  marks.lastIndex = from;
  let depth = 0;
  for (let mark; (mark = marks.exec(input));) {
    depth += mark[0] === "(*" ? 1 : -1;
    if (depth === 0) break;
  }
  const to = depth === 0 ? marks.lastIndex : input.length;
  return closed({ text: input.slice(from, to), from, to }, depth === 0);
}

/** `[a-z]` is a class and `[sign]` an option. `prefersClass` settles what could be either. */
export function classSpelling(text: string, prefersClass: boolean): Spelling {
  let defined: Set<string> | undefined;
  const isClass = (inside: string) => {
    if (/^\^./.test(inside)) return true;
    if (/(["'])(?!\1).+\1/.test(inside)) return false;
    if (/#x[\da-fA-F]/.test(inside)) return true;
    defined ??= new Set(text.match(HEAD));
    if (inside.match(/[\p{L}_][\p{L}\p{N}_-]*/gu)?.some((word) => defined!.has(word))) return false;
    if (USUAL_RANGE.test(inside) || /\\[ntrdws]/.test(inside)) return !/[a-z]{4}/.test(inside);
    return prefersClass && !/\S\s|\s\S|^[A-Z_]{3,}$|^.\|.$|^<.+>$/.test(inside);
  };
  return [
    /\[(?!(["'])\]\1)((?:\\\](?=\])|[^\]\n]){1,400})\]/y,
    (typed, [, , inside]) => isClass(inside) ? readClass(typed, inside) : undefined,
  ];
}

function readClass(typed: Named, inside: string): Token {
  const isNegated = /^\^./.test(inside);
  const members = inside.slice(isNegated ? 1 : 0)
    .replace(/\\(.)/g, (found, letter: string) => SHORTHANDS.get(letter) ?? found);
  const runs: Runs = [];
  for (const [found, first, last] of members.matchAll(MEMBER)) {
    const [low, high] = [pointOf(first), pointOf(last ?? first)];
    if (low > high || high > LAST_CODE_POINT) {
      return { ...typed, kind: "foreign", reason: `${cite(found)} stands for no character.` };
    }
    runs.push([low, high]);
  }
  const all = isNegated ? complement(union(runs)) : union(runs);
  return all.length > 0
    ? operand(typed, { kind: "set", runs: all })
    : { ...typed, kind: "foreign", reason: "This class has no character." };
}

function pointOf(member: string): number {
  if (member.startsWith("#x")) return parseInt(member.slice(2), 16);
  return (/^\\./.test(member) ? ESCAPES.get(member[1]) ?? member[1] : member).codePointAt(0)!;
}
