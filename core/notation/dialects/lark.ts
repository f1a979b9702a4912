import type { Dialect, Draft } from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import { Expansions, type LarkRule } from "./lark/expansions.ts";
import { isLark, withoutPython } from "./lark/signs.ts";
import { draftRules } from "./expressions/pieces.ts";
import { Cursor } from "./scanning/cursor.ts";
import { type Lexeme, scan, type Token } from "./scanning/scan.ts";
import { Terminals } from "./scanning/terminals.ts";

export const lark: Dialect = {
  name: "Lark",
  recognises: (_, text) => isLark(text),
  prepare: withoutPython,
  read: readLark,
};

const LEXEMES: Lexeme[] = [
  ["name", /[\p{L}_][\p{L}\p{N}_]*/uy],
  ["comment", /(?:\/\/|#).*/y],
  ["character", /"(?:[^"\\\n]|\\.)*"(?=i\b)/y],
  ["string", /"(?:[^"\\\n]|\\.)*"?/y],
  ["code", /\/(?:[^/\\]|\\[^])*(?:\/[imslux]*)?/y],
  ["directive", /%\w+/y],
  ["number", /-?\d+/y],
  ["mark", /->|\.\./y],
];

/** A statement ends with its line, unless a bar begins the next or a backslash ends this one. */
function statementsOf(text: string, tokens: Token[]): Token[][] {
  const statements: Token[][] = [];
  let previous: Token | undefined;
  for (const token of tokens.filter(({ kind }) => kind !== "comment")) {
    const startsLine = !previous || text.slice(previous.to, token.from).includes("\n");
    if (!previous || (startsLine && token.text !== "|" && previous.text !== "\\")) {
      statements.push([]);
    }
    if (token.text !== "\\") statements[statements.length - 1].push(token);
    previous = token;
  }
  return statements;
}

function readLark(text: string, notes: Notes): Draft {
  const terminals = new Terminals();
  const rules = new Map<string, LarkRule[]>();
  for (const tokens of statementsOf(text, scan(text, LEXEMES, notes))) {
    const cursor = new Cursor(tokens, "Lark", notes);
    const directive = cursor.takeKind("directive");
    if (directive?.text === "%ignore") {
      const message = "What the lexer ignores is left out, and each token is one terminal.";
      notes.inform("lexer-ignored", directive, message);
    } else if (directive?.text === "%import" || directive?.text === "%declare") {
      for (const { text } of tokens) if (/^_*\p{Lu}/u.test(text)) terminals.define(text);
    } else if (directive && !/^%(?:extend|override)$/.test(directive.text)) {
      notes.error("unexpected-text", directive, `Lark has no ${cite(directive.text)}.`);
    } else if (!cursor.isDone) {
      const rule = readDefinition(cursor, terminals);
      if (!rule) continue;
      if (directive?.text === "%override" || !rules.has(rule.lhs.text)) {
        rules.set(rule.lhs.text, []);
      }
      rules.get(rule.lhs.text)!.push(rule);
    }
  }
  const productions = new Expansions(rules, terminals, notes).all();
  const start = rules.get("start")?.[0].lhs;
  return { rules: notes.failed ? [] : draftRules(productions, notes), start };
}

/** Gives a rule, or notes a terminal. */
function readDefinition(cursor: Cursor, terminals: Terminals): LarkRule | undefined {
  while (cursor.takeMark("?") ?? cursor.takeMark("!"));
  const lhs = cursor.takeKind("name");
  const parameters: string[] = [];
  if (cursor.takeMark("{")) {
    do parameters.push(cursor.takeKind("name")?.text ?? ""); while (cursor.takeMark(","));
    cursor.takeMark("}");
  }
  const priority = cursor.takeMark(".") && cursor.takeKind("number");
  const arrow = lhs && cursor.takeMark(":");
  if (!lhs || !arrow) return cursor.fail("A rule starts with “name:”, and goes on after a “|”.");
  const body: Token[] = [];
  while (!cursor.isDone) body.push(cursor.take());
  if (/^_*\p{Lu}/u.test(lhs.text)) {
    cursor.notes.highlight("terminal", lhs);
    const only = body.length === 1 ? body[0] : undefined;
    if (only?.kind === "code") terminals.definePattern(lhs.text, only.text);
    else terminals.define(lhs.text, only?.kind === "string" ? only : undefined);
    return;
  }
  if (priority) {
    const message = "Lark picks among trees by this priority. It is left out: every tree counts.";
    cursor.notes.warn("order-ignored", priority, message);
  }
  return { lhs, arrow, parameters, body };
}
