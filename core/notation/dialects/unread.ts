// Formats that would otherwise fall through to a reader that makes terminals of their operators.
import type { Dialect } from "../draft.ts";

const ORDERED = "Its choices are ordered, so it is not a context-free grammar.";
const IN_CODE = "Its rules are a program.";
const COPY = "Copy its rules without the code, as in S -> a S b | ε.";
const WITH_FEATURES = "Write a nonterminal for each combination of values.";

const OUR_ARROW = /->|→|::=|\\to\b|\\rightarrow/;
const EQUATION = /^[ \t]*\w+\s{0,80}(?:""\s{0,80})?=/m;

interface Unread {
  what: string;
  advice: string;
  /** Its first match is the place of the error. */
  sign: RegExp;
  needs?: RegExp[];
  unless?: RegExp;
}

const FORMATS: Unread[] = [
  {
    what: "a tree-sitter grammar",
    advice: IN_CODE,
    sign: /\bgrammar\s{0,9}\(\s{0,80}(?:\w{1,80},\s{0,80})?\{/,
    needs: [/(?:\$|\b_)\)? ?=>/],
  },
  { what: "a JavaCC grammar", advice: COPY, sign: /^[ \t]*PARSER_BEGIN ?\(/m },
  { what: "a parser for SLY", advice: COPY, sign: /^[ \t]*@_\(/m, needs: [/^[ \t]*def /m] },
  { what: "a LALRPOP grammar", advice: COPY, sign: /^grammar(?:[<(].{0,200})?;/m, needs: [/=>/] },
  { what: "an Xtext grammar", advice: COPY, sign: /^grammar [\w.]+\s{1,80}(?:with |hidden ?\()/m },
  {
    what: "a Lemon grammar",
    advice: COPY,
    sign: /^%(?:token_type|token_prefix|include|extra_argument|syntax_error)\b/m,
    needs: [/::=/],
  },
  {
    what: "a pest grammar",
    advice: ORDERED,
    sign: /^[ \t]*\w+[ \t]*=[ \t]*[_@$!]?\{/m,
    needs: [/["\w)*+?]\s{1,80}~\s{1,80}[\w("!&^']|=[ \t]*[_@$]\{/],
    unless: OUR_ARROW,
  },
  {
    what: "an Ohm grammar",
    advice: ORDERED,
    sign: /^\s{0,400}\w+ ?(?:<: ?\w+ ?)?\{/,
    needs: [EQUATION],
    unless: OUR_ARROW,
  },
  {
    what: "a parsing expression grammar (PEG)",
    advice: ORDERED,
    sign: /^[ \t]*[\w-]+[ \t]*(?:<-|←)\s/m,
    needs: [/[\s"')\]]\/[\s"'(]|[\s(][!&]["'.(\w]|[\]"')][*+?]/],
    unless: /->|→|::=|\\to\b|\\rightarrow|^(?![^]*["'[])[^]*\|/,
  },
  {
    what: "a parsing expression grammar for Python's pegen",
    advice: ORDERED,
    sign: /^[a-z_]\w*(?:\[[\w*]{1,80}\])?(?: \(memo\))?:(?![:=])/m,
    needs: [/\s[a-z]\w{0,40}=[\w'(][^\n{]{0,200}\{ [^'"]/, /'[^\s']{1,20}'/],
    unless: /^[ \t]*(?:[%;]|def |```)|;[ \t]*$|::=/m,
  },
  {
    what: "a parsing expression grammar for PEG.js or Peggy",
    advice: ORDERED,
    sign: EQUATION,
    needs: [
      /\{\s{0,80}return\b|\s[a-z]\w{0,40}:[\w"([$]|\[\w-\w[\w-]{0,20}\][*+]/,
      /\s\/\s|\{[^{}]{0,400}\breturn\b/,
    ],
    unless:
      /->[^\n]{0,200}\||→|::=|^%%|^[ \t]*(?:\||def |```)|%[xd]\d|^[ \t]*;|=[^{\n]{0,200} \| /m,
  },
  { what: "a TatSu grammar", advice: ORDERED, sign: /^[ \t]*@@[a-z_]+[ \t]*::/m },
  {
    what: "a feature grammar",
    advice: WITH_FEATURES,
    sign: /^[ \t]*\w+\[(?:[+-]\w|\w+ ?= ?)[^\n]{0,200}->|\w\[\w+ ?= ?\?\w/m,
    needs: [/->/],
  },
  {
    what: "a definite clause grammar of Prolog",
    advice: "Write its terminals without brackets, and its rules without arguments or commas.",
    sign: /^[a-z]\w*(?:\([^\n]{0,200}\))?[ \t]*-->/m,
    needs: [/(?:-->|[,;])\s{0,80}\[[^\]\n]{0,80}\][ \t]*[.,;]/, /\.[ \t]*$/m],
  },
];

export const UNREAD: Dialect[] = FORMATS.map(refusing);

/** For a fence that says PEG. Without that word, `a = "x" / "y"` is as well ABNF. */
export const labelledPeg: Dialect = refusing({
  what: "a parsing expression grammar (PEG)",
  advice: ORDERED,
  sign: /^[ \t]*[\w-]+\s{0,80}(?:=|<-|←)/m,
  needs: [/\s\/\s/],
  unless: OUR_ARROW,
});

function refusing({ what, advice, sign, needs = [], unless }: Unread): Dialect {
  return {
    recognises: (outline) =>
      sign.test(outline) && needs.every((it) => it.test(outline)) && !unless?.test(outline),
    read(text, notes) {
      const { 0: found = " ", index = 0 } = sign.exec(text) ?? {};
      const from = index + found.length - found.trimStart().length;
      const message = `This looks like ${what}, which Twintree cannot read. ${advice}`;
      notes.error("unread-format", { from, to: index + found.length }, message);
      return { rules: [] };
    },
  };
}
