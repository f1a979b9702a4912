import {
  type Dialect,
  type Draft,
  type DraftRule,
  type Named,
  type Piece,
  pieceOf,
} from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import { isEpsilon } from "../spellings.ts";
import { yaccPrecedence } from "./yacc_precedence.ts";
import { scanYacc, type YaccToken } from "./yacc_scan.ts";

const DECLARES_TOKENS = /^%(?:token|term|left|right|nonassoc|binary|precedence)$/;
const TAKES_AN_ARGUMENT = /^%(?:d?prec|expect|expect-rr)$/;

const COLON_RULE =
  /(?:^|%%)[ \t]*[\w.-]+(?:\[\w+\])?\s{0,80}(?:\/\*.{0,80}\*\/\s{0,80})?:(?![:=])/m;
const DECLARATION = /^[ \t]*%(?:%(?!%)|\{|(?:token|union|type)\b)/m;
/** Our own notation has these too. */
const PRECEDENCE = /^[ \t]*%(?:left|right|nonassoc|precedence)\b|%prec\b/m;
const ARROW_RULE = /→|::=|^\W{0,9}\w+ ?->/m;

export const yacc: Dialect = {
  name: "yacc",
  recognises: (outline) =>
    COLON_RULE.test(outline) &&
    (DECLARATION.test(outline) ||
      (!ARROW_RULE.test(outline) && (PRECEDENCE.test(outline) || hasActions(outline)))),
  read: readYacc,
};

/** Rules pasted without their declarations are known by the code in them. */
function hasActions(outline: string): boolean {
  if (!outline.includes("{")) return false;
  return /\$\$ ?=|\$\d\b/.test(outline) || (/;\s{0,80}\}/.test(outline) && /'.'|""/.test(outline));
}

function readYacc(text: string, notes: Notes): Draft {
  const tokens = scanYacc(text, notes);
  const opensRule = (index: number) => tokens[index].kind === "name" && isMark(index + 1, ":");
  const isMark = (index: number, mark: string) =>
    tokens[index]?.kind === "mark" && tokens[index].text === mark;
  const divider = tokens.findIndex(({ kind }) => kind === "divider");
  const hasDeclarations = tokens.some((_, index) => index > divider && opensRule(index));
  const defined = new Set(tokens.filter((_, index) => opensRule(index)).map(({ text }) => text));
  const declared = new Set(["error"]);
  const aliases = new Map<string, string>();
  /** A token with an alias is named as the rules first write it. */
  const spellings = new Map<string, string>();
  let lastDeclared: string | undefined;
  const doubted = new Set<string>();

  const draft: Draft = { rules: [] };
  let rule: DraftRule | undefined;
  let directive = "";
  let index = 0;
  for (; index < tokens.length; index++) {
    const token = tokens[index];
    const { kind, text } = token;
    const inRules = index > divider || !hasDeclarations;
    if (kind === "divider" && inRules) break;
    if (inRules && opensRule(index)) {
      draft.rules.push(rule = { lhs: token, arrow: tokens[++index], body: [] });
    } else if (kind === "directive") {
      if (text === "%empty") rule?.body.push(pieceOf("epsilon", token));
      else notes.highlight("directive", token);
      if (TAKES_AN_ARGUMENT.test(text) && rule) index++;
      else if (text !== "%empty" && text !== "%merge") [rule, directive] = [undefined, text];
    } else if (isMark(index, ";")) [rule, directive] = [undefined, ""];
    else if (isMark(index, "|") && draft.rules.length > 0) {
      (rule = draft.rules.at(-1)!).body.push(pieceOf("or", token));
    } else if (rule && kind !== "mark") rule.body.push(symbolOf(token));
    else if (rule || (!directive && draft.rules.length > 0)) {
      const advice = rule ? "A terminal like this needs quotes." : "A rule starts with “name :”.";
      notes.error("unexpected-text", token, `${cite(text)} cannot stand here in yacc. ${advice}`);
    } else if (directive === "%start" && kind === "name") draft.start ??= token;
    else if (DECLARES_TOKENS.test(directive)) declare(token);
  }

  draft.precedence = yaccPrecedence(tokens.slice(0, index), spellingOf, notes);
  if (draft.start && !defined.has(draft.start.text)) {
    notes.error("unknown-start", draft.start, `The start ${cite(draft.start.text)} has no rule.`);
  }
  return draft;

  function declare({ kind, text }: YaccToken): void {
    // Bison wraps an alias that it translates in `_( )`.
    if (kind === "name" && text !== "_") declared.add(lastDeclared = text);
    if (kind === "string" && directive === "%token" && lastDeclared) {
      aliases.set(text, lastDeclared);
    }
  }

  function symbolOf(token: YaccToken): Piece {
    const { kind, text } = token;
    if (kind === "name" && defined.has(text)) return pieceOf("nonterminal", token);
    if (kind === "name" && !declared.has(text)) {
      if (isEpsilon(text)) return pieceOf("epsilon", token);
      if (declared.size > 1 && /^[a-z]/.test(text) && !doubted.has(text)) doubt(token);
    }
    const name = tokenNameOf(token);
    if (name === undefined) return pieceOf(text ? "terminal" : "epsilon", token);
    if (!spellings.has(name)) spellings.set(name, text || name);
    return pieceOf("terminal", { ...token, text: spellings.get(name)! });
  }

  function tokenNameOf({ kind, text }: YaccToken): string | undefined {
    return kind === "name" ? text : kind === "string" ? aliases.get(text) : undefined;
  }

  function spellingOf(token: YaccToken): string {
    const name = tokenNameOf(token);
    return name === undefined ? token.text : spellings.get(name) ?? name;
  }

  function doubt(name: Named): void {
    doubted.add(name.text);
    const message = `${cite(name.text)} has no rule and no %token, so it is read as a terminal.`;
    notes.warn("undefined-symbol", name, message);
  }
}
