import type { Dialect, Draft, Named } from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import { LAST_CODE_POINT } from "./expressions/code_points.ts";
import { hasException, isTidy } from "./standards/ebnf_signs.ts";
import { classSpelling, COMMON } from "./standards/ebnf_spellings.ts";
import { isText, operand, type Token } from "./expressions/expression.ts";
import { readStandard } from "./standards/read.ts";
import { scan, type Spelling, withoutComments } from "./standards/scan.ts";

const CONSTRAINT = /\[ ?(?:wfc|vc|nsc) ?:[^\]\n]{0,200}\]/iy;
const TERMINALS = /@terminals\b|<\?TOKENS\?>|Productions for terminals:?/iy;
const PASS = /@pass\b.*(?:\n(?!.*::=|[ \t]*[@<]).*)*/y;
/** Braces, and brackets around a sequence or a string, are Wirth's and not the W3C's. */
const HAS_OPTIONS = /[\s=]\{ ?[\w<"'(]|\s\[(?: (?!\w+ ?:)[\w<"']|(["'])[^"'\]\n]{1,40}\1)/;
/** The classes that the plain reader knows, and what could as well be an optional token. */
const USUAL_CLASS = /^\[\w{0,9}(?:a-[c-z]|A-[F-Z]|0-[1-9]|1-[3-9])[\w.+-]{0,30}\]$/;
const PERHAPS_OPTION = /^\[(?:[a-zA-Z][a-z_]*|[A-Z]+|[-+])\]$/;

const SPELLINGS: Spelling[] = [
  [/::=/y, "defines"],
  [/\[\d{1,4}[a-z]{0,2}\](?=[ \t]{0,80}<?[\p{L}_][\p{L}\p{N}_-]{0,80}>?\s{0,80}::=)/uy, "comment"],
  [CONSTRAINT, "comment"],
  [TERMINALS, "comment"],
  [PASS, "comment"],
  [/#x([\da-fA-F]+)/y, character],
  [/\.(?=[*+?]| - )/y, (typed) => operand(typed, { kind: "set", runs: [[0, LAST_CODE_POINT]] })],
];

/** The notation of the XML, XQuery and SPARQL specifications, where it is more than plain EBNF. */
export const w3cEbnf: Dialect = {
  name: "W3C EBNF",
  recognises: (_, text) => text.includes("::=") && isW3c(tokensOf(text)),
  read: readW3c,
};

function character(typed: Named, [, digits]: RegExpExecArray): Token {
  const point = parseInt(digits, 16);
  return point <= LAST_CODE_POINT
    ? operand(typed, { kind: "text", text: String.fromCodePoint(point) })
    : { ...typed, kind: "foreign", reason: `${cite(typed.text)} stands for no character.` };
}

function tokensOf(text: string): Token[] {
  return scan(text, [...SPELLINGS, classSpelling(text, !HAS_OPTIONS.test(text)), ...COMMON]);
}

function isSpelled(pattern: RegExp, { kind, text }: Token): boolean {
  pattern.lastIndex = 0;
  return kind === "comment" && pattern.test(text);
}

function isW3c(all: Token[]): boolean {
  const tokens = withoutComments(all);
  if (tokens[1]?.kind !== "defines") return false;
  const quotes = tokens.some(isText);
  const isSure = (token: Token) =>
    [TERMINALS, PASS, CONSTRAINT].some((pattern) => isSpelled(pattern, token)) ||
    ((token.kind === "operand" || token.kind === "foreign") &&
      (/^(?:\[.*)?#x/.test(token.text) || (quotes && /^\[\^/.test(token.text))));
  const isNewClass = ({ kind, text, to }: Token, at: number) =>
    kind === "operand" && text[0] === "[" && !USUAL_CLASS.test(text) &&
    (!PERHAPS_OPTION.test(text) ||
      (tokens[at + 1]?.kind === "postfix" && tokens[at + 1].from === to));
  return all.some(isSure) || ((tokens.some(isNewClass) || hasException(tokens)) && isTidy(tokens));
}

function readW3c(text: string, notes: Notes): Draft {
  const all = tokensOf(text);
  const firstRule = all.findIndex(({ kind }) => kind === "defines");
  const divider = all.findIndex((token, at) => at > firstRule && isSpelled(TERMINALS, token));
  const isLexical = (at: number) => divider >= 0 && at > divider && all[at].kind !== "start";
  const lexical = new Set(
    all.filter((_, at) => isLexical(at) && all[at + 1]?.kind === "defines").map(({ text }) => text),
  );
  const tokens = all.map((token, at): Token =>
    isLexical(at) ? { ...token, kind: "comment" } : token
  );
  const section = all[divider] ?? all.find((token) => isSpelled(PASS, token));
  if (section) {
    const message =
      "The rules for tokens and for the space between them are left out: each token " +
      "is one terminal, and whether two tokens can match the same text is not checked.";
    notes.inform("left-out", section, message);
  }
  const constraint = all.find((token) => isSpelled(CONSTRAINT, token));
  if (constraint) {
    const message = "Constraints are left out, so the grammar as read also has what they forbid.";
    notes.warn("left-out", constraint, message);
  }
  return readStandard(text, tokens, {
    name: "W3C EBNF",
    keyOf: (name) => name,
    isToken: (name) => lexical.has(name) || /^[A-Z][A-Z\d_]+$/.test(name),
    byCharacter: !section,
  }, notes);
}
