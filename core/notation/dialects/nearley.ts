import { readCharacterClass } from "../character_class.ts";
import { type Dialect, type Draft, type DraftRule, type Piece, pieceOf } from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import { unescape } from "../quoting.ts";

const TOKEN = new RegExp(
  [
    /(?<code>@?\{%[^]*?(?:%\}|$)|#.*|\/\/.*)/,
    /(?<directive>@.*)/,
    /(?<macro>\w+\[[^\]\n]{0,80}\](?=\s{0,80}[-=]{1,4}>))/,
    /(?<name>[\p{L}\p{N}_]+)(?:\s*(?<arrow>[-=]{1,4}>))?/u,
    /"(?<quoted>(?:[^"\\\n]|\\.)*)(?<closer>"(?:i\b)?)?/,
    /(?<characters>\[(?:[^\]\\\n]|\\.)*\]?)/,
    /:(?<postfix>[?*+])|%(?<token>\w+)|\S/,
  ].map(({ source }) => source).join("|"),
  "gu",
);

export const nearley: Dialect = {
  name: "nearley",
  recognises: (outline) =>
    /^[ \t]*\w+(?:\[[\w, ]*\])?\s{0,80}[-=]{1,4}>/m.test(outline) &&
    (/^@(?:builtin|include|lexer|preprocessor)\b|[\w")\]]:[?*+](?:[\s)|]|$)/m.test(outline) ||
      (outline.includes("{%") && outline.includes("%}"))),
  read: readNearley,
};

function readNearley(text: string, notes: Notes): Draft {
  const rules: DraftRule[] = [];
  for (const { 0: found, index: from, groups } of text.matchAll(TOKEN)) {
    const { code, directive, macro, name, arrow } = groups!;
    const typed = { text: found, from, to: from + found.length };
    if (code || directive) {
      notes.highlight(code ? "comment" : "directive", typed);
      if (/^@?\{%/.test(found) && !found.endsWith("%}")) {
        notes.error("unclosed-action", { from, to: from + 2 }, "This “{%” is never closed.");
      }
    } else if (macro) {
      notes.error("macro", typed, `${cite(macro)} is a macro. Write its rules out for each use.`);
    } else if (arrow) {
      rules.push({
        lhs: { text: name, from, to: from + name.length },
        arrow: { text: arrow, from: typed.to - arrow.length, to: typed.to },
        body: [],
      });
    } else if (rules.length > 0) {
      rules[rules.length - 1].body.push(pieceFor(pieceOf("nonterminal", typed), groups!, notes));
    } else notes.highlight("comment", typed);
  }
  settleUndefined(rules, notes);
  return { rules };
}

function pieceFor(typed: Piece, groups: Record<string, string | undefined>, notes: Notes): Piece {
  const { name, quoted, closer, characters, postfix, token } = groups;
  if (name) return name === "null" ? pieceOf("epsilon", typed) : typed;
  if (token) return pieceOf("terminal", { ...typed, text: token });
  if (characters?.endsWith("]")) return readCharacterClass(typed, notes);
  if (quoted !== undefined) {
    if (!closer) notes.error("unclosed-quote", typed, "This quote is never closed.");
    if (closer === '"i') notes.warn("case-ignored", typed, "Only this spelling is the terminal.");
    return pieceOf(quoted ? "terminal" : "epsilon", { ...typed, text: unescape(quoted) });
  }
  if (typed.text === "|") return pieceOf("or", typed);
  if (!postfix && typed.text !== "(" && typed.text !== ")") {
    const message = `${cite(typed.text)} cannot stand here in nearley. A terminal needs quotes.`;
    notes.error("unexpected-text", typed, message);
  }
  return pieceOf("operator", { ...typed, text: postfix ?? typed.text });
}

/** A name without a rule comes from a file that is not here. */
function settleUndefined(rules: DraftRule[], notes: Notes): void {
  const defined = new Set(rules.map(({ lhs }) => lhs.text));
  const doubted = new Set<string>();
  for (const piece of rules.flatMap(({ body }) => body)) {
    if (piece.kind !== "nonterminal" || defined.has(piece.text)) continue;
    // The built-in `_` and `__` match the spaces that a test string may have anywhere.
    piece.kind = /^__?$/.test(piece.text) ? "epsilon" : "terminal";
    if (piece.kind === "epsilon" || doubted.has(piece.text)) continue;
    doubted.add(piece.text);
    const message = `${cite(piece.text)} has no rule here, so it is read as a terminal.`;
    notes.warn("undefined-symbol", piece, message);
  }
}
