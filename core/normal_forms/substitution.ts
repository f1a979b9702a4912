// Both functions need a grammar with no left recursion and no ε-rule but the start's.
import type { Budget } from "../base/budget.ts";
import { multiply } from "../base/count.ts";
import { type Grammar, rulesByLhs } from "../grammar/grammar.ts";
import type { WeightedRule } from "../grammar/weights.ts";
import { leadingGroups } from "./leading_symbols.ts";
import type { Step } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

function substitutionOrder(grammar: Grammar): string[] {
  return leadingGroups(grammar).flatMap(({ members }) => members);
}

/** How many symbols `substituteLeaders` would write on right sides, if no two rules merged. */
export function substitutedSize(grammar: Grammar): number {
  const rulesOf = rulesByLhs(grammar);
  const sizes = new Map<string, { rules: number; symbols: number }>();
  let total = 0;
  for (const name of substitutionOrder(grammar)) {
    const size = { rules: 0, symbols: 0 };
    for (const { rhs } of rulesOf.get(name)!) {
      const leader = sizes.get(rhs[0]) ?? { rules: 1, symbols: 1 };
      size.rules += leader.rules;
      size.symbols += leader.symbols + (rhs.length > 1 ? leader.rules * (rhs.length - 1) : 0);
    }
    sizes.set(name, size);
    total += size.symbols;
  }
  return total;
}

/** Replaces each rule's leading nonterminal by its right sides, which are finished before it. */
export function substituteLeaders(grammar: Grammar, budget: Budget): Step {
  const builder = new StepBuilder(grammar, budget);
  const rulesOf = rulesByLhs(builder.before);
  const order = substitutionOrder(grammar);
  const finished = new Map<string, Set<WeightedRule>>();
  for (const lhs of order) {
    const made = new Set<WeightedRule>();
    for (const source of rulesOf.get(lhs)!) {
      const leaderRules = finished.get(source.rhs[0]);
      if (!leaderRules) made.add(builder.keep(source));
      for (const by of leaderRules ?? []) {
        const rhs = by.rhs.concat(source.rhs.slice(1));
        const weight = multiply(source.weight, by.weight);
        made.add(builder.make(lhs, rhs, weight, { kind: "substituted", source, by }));
      }
    }
    finished.set(lhs, made);
  }
  return { kind: "substitute", order, ...builder.finish({ order: grammar.nonterminals }) };
}
