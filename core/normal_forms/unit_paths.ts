import type { Budget } from "../base/budget.ts";
import type { WeightedRule } from "../grammar/weights.ts";
import { groupBy } from "../base/group_by.ts";

/**
 * For each nonterminal that reaches `target` in a graph of unit rules, the rules by which it does.
 * The first of them is on a shortest path, unless the nonterminal is the target itself.
 */
export function unitRulesTowards(
  graph: WeightedRule[],
  target: string,
  budget: Budget,
): Map<string, WeightedRule[]> {
  budget.spend(graph.length);
  const arriving = groupBy(graph, ({ rhs }) => rhs[0]);
  const leaving = new Map<string, WeightedRule[]>([[target, []]]);
  for (const symbol of leaving.keys()) {
    for (const rule of arriving.get(symbol) ?? []) {
      if (!leaving.has(rule.lhs)) leaving.set(rule.lhs, []);
      leaving.get(rule.lhs)!.push(rule);
    }
  }
  return leaving;
}

/** The unit rules that lie on some path from `from` to `to`, nearest to `from` first. */
export function unitRulesBetween(
  graph: WeightedRule[],
  from: string,
  to: string,
  budget: Budget,
): WeightedRule[] {
  const leaving = unitRulesTowards(graph, to, budget);
  const met = new Set([from]);
  for (const symbol of met) for (const { rhs } of leaving.get(symbol) ?? []) met.add(rhs[0]);
  return [...met].flatMap((symbol) => leaving.get(symbol) ?? []);
}
