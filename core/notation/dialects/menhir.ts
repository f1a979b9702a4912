import type { Associativity } from "../../grammar/precedence.ts";
import type { Dialect, Draft, Named } from "../draft.ts";
import type { Notes } from "../notes.ts";
import { unescape } from "../quoting.ts";
import { warnOfPrecedence } from "./scanning/caveats.ts";
import { Cursor } from "./scanning/cursor.ts";
import { Inliner } from "./yacc_family/menhir_inlining.ts";
import { Instances } from "./yacc_family/menhir_instances.ts";
import { type Definition, opensRule, readDefinitions } from "./yacc_family/menhir_rules.ts";
import { scanOcaml } from "./yacc_family/ocaml_scan.ts";
import { signsOfOcaml } from "./yacc_family/ocaml_signs.ts";
import { isSymbol, type Token } from "./scanning/scan.ts";
import { Symbols } from "./scanning/symbols.ts";

export const menhir: Dialect = {
  name: "Menhir or ocamlyacc",
  recognises: (_, text) => signsOfOcaml(text) !== undefined,
  read: readMenhir,
};

const DIRECTIVE = /^%(?:token|start|type|left|right|nonassoc|parameter|attribute|on_error_reduce)$/;

interface Declarations {
  starts: Token[];
  levels: { directive: Token; tokens: Token[] }[];
}

function readMenhir(text: string, notes: Notes): Draft {
  const tokens = scanOcaml(text, notes).map((token) =>
    token.kind === "string" ? { ...token, text: unescape(token.text.slice(1, -1)) } : token
  );
  const cursor = new Cursor(tokens, "Menhir or ocamlyacc", notes);
  const symbols = new Symbols(notes, /^[a-z]/);
  const { starts, levels } = readDeclarations(cursor, symbols);
  const definitions = byName(readDefinitions(cursor));
  if (notes.failed) return { rules: [] };
  for (const { lhs, parameters } of definitions.values()) {
    notes.highlight("nonterminal", lhs);
    if (parameters.length === 0) symbols.nonterminals.add(lhs.text);
  }
  const start = symbols.start(starts);
  doubtLeadingBar(text, definitions, notes);

  const instances = new Instances(definitions, symbols, notes);
  const roots = [...definitions.values()].filter(({ lhs, parameters, isInline }) =>
    parameters.length === 0 && (!isInline || lhs.text === start?.text)
  );
  const inlined = new Inliner(instances, notes).rulesFrom(
    roots.map(({ lhs }) => instances.named(lhs)),
  );
  // The name of a level may be that of a rule too.
  const lender = (token: Token): Named =>
    token.kind === "name" && definitions.has(token.text)
      ? { ...token, text: `${token.text}_level` }
      : symbols.spelled(token);
  const rules = inlined.map(({ prec, ...rule }) => ({ ...rule, like: prec && lender(prec) }));
  const first = levels[0]?.directive ?? rules.find(({ like }) => like)?.like;
  if (!first) return { rules, start };
  warnOfPrecedence(first, "Menhir or ocamlyacc", notes);
  const declared = levels.map(({ directive, tokens }) => ({
    associativity: directive.text.slice(1) as Associativity,
    symbols: tokens.map(lender),
  }));
  return { rules, start, precedence: { levels: declared, marks: [] } };
}

function readDeclarations(cursor: Cursor, symbols: Symbols): Declarations {
  const { starts, levels }: Declarations = { starts: [], levels: [] };
  while (!cursor.isDone && !cursor.takeMark("%%") && !opensRule(cursor)) {
    if (cursor.takeKind("code") ?? cursor.takeMark(";")) continue;
    if (!DIRECTIVE.test(cursor.peek()!.text)) {
      cursor.fail("A declaration starts with a word like “%token”, and the rules come after “%%”.");
      break;
    }
    const directive = cursor.take();
    const tokens: Token[] = [];
    while (!cursor.isDone && !opensRule(cursor)) {
      if (isSymbol(cursor.peek())) tokens.push(cursor.take());
      else if (/^[<,()?*+]/.test(cursor.peek()!.text)) cursor.take();
      else break;
    }
    if (/^%(?:left|right|nonassoc)$/.test(directive.text)) levels.push({ directive, tokens });
    tokens.forEach((token, index) => {
      if (directive.text === "%start") starts.push(token);
      if (directive.text !== "%token") return;
      if (token.kind === "name") symbols.tokens.add(token.text);
      else if (index > 0) symbols.aliases.set(token.text, tokens[index - 1].text);
    });
  }
  return { starts, levels };
}

/** A nonterminal may have its alternatives in several places. */
function byName(definitions: Definition[]): Map<string, Definition> {
  const joined = new Map<string, Definition>();
  for (const definition of definitions) {
    const first = joined.get(definition.lhs.text);
    if (!first) joined.set(definition.lhs.text, definition);
    else for (const branch of definition.branches) first.branches.push(branch);
  }
  return joined;
}

function doubtLeadingBar(text: string, definitions: Map<string, Definition>, notes: Notes): void {
  const bar = [...definitions.values()].map(({ branches }) => branches[0].opener)
    .find(({ text }) => text === "|");
  if (!bar || signsOfOcaml(text) === "sure") return;
  const message = "The actions look like OCaml, so this bar is read as ocamlyacc does, as " +
    "nothing. In yacc there would be an empty alternative before it: write that as %empty.";
  notes.warn("leading-bar", bar, message);
}
