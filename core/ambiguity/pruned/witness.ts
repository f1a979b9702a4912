import type { Budget } from "../../base/budget.ts";
import { leastCosts } from "../../grammar/least_costs.ts";
import { numberSymbols } from "../../grammar/numbered.ts";
import { tokensOf } from "../../grammar/tree.ts";
import type { WeightedGrammar, WeightedRule } from "../../grammar/weights.ts";
import { originalTrees } from "../../normal_forms/original_trees.ts";
import type { Conversion } from "../../normal_forms/step.ts";
import type { Entry } from "./explorer.ts";
import type { SearchWitness } from "./search_tree.ts";

const BYTES_PER_TOKEN = 2048;

/** The derivation `S ⇒ ε`, if it stands for several. No pattern shows it: it reads no terminal. */
export function ambiguousEmptyRule(grammar: WeightedGrammar): WeightedRule | undefined {
  return grammar.rules.find(({ rhs, weight }) => rhs.length === 0 && weight !== 1);
}

/** A leftmost derivation of the shortest string that these symbols derive. */
function completion(grammar: WeightedGrammar, symbols: string[], budget: Budget): WeightedRule[] {
  const { nonterminalCount, numbers, rules } = numberSymbols(grammar);
  const isNonterminal = (symbol: number) => symbol < nonterminalCount;
  const recipes = rules.map(({ lhs, rhs }, index) => {
    const parts = rhs.filter(isNonterminal);
    return { node: lhs, cost: rhs.length - parts.length, parts, rule: grammar.rules[index] };
  });
  const { costs, cheapest } = leastCosts(nonterminalCount, recipes, budget);
  const pending = symbols.map((symbol) => numbers.get(symbol)!).filter(isNonterminal).reverse();
  budget.hold(BYTES_PER_TOKEN * pending.reduce((length, symbol) => length + costs[symbol], 0));
  const derivation = [];
  while (pending.length > 0) {
    const { rule, parts } = cheapest[pending.pop()!]!;
    budget.spend(1 + parts.length);
    derivation.push(rule);
    for (const part of parts.toReversed()) pending.push(part);
  }
  return derivation;
}

/** The two ways to a meeting, or the one that has a weight, each carried on to the same string. */
export function derivationsThrough(
  grammar: WeightedGrammar,
  meeting: Entry,
  symbols: string[],
  budget: Budget,
): WeightedRule[][] {
  const ending = completion(grammar, symbols, budget);
  return meeting.arrivals.slice(0, 2).map((last) => {
    const rules = [];
    for (let arrival = last; arrival; arrival = arrival.from.arrivals[0]) {
      if (arrival.rule) rules.push(arrival.rule);
    }
    return rules.reverse().concat(ending);
  });
}

export function witnessOf(
  greibach: Conversion,
  derivations: WeightedRule[][],
  budget: Budget,
): SearchWitness {
  const [first, second] = derivations.flatMap((rules) => originalTrees(greibach, rules, budget));
  return { tokens: tokensOf(first), trees: [first, second] };
}
