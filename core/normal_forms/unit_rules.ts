import type { Budget } from "../base/budget.ts";
import { add, type Count, multiply } from "../base/count.ts";
import { components } from "../grammar/components.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { numberSymbols } from "../grammar/numbered.ts";
import type { Step } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

/** Each pair of nonterminals joined by unit rules will cost at least one new rule. */
const BYTES_PER_PAIR = 1024;

/**
 * Gives each nonterminal the other rules of all that it reaches by unit rules, weighted by the
 * number of paths there. A path that touches a cycle can go round it at will: infinitely many.
 */
export function removeUnitRules(grammar: Grammar, budget: Budget): Step {
  const builder = new StepBuilder(grammar, budget);
  const weighted = builder.before.rules;
  const { names, nonterminalCount, rules, rulesOf } = numberSymbols(grammar);
  const isUnit = rules.map(({ rhs }) => rhs.length === 1 && rhs[0] < nonterminalCount);
  const unitRulesOf = rulesOf.map((indices) => indices.filter((index) => isUnit[index]));
  const otherRulesOf = rulesOf.map((indices) => indices.filter((index) => !isUnit[index]));
  const parts = components(unitRulesOf.map((indices) => indices.map((i) => rules[i].rhs[0])));

  // Only paths to nonterminals with other rules are counted, which keeps a bare chain linear.
  const pathsFrom = new Array<Map<number, Count> | undefined>(nonterminalCount);
  let pairs = 0;
  for (const { members, cyclic } of parts) {
    const paths = new Map<number, Count>();
    const count = (target: number, ways: Count) =>
      paths.set(target, cyclic ? Infinity : add(paths.get(target) ?? 0, ways));
    for (const member of members) if (otherRulesOf[member].length > 0) count(member, 1);
    for (const index of members.flatMap((member) => unitRulesOf[member])) {
      for (const [target, ways] of pathsFrom[rules[index].rhs[0]] ?? []) {
        budget.spend();
        count(target, multiply(weighted[index].weight, ways));
      }
    }
    budget.hold(BYTES_PER_PAIR * (pairs += paths.size * members.length));
    for (const member of members) pathsFrom[member] = paths;
  }

  for (let lhs = 0; lhs < nonterminalCount; lhs++) {
    const ownFirst = [...pathsFrom[lhs]!].sort(([a], [b]) => Number(b === lhs) - Number(a === lhs));
    for (const [target, paths] of ownFirst) {
      for (const source of otherRulesOf[target].map((index) => weighted[index])) {
        const weight = multiply(paths, source.weight);
        if (target === lhs && paths === 1) builder.keep(source);
        else builder.make(names[lhs], source.rhs, weight, { kind: "inherited", source, paths });
      }
    }
  }
  return {
    kind: "unit",
    graph: weighted.filter((_, index) => isUnit[index]),
    cycles: parts.filter(({ cyclic }) => cyclic).map(({ members }) => members.map((m) => names[m])),
    ...builder.finish({ whyRemoved: () => ({ kind: "unit-rule" }) }),
  };
}
