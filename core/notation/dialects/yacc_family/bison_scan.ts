import type { Notes } from "../../notes.ts";
import { unescape } from "../../quoting.ts";
import { mentionMidRuleActions } from "../scanning/caveats.ts";
import {
  balanced,
  C_COMMENT,
  C_COMMENTS,
  closedBy,
  isMark,
  isSymbol,
  type Lexeme,
  scan,
  type Token,
} from "../scanning/scan.ts";

const STRING = /"(?:[^"\\\n]|\\[^])*"?/y;
const CHARACTER = /'(?:[^'\\\n]|\\.){1,10}'/uy;

const LEXEMES: Lexeme[] = [
  ["name", /[\p{L}_][\p{L}\p{N}_.-]*/uy],
  ...C_COMMENTS,
  ["code", /%\{/y, closedBy("%}")],
  ["action", /(?:%\?)?\{/y, balanced(C_COMMENT, STRING, CHARACTER)],
  ["string", STRING],
  ["character", CHARACTER],
  ["type", /<[\w :*&,]*(?:<[\w :*&,]*>)?>|\[[\w.-]+\]/y],
  ["divider", /%%/y],
  ["directive", /%[\w-]+/y],
  ["number", /\d+/y],
];

/** The tokens, less comments, code, type tags and `[names]`, and without their quotes. */
export function scanBison(text: string, notes: Notes): Token[] {
  const tokens = scan(text, LEXEMES, notes)
    .filter(({ kind }) => kind !== "comment" && kind !== "code" && kind !== "type");
  mentionMidRuleActions(midRuleActions(tokens), "Bison", notes);
  return tokens.filter(({ kind }) => kind !== "action").map((token) =>
    token.kind === "string" || token.kind === "character"
      ? { ...token, text: unescape(token.text.slice(1, -1)) }
      : token
  );
}

function midRuleActions(tokens: Token[]): Token[] {
  let inRule = false;
  return tokens.filter((token, index) => {
    if (isMark(token, ":") || isMark(token, "|")) inRule = true;
    if (isMark(token, ";") || token.kind === "divider") inRule = false;
    if (!inRule || token.kind !== "action") return false;
    const next = index + (isMark(tokens[index + 1], "%prec") ? 3 : 1);
    return tokens[next]?.kind === "action" ||
      (isSymbol(tokens[next]) && !isMark(tokens[next + 1], ":"));
  });
}
