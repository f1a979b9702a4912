import { ASSOCIATIVITIES } from "../../grammar/precedence.ts";
import type { Dialect, Draft, DraftPrecedence, DraftRule } from "../draft.ts";
import type { Notes } from "../notes.ts";
import { warnOfPrecedence } from "./scanning/caveats.ts";
import { Cursor } from "./scanning/cursor.ts";
import { JisonRules } from "./yacc_family/jison_rules.ts";
import { scanJison } from "./yacc_family/jison_scan.ts";
import { isSymbol, type Token } from "./scanning/scan.ts";
import { Symbols } from "./scanning/symbols.ts";

const LEXER = /^[ \t]*%lex(?![\w-])/m;
const DIVIDER = /^[ \t]*%%(?!%)/m;
const COLON_RULE = /^[ \t]*[\w-]+\s{0,80}:(?![:=])/m;
/** Its own declarations, an action after an arrow, and JavaScript. */
const SIGN = new RegExp(
  /^[ \t]*%(?:ebnf|options)\b|^[ \t]*(?:[\w-]+[ \t]*)?[:|][^{\n]{0,200}\s->\s|/.source +
    /\byy\.\w|\bconsole\.log\(|\b(?:Number|parseInt|parseFloat)\((?:yytext|\$\d)|\$\$ = \[/.source,
  "m",
);
const OTHER_LANGUAGE =
  /^[ \t]*(?:#[ \t]*include|%(?:union|define|type|language)\b|import java|package )/m;

export const jison: Dialect = {
  name: "Jison",
  recognises: (outline, text) =>
    DIVIDER.test(text) &&
    (LEXER.test(text) ||
      (SIGN.test(outline) && COLON_RULE.test(outline) && !OTHER_LANGUAGE.test(text))),
  read: readJison,
};

function readJison(text: string, notes: Notes): Draft {
  const tokens = scanJison(text, notes);
  const cursor = new Cursor(tokens, "Jison", notes);
  const levels: DraftPrecedence["levels"] = [];
  let [start, firstLevel]: (Token | undefined)[] = [];
  let hasEbnf = false;
  while (!cursor.isDone && !cursor.takeMark("%%") && !cursor.sees(":", 1)) {
    const token = cursor.take();
    if (token.kind !== "directive") continue;
    const associativity = ASSOCIATIVITIES.find((it) => `%${it}` === token.text);
    if (token.text === "%ebnf") hasEbnf = true;
    if (token.text === "%start") start = cursor.takeKind("name");
    if (!associativity) continue;
    firstLevel ??= token;
    const symbols: Token[] = [];
    while (isSymbol(cursor.peek()) || cursor.sees(",")) symbols.push(cursor.take());
    levels.push({ associativity, symbols: symbols.filter(isSymbol) });
  }

  const { typed, helpers } = new JisonRules(
    cursor,
    hasEbnf,
    new Set(tokens.map(({ text }) => text)),
  );
  const rules = [...typed, ...helpers];
  const symbols = new Symbols(notes, /^[a-z]/);
  for (const { lhs } of typed) symbols.nonterminals.add(lhs.text);
  for (const token of tokens.filter(isSymbol)) {
    notes.highlight(symbols.nonterminals.has(token.text) ? "nonterminal" : "terminal", token);
  }
  for (const piece of rules.flatMap(({ body }) => body)) {
    if (symbols.nonterminals.has(piece.text)) piece.kind = "nonterminal";
  }
  if (notes.failed) return { rules };
  const draft = { rules, start: symbols.start(start ? [start] : []) };
  if (!firstLevel) return draft;
  warnOfPrecedence(firstLevel, "Jison", notes);
  return { ...draft, precedence: precedenceOf(rules, levels) };
}

/**
 * In Jison a later declaration replaces an earlier one, and a rule with no `%prec` that counts has
 * the level of the first of its terminals that has any.
 */
function precedenceOf(rules: DraftRule[], typed: DraftPrecedence["levels"]): DraftPrecedence {
  const declared = new Map(typed.flatMap(({ symbols }) => symbols.map((it) => [it.text, it])));
  for (const rule of rules) {
    if (rule.like && declared.has(rule.like.text)) continue;
    const terminals = rule.body.filter(({ kind }) => kind === "terminal");
    const first = terminals.find(({ text }) => declared.has(text));
    rule.like = first?.text === terminals.at(-1)?.text ? undefined : first;
  }
  const levels = typed.map(({ associativity, symbols }) => (
    { associativity, symbols: symbols.filter((it) => declared.get(it.text) === it) }
  ));
  return { levels, marks: [] };
}
