import type { Notes } from "../../notes.ts";
import {
  balanced,
  C_COMMENT,
  C_COMMENTS,
  closedBy,
  type Lexeme,
  scan,
  type Token,
} from "../scanning/scan.ts";

const QUOTED = /"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|`(?:[^`\\]|\\[^])*`?/;
/** A slash opens a pattern only where no operand stands before it. */
const PATTERN = /[(,=:!&|?] ?\/(?![*/])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,60}\]){1,80}\//;

const LEXEMES: Lexeme[] = [
  ["name", /[A-Za-z_](?:\w|-(?!>))*/y],
  ...C_COMMENTS,
  ["code", /%lex\b/y, closedBy("/lex")],
  ["action", /%\{/y, closedBy("%}")],
  ["action", /\{\{/y, closedBy("}}")],
  ["action", /\{/y, balanced(C_COMMENT, QUOTED, PATTERN)],
  ["action", /(?:->|→).*/y],
  // These have no escapes.
  ["string", /"[^"\n]*"?|'[^'\n]*'?/y],
  ["comment", /\[[A-Za-z_][\w-]*\]|<[A-Za-z]*>/y],
  ["divider", /%%/y],
  ["directive", /%(?:ebnf|prec|start|left|right|nonassoc|empty|epsilon)\b/y],
  // Jison passes over any other declaration, `%token` too.
  ["comment", /%[A-Za-z].*/y],
];

/** To Jison, quotes make no difference to a symbol, so here they are gone. */
export function scanJison(text: string, notes: Notes): Token[] {
  return scan(text, LEXEMES, notes).map((token) =>
    token.kind === "string" ? { ...token, text: token.text.slice(1, -1) } : token
  );
}
