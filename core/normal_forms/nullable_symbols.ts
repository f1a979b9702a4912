import type { Budget } from "../base/budget.ts";
import { add, type Count, multiply } from "../base/count.ts";
import { components } from "../grammar/components.ts";
import { nullable } from "../grammar/symbol_sets.ts";
import type { WeightedGrammar, WeightedRule } from "../grammar/weights.ts";
import type { NullableSymbol } from "./step.ts";

/**
 * For each nullable symbol, its rules that can derive ε. The first of them needs only symbols that
 * come earlier in the map, so following first rules always ends.
 */
export function vanishingRules(grammar: WeightedGrammar): Map<string, WeightedRule[]> {
  const rank = new Map([...nullable(grammar)].map((symbol, index) => [symbol, index]));
  const groups = new Map([...rank.keys()].map((symbol): [string, WeightedRule[]] => [symbol, []]));
  const ranked = grammar.rules
    .filter(({ rhs }) => rhs.every((symbol) => rank.has(symbol)))
    .map((rule) => ({ rule, latest: rule.rhs.reduce((a, b) => Math.max(a, rank.get(b)!), -1) }));
  for (const { rule } of ranked.sort((a, b) => a.latest - b.latest)) {
    groups.get(rule.lhs)!.push(rule);
  }
  return groups;
}

/** The nullable symbols with their numbers of ε-trees: infinite for one that can hold itself. */
export function nullableSymbols(grammar: WeightedGrammar, budget: Budget): NullableSymbol[] {
  const groups = [...vanishingRules(grammar)];
  const numbers = new Map(groups.map(([symbol], number) => [symbol, number]));
  const needs = groups.map(([, rules]) =>
    rules.flatMap(({ rhs }) => rhs.map((symbol) => numbers.get(symbol)!))
  );
  const trees = groups.map((): Count => Infinity);
  for (const { members: [member], cyclic } of components(needs)) {
    if (cyclic) continue;
    let total: Count = 0;
    for (const { rhs, weight } of groups[member][1]) {
      let product = weight;
      for (const symbol of rhs) {
        budget.spend();
        product = multiply(product, trees[numbers.get(symbol)!]);
      }
      total = add(total, product);
    }
    trees[member] = total;
  }
  return groups.map(([symbol, [rule]], number) => ({ symbol, rule, trees: trees[number] }));
}
