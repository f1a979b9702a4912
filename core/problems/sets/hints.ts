import { whyInSet } from "../../determinism/set_reasons.ts";
import { code, ruleCode, symbolsCode } from "../message.ts";
import { EPSILON, type Member, memberCode } from "../typed/sets.ts";
import type { Symbols } from "../typed/symbols.ts";
import { partsOfField, type Sets } from "./equations.ts";

export function setName(field: string): string {
  const { set, nonterminal } = partsOfField(field);
  return `${set.toUpperCase()}(${code(nonterminal)})`;
}

/** Names a member that is too many, but for one that is missing only the rule to look at. */
export function setHint(
  field: string,
  { member, isExtra }: { member: Member; isExtra: boolean },
  right: Sets,
  symbols: Symbols,
): string {
  return isExtra
    ? `${memberCode(member, symbols)} does not belong in ${setName(field)}: ${
      whyNot(field, member, symbols)
    }.`
    : `${setName(field)} lacks something. ${whereToLook(field, member, right, symbols)}`;
}

function whyNot(field: string, member: Member, symbols: Symbols): string {
  const { set, nonterminal } = partsOfField(field);
  const name = code(nonterminal);
  if (symbols.isNonterminal(member ?? "")) return "these sets hold terminals, not nonterminals";
  if (set === "first") {
    if (member === null) return "the end of input can follow a symbol, but begins nothing";
    if (member === EPSILON) return `no right side of ${name} can vanish as a whole`;
    return `nothing that ${name} derives begins with it`;
  }
  if (member === EPSILON) return "FOLLOW holds what comes next in the input, and that is never ε";
  return member === null
    ? `${name} never stands last in a sentential form`
    : `it never comes right after ${name} in a sentential form`;
}

function whereToLook(field: string, member: Member, right: Sets, symbols: Symbols): string {
  const { grammar, budget } = symbols;
  const { set, nonterminal } = partsOfField(field);
  const name = code(nonterminal);
  if (member === EPSILON) {
    const rule = grammar.rules.find(({ lhs, rhs }) =>
      lhs === nonterminal && !rhs.includes(lhs) &&
      rhs.every((it) => right.get(`first ${it}`)?.has(EPSILON))
    );
    return `Look at ${ruleCode(rule!)}: what is the shortest string that it leads to?`;
  }
  const [{ because }] = whyInSet(grammar, { set, nonterminal, lookahead: member }, budget, {
    keepUseless: true,
  });
  if (because.kind === "start") {
    return `${name} is the start symbol: what comes after a whole sentence?`;
  }
  const rule = grammar.rules[because.rule];
  const look = `Look at ${ruleCode(rule)}:`;
  const vanishing = (from: number, to?: number) => {
    const skipped = rule.rhs.slice(from, to);
    return skipped.length === 0 ? "" : ` Mind that ${symbolsCode(skipped)} can vanish.`;
  };
  if (because.kind === "follow") {
    return `${look} ${name} can stand last, so whatever follows ${code(rule.lhs)} follows it too.` +
      vanishing(because.at + 1);
  }
  const { at = -1, from = 0 } = because.kind === "first" ? because : {};
  const question = set === "first"
    ? "what can its right side begin with?"
    : `what can come right after ${name}?`;
  return `${look} ${question}${vanishing(at + 1, from)}`;
}
