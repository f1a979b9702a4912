import { groupBy } from "../../base/group_by.ts";
import type { Dialect, Draft } from "../draft.ts";
import { cite, Notes } from "../notes.ts";
import { productionsOf, type Statement } from "./nearley/macros.ts";
import { withClassesApart } from "./nearley/overlaps.ts";
import { scanNearley } from "./nearley/scan.ts";
import { withTerminals } from "./expressions/alphabet.ts";
import { type Production, withLeaves } from "./expressions/expression.ts";
import { draftRules } from "./expressions/pieces.ts";
import { isMark, type Token } from "./scanning/scan.ts";

export const nearley: Dialect = {
  name: "nearley",
  recognises: (outline) =>
    /^[ \t]*\w+(?:\[[\w, ]*\])?\s{0,80}[-=]{1,4}>/m.test(outline) &&
    (/^\w+\[[\w, ]+\] ?->.{0,200}\$\w/m.test(outline) ||
      /^@(?:builtin|include|lexer|preprocessor)\b|[\w")\]]:[?*+](?:[\s)|]|$)/m.test(outline) ||
      (outline.includes("{%") && outline.includes("%}"))),
  read: readNearley,
};

const BUILT_IN_MACRO = "delimited[item, between] -> $item ($between $item):*";
const COLOURS = { string: "terminal", class: "terminal", directive: "directive" } as const;

function readNearley(text: string, notes: Notes): Draft {
  const tokens = scanNearley(text, notes);
  for (const token of tokens) {
    if (token.kind in COLOURS) notes.highlight(COLOURS[token.kind as keyof typeof COLOURS], token);
  }
  const declares = (line: RegExp) =>
    tokens.some(({ kind, text }) => kind === "directive" && line.test(text));
  const builtIn = declares(/^@builtin.*postprocessors/)
    ? statementsOf(scanNearley(BUILT_IN_MACRO, new Notes()), notes)
      .map((macro) => ({ ...macro, isBuiltIn: true }))
    : [];
  const typed = productionsOf([...builtIn, ...statementsOf(tokens, notes)], notes);
  if (notes.failed) return { rules: [] };
  // Without a lexer, nearley matches characters, however the rules group them into strings.
  const byCharacter = !declares(/^@lexer/);
  const productions = withClassesApart(withKnownNames(joined(typed), notes));
  return { rules: draftRules(withTerminals(productions, byCharacter, notes), notes) };
}

/** A rule ends where the next begins. */
function statementsOf(all: Token[], notes: Notes): Statement[] {
  const tokens = all.filter(({ kind, text }) => kind !== "comment" && !text.startsWith("@"));
  const statements: Statement[] = [];
  for (let at = 0; at < tokens.length; at++) {
    let end = at + 1;
    if (isMark(tokens[end], "[")) {
      do end++; while (tokens[end]?.kind === "name" || isMark(tokens[end], ","));
      end = isMark(tokens[end], "]") ? end + 1 : at;
    }
    const [lhs, arrow] = [tokens[at], tokens[end]];
    if (lhs.kind === "name" && arrow?.kind === "mark" && /^[-=]+>$/.test(arrow.text)) {
      const names = tokens.slice(at + 1, end).filter(({ kind }) => kind === "name");
      const parameters = end > at + 1 ? names.map(({ text }) => text) : undefined;
      statements.push({ lhs, parameters, arrow, tokens: [] });
      at = end;
    } else if (statements.length > 0) statements[statements.length - 1].tokens.push(lhs);
    else notes.highlight("comment", lhs);
  }
  return statements;
}

/** A nonterminal may have its alternatives in several places. */
function joined(productions: Production[]): Production[] {
  return Array.from(groupBy(productions, ({ lhs }) => lhs.text).values(), (group) => {
    const items = group.flatMap(({ expression }) => "items" in expression ? expression.items : []);
    const { from, to } = group[0].expression;
    return { ...group[0], expression: { kind: "choice", items, from, to } };
  });
}

/** A name without a rule comes from a file that is not here. */
function withKnownNames(productions: Production[], notes: Notes): Production[] {
  const defined = new Set(productions.map(({ lhs }) => lhs.text));
  const doubted = new Set<string>();
  return withLeaves(productions, (leaf) => {
    if (leaf.kind !== "name" || defined.has(leaf.text)) return leaf;
    const isBlank = /^__?$/.test(leaf.text);
    if (!doubted.has(leaf.text)) {
      doubted.add(leaf.text);
      const message = isBlank
        ? "is left out, as a test string may have spaces anywhere. So the trees that differ only " +
          "in which rule takes a space are not counted. Give it a rule to count them."
        : "has no rule here, so it is read as a terminal.";
      notes.warn(
        isBlank ? "whitespace-dropped" : "undefined-symbol",
        leaf,
        `${cite(leaf.text)} ${message}`,
      );
    }
    return isBlank ? { ...leaf, kind: "text", text: "" } : { ...leaf, kind: "token" };
  });
}
