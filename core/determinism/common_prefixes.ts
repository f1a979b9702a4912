import type { Budget } from "../base/budget.ts";
import { groupBy } from "../base/group_by.ts";
import { type Grammar, type Rule, rulesByLhs } from "../grammar/grammar.ts";

/** All the rules of one nonterminal that begin with one symbol, where there are several. */
export interface CommonPrefix {
  nonterminal: string;
  rules: Rule[];
  /** The longest that they all share. */
  prefix: string[];
}

/** Among the distinct rules of one nonterminal. */
export function* commonPrefixes(own: Rule[], budget: Budget): Generator<CommonPrefix> {
  budget.spend(own.length);
  for (const rules of groupBy(own, ({ rhs }) => rhs[0]).values()) {
    if (rules.length < 2) continue;
    const { lhs, rhs } = rules[0];
    let length = 1;
    while (length < rhs.length && rules.every((rule) => rule.rhs[length] === rhs[length])) {
      budget.spend(rules.length);
      length++;
    }
    yield { nonterminal: lhs, rules, prefix: rhs.slice(0, length) };
  }
}

/** The first rules that keep a grammar from being left-factored, or null if it is. */
export function findCommonPrefix(grammar: Grammar, budget: Budget): CommonPrefix | null {
  for (const own of rulesByLhs(grammar).values()) {
    for (const found of commonPrefixes(own, budget)) return found;
  }
  return null;
}
