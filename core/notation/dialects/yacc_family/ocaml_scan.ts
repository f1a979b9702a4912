import type { Notes } from "../../notes.ts";
import { C_COMMENTS, type Ending, type Lexeme, scan, type Token } from "../scanning/scan.ts";

const STRING = /"(?:[^"\\]|\\[^])*"?/.source;
/** A quote may also be a prime or open a type variable, so words are passed over whole. */
const CHARACTER = /'(?:[^\\']|\\(?:\d{3}|x\w\w|o\d{3}|.))'|\w[\w']*/.source;
const PART = new RegExp(
  `${STRING}|${CHARACTER}|\\{[a-z_]{0,20}\\||\\(\\*|\\*\\)|%\\}|[{}[\\]]`,
  "g",
);

/** Passes over OCaml, with its nested comments and quoted strings, up to an unmatched closer. */
function ocamlUntil(closer: string, opener?: string): Ending {
  return (text, from) => {
    PART.lastIndex = from;
    let comments = closer === "*)" ? 1 : 0;
    for (let depth = 1, match; (match = PART.exec(text));) {
      const [part] = match;
      if (part === "(*") comments++;
      else if (part === "*)" && comments > 0) {
        if (--comments === 0 && closer === part) return PART.lastIndex;
      } else if (comments > 0) continue;
      else if (part.length > 1 && part[0] === "{") {
        const end = text.indexOf(`|${part.slice(1, -1)}}`, PART.lastIndex);
        if (end < 0) return;
        PART.lastIndex = end + part.length;
      } else if (part === opener) depth++;
      else if (part.endsWith(closer) && --depth === 0) return PART.lastIndex;
    }
  };
}

const TYPE_PART = /->|\[[<>]|[<>]/g;

/** An arrow or an open variant does not close a type. */
function endOfType(text: string, from: number): number | undefined {
  TYPE_PART.lastIndex = from;
  for (let depth = 1, match; (match = TYPE_PART.exec(text));) {
    if (match[0] === "<") depth++;
    if (match[0] === ">" && --depth === 0) return TYPE_PART.lastIndex;
  }
}

const LEXEMES: Lexeme[] = [
  ["name", /[\p{L}_][\p{L}\p{N}_']*/uy],
  ...C_COMMENTS,
  ["comment", /\(\*/y, ocamlUntil("*)")],
  ["comment", /%?\[@/y, ocamlUntil("]", "[")],
  // A preprocessor's line marker.
  ["comment", /# ?\d+ ".*/y],
  ["code", /%\{/y, ocamlUntil("%}")],
  ["action", /\{/y, ocamlUntil("}", "{")],
  ["type", /</y, endOfType],
  ["string", /"(?:[^"\\\n]|\\.)*"?/y],
  ["divider", /%%/y],
  ["directive", /%\w+/y],
  ["mark", /[:=]=/y],
];

export function scanOcaml(text: string, notes: Notes): Token[] {
  return scan(text, LEXEMES, notes);
}
