import { attempt, Budget, finish, OutOfBudget } from "../../base/budget.ts";
import { type Grammar, makeGrammar } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import { isSmallEnough, PROOF_BYTES, proving } from "../prove.ts";

/** No name in a spelled grammar begins so, or is just this. */
const APART = "\n\n";

/**
 * Whether the checker accepts a proof that `outer` has every string of `inner`: that is, that their
 * union equals `outer`. Both grammars are spelled.
 */
export function isProvedWithin(inner: Grammar, outer: Grammar, budgetMs: number): boolean {
  if (![inner, outer].every(isSmallEnough)) return false;
  const budget = new Budget(budgetMs, PROOF_BYTES);
  const proof = attempt(() => finish(proving(union(usefulPart(inner), outer), outer, budget)));
  return proof !== null && !(proof instanceof OutOfBudget);
}

function union(inner: Grammar, outer: Grammar): Grammar {
  const own = new Set(inner.nonterminals);
  const apart = (symbol: string): string => own.has(symbol) ? APART + symbol : symbol;
  const rules = [
    ...[outer.start, apart(inner.start)].map((start) => ({ lhs: APART, rhs: [start] })),
    ...outer.rules,
    ...inner.rules.map(({ lhs, rhs }) => ({ lhs: apart(lhs), rhs: rhs.map(apart) })),
  ];
  return makeGrammar(APART, rules, [...outer.nonterminals, ...inner.nonterminals.map(apart)]);
}
