import { ASSOCIATIVITIES } from "../../grammar/precedence.ts";
import type { Dialect, Draft, DraftPrecedence, DraftRule } from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import { mentionMidRuleActions, warnOfPrecedence } from "./scanning/caveats.ts";
import { Cursor } from "./scanning/cursor.ts";
import { C_COMMENTS, closedBy, type Lexeme, scan, type Token } from "./scanning/scan.ts";
import { lowestLevel } from "./scanning/lowest_level.ts";
import { Symbols } from "./scanning/symbols.ts";

const RULE = /(?:^|;)[ \t]*[\w$]+\s{0,80}(?:\/\*.{0,80}\*\/\s{0,80})?::=/m;
const DECLARATION = /(?:^|;)[ \t]*(?:non[ \t]*)?terminal\s{1,80}\w[\w\s.,<>[\]?/*]{0,300}[,;]/m;

export const cup: Dialect = {
  name: "CUP",
  recognises(outline, text): boolean {
    if (!text.includes("::=") || !RULE.test(outline)) return false;
    const action = outline.search(/\{:(?![:=])/);
    return DECLARATION.test(outline) || (action >= 0 && outline.includes(":}", action + 2)) ||
      hasLabels(outline);
  },
  read: readCup,
};

/** Rules of names alone, in which `sum:left` gives a nonterminal a name that has no rule. */
function hasLabels(outline: string): boolean {
  if (!outline.trimEnd().endsWith(";") || /[^\w\s|;:]/.test(outline.replaceAll("::=", ""))) {
    return false;
  }
  const defined = new Set(outline.match(/\b\w+(?=\s{0,80}::=)/g));
  return [...outline.matchAll(/\b(\w+):([a-z]\w*)/g)]
    .some(([, symbol, label]) => defined.has(symbol) && !defined.has(label));
}

const LEXEMES: Lexeme[] = [
  ["name", /[\p{L}_$][\p{L}\p{N}_$]*/uy],
  ...C_COMMENTS,
  // CUP knows nothing of Java's strings and comments.
  ["action", /\{:/y, closedBy(":}")],
  ["directive", /%prec\b/y],
  ["mark", /::=/y],
];

interface Production {
  lhs: Token;
  arrow: Token;
  parts: Token[];
  like?: Token;
}

function readCup(text: string, notes: Notes): Draft {
  const cursor = new Cursor(scan(text, LEXEMES, notes), "CUP", notes);
  const symbols = new Symbols(notes, /^(?!EOF$)/);
  const productions: Production[] = [];
  const levels: DraftPrecedence["levels"] = [];
  const starts: Token[] = [];
  let firstLevel: Token | undefined;
  while (!cursor.isDone) {
    if (cursor.peek()!.kind === "name" && cursor.sees("::=", 1)) readRule(cursor, productions);
    else if (takeWords(cursor, /^(?:(?:action|parser) code|(?:init|scan) with)$/, 2)) {
      if (!cursor.takeKind("action")) cursor.fail("Code stands between “{:” and “:}”.");
    } else if (takeWords(cursor, /^(?:package|import|class)$/, 1)) readNames(cursor);
    else if (takeWords(cursor, /^terminal$/, 1)) {
      for (const { text } of readNames(cursor)) symbols.tokens.add(text);
    } else if (takeWords(cursor, /^nonterminal$/, 1) ?? takeWords(cursor, /^non terminal$/, 2)) {
      for (const { text } of readNames(cursor)) symbols.nonterminals.add(text);
    } else if (takeWords(cursor, /^start with$/, 2)) starts.push(...readNames(cursor).slice(0, 1));
    else if (takeWords(cursor, /^precedence (?:left|right|nonassoc)$/, 2)) {
      firstLevel ??= cursor.peek(-2);
      const associativity = ASSOCIATIVITIES.find((it) => it === cursor.last.text)!;
      levels.push({ associativity, symbols: readNames(cursor) });
    } else if (!cursor.takeMark(";")) cursor.fail("A rule starts with “name ::=”.");
  }

  for (const { lhs } of productions) {
    symbols.nonterminals.add(lhs.text);
    if (!symbols.tokens.has(lhs.text) || notes.failed) continue;
    notes.error(
      "unexpected-text",
      lhs,
      `${cite(lhs.text)} is a terminal, and so can have no rule.`,
    );
  }
  const rules = productions.map(({ parts, ...rule }): DraftRule => ({
    ...rule,
    body: parts.filter(({ kind }) => kind === "name").map((name) => symbols.pieceFor(name)),
  }));
  // Actions in a row are one to CUP.
  const midRule = productions.flatMap(({ parts }) =>
    parts.filter(({ kind }, at) => kind === "action" && parts[at + 1]?.kind === "name")
  );
  mentionMidRuleActions(midRule, "CUP", notes);
  const draft: Draft = { rules, start: notes.failed ? undefined : symbols.start(starts) };
  if (!firstLevel) return draft;
  warnOfPrecedence(firstLevel, "CUP", notes);
  const lowest = lowestLevel(rules, levels, symbols, firstLevel);
  return { ...draft, precedence: { levels: [lowest, ...levels], marks: [] } };
}

function takeWords(cursor: Cursor, phrase: RegExp, count: number): Token | undefined {
  const words = Array.from({ length: count }, (_, ahead) => cursor.peek(ahead)?.text);
  if (!phrase.test(words.join(" "))) return;
  for (const _ of words) cursor.notes.highlight("directive", cursor.take());
  return cursor.last;
}

/** The names of a declaration, after its Java type if it has one. */
function readNames(cursor: Cursor): Token[] {
  const names: Token[] = [];
  for (let depth = 0; !cursor.takeMark(";");) {
    if (cursor.peek()?.kind !== "name" && !/^[,.*<>[\]?]$/.test(cursor.peek()?.text ?? "")) {
      return cursor.fail("A declaration ends with “;”.") ?? [];
    }
    const token = cursor.take();
    depth += token.text === "<" ? 1 : token.text === ">" ? -1 : 0;
    const isListed = depth === 0 && (cursor.sees(",") || cursor.sees(";"));
    if (token.kind === "name" && isListed) names.push(token);
  }
  return names;
}

function readRule(cursor: Cursor, productions: Production[]): void {
  const lhs = cursor.take();
  do {
    const production: Production = { lhs, arrow: cursor.take(), parts: [] };
    productions.push(production);
    while (!cursor.isDone && !cursor.sees("|") && !cursor.sees(";")) {
      if (cursor.sees("%prec")) production.like = cursor.takePrec();
      else if (cursor.sees("::=", 1)) cursor.fail("The rule before it must end with “;”.");
      else if (cursor.sees(":") && cursor.last.kind === "name" && cursor.peek(1)?.kind === "name") {
        cursor.take();
        cursor.notes.highlight("comment", cursor.take());
      } else if (/^(?:name|action)$/.test(cursor.peek()!.kind)) {
        production.parts.push(cursor.take());
      } else cursor.fail("A right side has only declared names, their labels and actions.");
    }
  } while (cursor.sees("|"));
}
