import { type Dialect, type Draft, type DraftRule, pieceOf } from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import { bisonPrecedence } from "./yacc_family/bison_precedence.ts";
import { scanBison } from "./yacc_family/bison_scan.ts";
import { isMark, type Token } from "./scanning/scan.ts";
import { Symbols } from "./scanning/symbols.ts";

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
  const tokens = scanBison(text, notes);
  const opensRule = (index: number) =>
    tokens[index].kind === "name" && isMark(tokens[index + 1], ":");
  const divider = tokens.findIndex(({ kind }) => kind === "divider");
  const hasDeclarations = tokens.some((_, index) => index > divider && opensRule(index));
  const symbols = new Symbols(notes, /^[a-z]/);
  tokens.forEach(({ text }, index) => opensRule(index) && symbols.nonterminals.add(text));
  const starts: Token[] = [];
  let lastDeclared: string | undefined;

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
    } else if (isMark(token, ";")) [rule, directive] = [undefined, ""];
    else if (isMark(token, "|") && draft.rules.length > 0) {
      (rule = draft.rules.at(-1)!).body.push(pieceOf("or", token));
    } else if (rule && kind !== "mark") rule.body.push(symbols.pieceFor(token));
    else if (rule || (!directive && draft.rules.length > 0)) {
      const advice = rule ? "A terminal like this needs quotes." : "A rule starts with “name :”.";
      notes.error("unexpected-text", token, `${cite(text)} cannot stand here in yacc. ${advice}`);
    } else if (directive === "%start" && kind === "name") starts.push(token);
    else if (DECLARES_TOKENS.test(directive)) declare(token);
  }

  draft.precedence = bisonPrecedence(tokens.slice(0, index), symbols, notes);
  draft.start = symbols.start(starts);
  return draft;

  function declare({ kind, text }: Token): void {
    // Bison wraps an alias that it translates in `_( )`.
    if (kind === "name" && text !== "_") symbols.tokens.add(lastDeclared = text);
    if (kind === "string" && directive === "%token" && lastDeclared) {
      symbols.aliases.set(text, lastDeclared);
    }
  }
}
