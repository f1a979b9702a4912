import { Allowance } from "../base/allowance.ts";
import { LIMITS, REPORT_BYTES, sizeText } from "../base/limits.ts";
import { type Grammar, makeGrammar, type Rule } from "../grammar/grammar.ts";
import { assemblePrecedence } from "./assemble_precedence.ts";
import type { Draft, Piece } from "./draft.ts";
import type { PlainRule } from "./expand.ts";
import { cite, type Notes, replacing } from "./notes.ts";
import type { Fix, Span } from "./reading.ts";

export interface Assembled {
  grammar: Grammar;
  ruleSpans: Span[];
}

const RULE_FRAMING = '{"lhs":"rhs":[]},'.length;
const LEVEL_FRAMING = '{"associativity":"precedence","symbols":[]},'.length;
const TOO_LARGE = "Written out, with a left side for each alternative, the grammar is larger " +
  `than the limit of ${sizeText(REPORT_BYTES.grammar)}. Shorten its longest names.`;
const TOO_LONG = "The right sides together have more symbols than the limit of " +
  `${LIMITS.symbols.toLocaleString("en")}.`;

/** Makes the grammar: gives each terminal a name of its own, and keeps one of each rule. */
export function assemble(draft: Draft, typed: PlainRule[], notes: Notes): Assembled | undefined {
  let symbols = 0;
  const pastLimit = typed.find(({ rhs }) => (symbols += rhs.length) > LIMITS.symbols);
  if (pastLimit) return void notes.error("grammar-too-large", pastLimit, TOO_LONG);
  const start = (draft.start ?? draft.rules[0].lhs).text;
  const nonterminals = new Set([start]);
  for (const { lhs, rhs } of typed) {
    nonterminals.add(lhs.text);
    for (const { kind, text } of rhs) if (kind === "nonterminal") nonterminals.add(text);
  }
  const quotedNames = new Map<string, string>();
  const nameOf = ({ kind, text }: Piece): string => {
    if (kind !== "terminal" || !nonterminals.has(text)) return text;
    let name = quotedNames.get(text);
    if (name !== undefined) return name;
    for (name = text; nonterminals.has(name);) name = `"${name}"`;
    quotedNames.set(text, name);
    return name;
  };
  const room = new Allowance(REPORT_BYTES.grammar);
  const refuse = (span: Span): undefined => void notes.error("grammar-too-large", span, TOO_LARGE);

  const rules: Rule[] = [];
  const ruleSpans: Span[] = [];
  const kept: PlainRule[] = [];
  const seen = new Map<string, Set<string>>();
  let removal: ((span: Span) => Fix[]) | undefined;
  for (const rule of typed) {
    const [lhs, rhs] = [rule.lhs.text, rule.rhs.map(nameOf)];
    notes.spend(1 + rhs.length);
    if (!room.take([lhs], RULE_FRAMING) || !room.take(rhs)) return refuse(rule);
    const key = JSON.stringify(rhs);
    if (!seen.has(lhs)) seen.set(lhs, new Set());
    if (seen.get(lhs)!.has(key)) {
      const message = `${cite(lhs)} already has the alternative ${cite(rhs.join(" ") || "ε")}. ` +
        "It counts once, so it adds no parse tree.";
      removal ??= removalAfterBar(draft);
      notes.warn("repeated-alternative", rule, message, ...removal(rule));
      continue;
    }
    seen.get(lhs)!.add(key);
    rules.push({ lhs, rhs });
    kept.push(rule);
    ruleSpans.push({ from: rule.from, to: rule.to });
  }
  const grammar = makeGrammar(start, rules, nonterminals);
  if (draft.precedence) {
    grammar.precedence = assemblePrecedence(draft.rules, draft.precedence, grammar, kept, notes);
    const { levels, overrides } = grammar.precedence;
    for (const { symbols } of levels) room.take(symbols, LEVEL_FRAMING);
    for (const { lhs, rhs, like } of overrides) room.take([lhs, like, ...rhs], 2 * RULE_FRAMING);
  }
  const fits = room.take([start, ...grammar.nonterminals, ...grammar.terminals]);
  return fits ? { grammar, ruleSpans } : refuse(typed[0].lhs);
}

/** The fix that removes an alternative with the bar before it, where it has one. */
function removalAfterBar({ rules }: Draft): (alternative: Span) => Fix[] {
  const barBefore = new Map<number, number>();
  for (const { body } of rules) {
    body.forEach((piece, index) => {
      const next = body[index + 1];
      // A bar that takes no room was not typed.
      if (piece.kind !== "or" || piece.from === piece.to || next?.kind === "choice") return;
      barBefore.set(!next || next.kind === "or" ? piece.from : next.from, piece.from);
    });
  }
  return ({ from, to }) => {
    const bar = barBefore.get(from);
    return bar === undefined ? [] : [replacing("Remove it", [{ from: bar, to }], "")];
  };
}
