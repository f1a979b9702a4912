import type { Draft, Named } from "../../draft.ts";
import { cite, type Notes } from "../../notes.ts";
import type { Highlight } from "../../reading.ts";
import { isEpsilon } from "../../spellings.ts";
import { withTerminals } from "../expressions/alphabet.ts";
import { withoutExceptions } from "./exceptions.ts";
import { type Production, type Token, withLeaves } from "../expressions/expression.ts";
import { warnOfUndefined } from "../scanning/caveats.ts";
import { parseProductions } from "./parse.ts";
import { draftRules } from "../expressions/pieces.ts";
import { withoutComments } from "./scan.ts";

export interface Standard {
  name: string;
  /** Names with the same key are one name. */
  keyOf(name: string): string;
  /** Whether a name without a rule is surely meant as a token. */
  isToken(name: string): boolean;
  /** Whether its grammars describe characters, with no scanner before them. */
  byCharacter: boolean;
  /** The rules that the standard itself supplies for a grammar with these. */
  supplied?(productions: Production[]): Production[];
}

/** From tokens to expressions, to known names, to no exceptions, to terminals, to a draft. */
export function readStandard(
  text: string,
  tokens: Token[],
  standard: Standard,
  notes: Notes,
): Draft {
  const typed = parseProductions(withoutComments(tokens), standard.name, notes);
  const all = [...typed, ...standard.supplied?.(typed) ?? []];
  const names = new Map(all.toReversed().map(({ lhs }) => [standard.keyOf(lhs.text), lhs.text]));
  const find = (name: string) => names.get(standard.keyOf(name));
  for (const token of tokens) notes.highlight(colourOf(token, find), token);
  const title = tokens.find(({ kind }) => kind === "title");
  if (title) notes.inform("title", title, "The text before the first rule is read as a title.");

  const declared = tokens.findLast(({ kind }) => kind === "start");
  if (declared && !find(declared.text)) {
    notes.error("unknown-start", declared, `The start symbol ${cite(declared.text)} has no rule.`);
  }
  if (notes.failed || typed.length === 0) return { rules: [] };
  const { from, to, text: first } = declared ?? typed[0].lhs;
  const start: Named = { text: find(first)!, from, to };

  const named = withKnownNames(all, find, standard, notes);
  const exact = withoutExceptions(text, named, start.text, notes);
  if (notes.failed) return { rules: [] };
  const rules = draftRules(withTerminals(exact, standard.byCharacter, notes), notes);
  return { rules, start, startIsOpen: !declared };
}

type Find = (name: string) => string | undefined;

function colourOf({ kind, text }: Token, find: Find): Highlight["kind"] {
  if (kind === "name") return find(text) ? "nonterminal" : isEpsilon(text) ? "epsilon" : "terminal";
  if (kind === "comment" || kind === "title") return "comment";
  return kind === "start" ? "directive" : kind === "operand" ? "terminal" : "operator";
}

function withKnownNames(
  productions: Production[],
  find: Find,
  { keyOf, isToken }: Standard,
  notes: Notes,
): Production[] {
  const tokens = new Map<string, string>();
  const described = new Set<string>();
  return withLeaves(productions, (leaf) => {
    const { kind, text } = leaf;
    if (kind === "token" && !described.has(text)) {
      described.add(text);
      const message = `${cite(text)} is only described here, so it is read as one terminal.`;
      notes.inform("described-terminal", leaf, message);
    }
    if (kind !== "name") return leaf;
    if (find(text)) return { ...leaf, text: find(text)! };
    if (isEpsilon(text)) return { ...leaf, kind: "text", text: "" };
    if (!tokens.has(keyOf(text))) {
      tokens.set(keyOf(text), text);
      if (!isToken(text)) warnOfUndefined(leaf, notes);
    }
    return { ...leaf, kind: "token", text: tokens.get(keyOf(text))! };
  }).map((rule) => ({ ...rule, lhs: { ...rule.lhs, text: find(rule.lhs.text)! } }));
}
