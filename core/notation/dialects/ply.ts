import { ASSOCIATIVITIES } from "../../grammar/precedence.ts";
import type { Dialect, Draft, DraftPrecedence, DraftRule, Named } from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import { unescape } from "../quoting.ts";
import { warnOfPrecedence } from "./scanning/caveats.ts";
import { closedBy, isMark, type Lexeme, scan, type Token } from "./scanning/scan.ts";
import { lowestLevel } from "./scanning/lowest_level.ts";
import { Symbols } from "./scanning/symbols.ts";

const FUNCTION = /^[ \t]*def[ \t]+p_\w+[ \t]*\(/m;

/** The rules are the docstrings of the functions whose names begin with `p_`. */
export const ply: Dialect = {
  name: "PLY",
  recognises: (outline) => FUNCTION.test(outline) && !/^```/m.test(outline),
  read: readPly,
};

const LEXEMES: Lexeme[] = [
  ["comment", /#.*/y],
  ["code", /[ru]?"""/iy, closedBy('"""')],
  ["code", /[ru]?'''/iy, closedBy("'''")],
  ["code", /[ru]?(?:"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?)/iy],
  ["name", /[\p{L}\p{N}_]+/uy],
];

/** In a docstring: the end of a line, or a word. A backslash joins two lines. */
const WORD = /\\\n|(\n|\\n)|((?:[^\s\\]|\\[^n\n])+)/g;

interface Line {
  lhs: Token;
  arrow: Token;
  words: Token[];
}

function contentOf({ text, from, to }: Token): Named {
  const [opener, quotes] = /^[ru]?("""|'''|.)/i.exec(text)!;
  const content = text.slice(opener.length, -quotes.length);
  return { text: content, from: from + opener.length, to: to - quotes.length };
}

function readPly(text: string, notes: Notes): Draft {
  // All but the rules is code, which has no colour.
  const scanning = notes.aside();
  const tokens = scan(text, LEXEMES, scanning).filter(({ kind }) => kind !== "comment");
  for (const fault of scanning.problems()) notes.error("unclosed-quote", fault, fault.message);
  const lines = docstringsOf(tokens).flatMap((docstring) => linesOf(docstring, notes));
  const symbols = new Symbols(notes, /^(?!error$)\p{Ll}/u);
  for (const { lhs } of lines) symbols.nonterminals.add(lhs.text);
  for (const { text } of lines.flatMap(({ words }) => words)) {
    if (/^\p{Lu}/u.test(text)) symbols.tokens.add(text);
  }
  for (const { text } of stringsOf(tokens, "tokens")) symbols.tokens.add(text);
  const rules = lines.map(({ lhs, arrow, words }): DraftRule => {
    const hasPrec = words.at(-2)?.text === "%prec";
    const body = words.slice(0, hasPrec ? -2 : undefined).map((word) => {
      if (word.kind === "mark" && !notes.failed) {
        const message =
          `${cite(word.text)} cannot stand here in PLY. Each alternative has a line ` +
          "of its own, and a literal needs quotes.";
        notes.error("unexpected-text", word, message);
      }
      return symbols.pieceFor(word);
    });
    return { lhs, arrow, body, like: hasPrec ? words.at(-1) : undefined };
  });
  const named = stringsOf(tokens, "start").filter(({ text }) => symbols.nonterminals.has(text));
  const declared = stringsOf(tokens, "precedence");
  const levels = levelsOf(declared);
  if (levels.length === 0) return { rules, start: named[0] };
  warnOfPrecedence(declared[0], "PLY", notes);
  const lowest = lowestLevel(rules, levels, symbols, declared[0]);
  return { rules, start: named[0], precedence: { levels: [lowest, ...levels], marks: [] } };
}

/** A later function replaces an earlier one of its name. */
function docstringsOf(tokens: Token[]): Named[] {
  const docstrings = new Map<string, Named>();
  let awaitedBy = "";
  tokens.forEach((token, at) => {
    if (tokens[at - 1]?.text === "def") awaitedBy = /^p_(?!error$).*/.exec(token.text)?.[0] ?? "";
    if (token.kind !== "code") return;
    // Only a string that follows the heading at once is a docstring.
    const heading = tokens.slice(Math.max(0, at - 4), at).map(({ text }) => text).join("");
    if (awaitedBy && /(?:\)|->\w+):$/.test(heading)) {
      docstrings.delete(awaitedBy);
      docstrings.set(awaitedBy, contentOf(token));
    }
    awaitedBy = "";
  });
  return [...docstrings.values()];
}

function linesOf(docstring: Named, notes: Notes): Line[] {
  const split: Token[][] = [[]];
  for (const { 1: end, 2: word, index } of docstring.text.matchAll(WORD)) {
    if (end) split.push([]);
    if (!word) continue;
    const span = { from: docstring.from + index, to: docstring.from + index + word.length };
    const literal = /^\\?(["'])(.+?)\\?\1$/.exec(word)?.[2];
    const kind = literal ? "character" : /^[\p{L}\p{N}_-]+$/u.test(word) ? "name" : "mark";
    split[split.length - 1].push({ kind, text: literal ? unescape(literal) : word, ...span });
  }
  const lines: Line[] = [];
  for (const [first, ...rest] of split.filter((words) => words.length > 0)) {
    const lhs = lines.at(-1)?.lhs;
    if (lhs && isMark(first, "|")) lines.push({ lhs, arrow: first, words: rest });
    else if (isMark(rest[0], ":") || isMark(rest[0], "::=")) {
      lines.push({ lhs: first, arrow: rest[0], words: rest.slice(1) });
    } else {
      const message =
        "In PLY a line of a docstring begins with “name : ”, spaces and all, or with “|”.";
      notes.error("unexpected-text", first, message);
    }
  }
  return lines;
}

/** The strings in the first value that is given to this name. */
function stringsOf(tokens: Token[], name: string): Named[] {
  const first = tokens.findIndex(({ text }, at) =>
    text === name && isMark(tokens[at + 1], "=") && /^[("'[]/.test(tokens[at + 2]?.text ?? "")
  );
  const strings: Named[] = [];
  for (let at = first + 2, depth = 0; first >= 0 && at < tokens.length; at++) {
    const token = tokens[at];
    if (token.kind === "code") strings.push(contentOf(token));
    depth += /^[([]$/.test(token.text) ? 1 : /^[)\]]$/.test(token.text) ? -1 : 0;
    if (depth === 0) break;
  }
  return strings;
}

function levelsOf(strings: Named[]): DraftPrecedence["levels"] {
  const levels: DraftPrecedence["levels"] = [];
  for (const string of strings) {
    const associativity = ASSOCIATIVITIES.find((it) => it === string.text);
    if (associativity) levels.push({ associativity, symbols: [] });
    else levels.at(-1)?.symbols.push(string);
  }
  return levels;
}
