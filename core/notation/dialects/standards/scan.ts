import type { Named } from "../../draft.ts";
import type { Token } from "../expressions/expression.ts";

type PlainKind = Exclude<Token["kind"], "operand" | "count">;

/** A sticky pattern and what it makes. A function may decline, or take more than was matched. */
export type Spelling = [
  RegExp,
  PlainKind | ((typed: Named, match: RegExpExecArray, previous?: Token) => Token | undefined),
];

const SPACE = /\s*/y;
const LONGEST_HEAD = 12;
const TITLE = /[\p{L}\d][^=|>→"`\n]{0,200}(?=\n(?!\s{0,200}:*=))/uy;
const START = /%start[ \t]+(?:<"?([^<>"\n]+)"?>|([^\s;]+));?/y;

/** The tokens of a text that opens with a rule, and otherwise none, which is soon known. */
export function scan(text: string, spellings: Spelling[]): Token[] {
  const tokens: Token[] = [];
  const opening: Spelling[] = [
    [START, (typed, [, phrase, name]) => ({ ...typed, kind: "start", text: phrase ?? name })],
    ...spellings,
  ];
  const title: Spelling[] = [[TITLE, "title"], ...opening];
  let previous: Token | undefined;
  let headLength = 0;
  for (let at = 0;; at = tokens[tokens.length - 1].to) {
    SPACE.lastIndex = at;
    at += SPACE.exec(text)![0].length;
    if (at === text.length) return headLength === Infinity ? tokens : [];
    const token = tokenAt(text, at, previous ? opening : title, previous);
    tokens.push(token);
    if (/^(?:comment|title|start)$/.test(token.kind)) continue;
    previous = token;
    if (token.kind === "defines" && headLength > 0) headLength = Infinity;
    if (headLength < Infinity && (token.kind !== "name" || ++headLength > LONGEST_HEAD)) return [];
  }
}

function tokenAt(text: string, from: number, spellings: Spelling[], previous?: Token): Token {
  for (const [pattern, make] of spellings) {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (!match) continue;
    const typed = { text: match[0], from, to: from + match[0].length };
    const token = typeof make === "string"
      ? { ...typed, kind: make }
      : make(typed, match, previous);
    if (token) return token;
  }
  const character = String.fromCodePoint(text.codePointAt(from)!);
  return { kind: "foreign", text: character, from, to: from + character.length };
}

export function withoutComments(tokens: Token[]): Token[] {
  return tokens.filter(({ kind }) => !/^(?:comment|title|start)$/.test(kind));
}

export function startsLine(text: string, token: Token, previous: Token | undefined): boolean {
  return !previous || text.slice(previous.to, token.from).includes("\n");
}
