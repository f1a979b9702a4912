import type { Dialect, Draft, DraftRule } from "../draft.ts";
import type { Notes } from "../notes.ts";
import { Alternatives } from "./antlr/alternatives.ts";
import { type AntlrFile, readFile } from "./antlr/file.ts";
import { precedenceOf } from "./antlr/precedence.ts";
import { isAntlr } from "./antlr/signs.ts";

export const antlr: Dialect = { name: "ANTLR 4", recognises: isAntlr, read: readAntlr };

function readAntlr(text: string, notes: Notes): Draft {
  const file = readFile(text, notes);
  if (notes.failed) return { rules: [] };
  if (file.parserRules.length === 0 && file.firstLexerRule) {
    const message = "This ANTLR grammar has only lexer rules, whose names begin with a capital. " +
      "Twintree reads the parser's rules: open the parser grammar.";
    notes.error("unread-format", file.firstLexerRule, message);
    return { rules: [] };
  }
  const reader = new Alternatives(file, notes);
  const alternatives = file.parserRules.flatMap((rule) => reader.of(rule));
  if (notes.failed) return { rules: [] };
  const rules = alternatives.map(({ rule }) => rule);
  const precedence = precedenceOf(alternatives, notes);
  mentionOmissions(file, rules, notes);
  return { rules, start: startOf(rules), precedence };
}

/** ANTLR has no start symbol. Where others use the first rule, one that reads to the end is meant. */
function startOf(rules: DraftRule[]): DraftRule["lhs"] | undefined {
  const used = new Set(
    rules.flatMap(({ lhs, body }) => body.map(({ text }) => text).filter((it) => it !== lhs.text)),
  );
  const unused = rules.filter(({ lhs }) => !used.has(lhs.text));
  if (unused[0] === rules[0]) return;
  return unused.find(({ body }) => body.some(({ text }) => text === "EOF"))?.lhs;
}

function mentionOmissions(file: AntlrFile, rules: DraftRule[], notes: Notes): void {
  const second = rules.find(({ arrow }) => arrow.text === "|");
  if (second) {
    const message = "Where several alternatives fit, ANTLR takes the first. That order is left " +
      "out: every way to match is a tree.";
    notes.inform("order-ignored", second.arrow, message);
  }
  const end = rules.flatMap(({ body }) => body).find(({ text }) => text === "EOF");
  if (end) notes.inform("end-token", end, "“EOF” is a terminal, so end a test string with it.");
  const quoted = file.parserRules.flatMap(({ body }) => body).find(({ kind }) => kind === "string");
  if (quoted && file.isParserOnly) {
    const message =
      "The lexer is in another file, so a quoted text and the token that is defined " +
      "as that text are read as two terminals.";
    notes.warn("lexer-missing", quoted, message);
  }
}
