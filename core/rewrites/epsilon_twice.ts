import type { Budget } from "../base/budget.ts";
import { type Grammar, makeGrammar, type Rule } from "../grammar/grammar.ts";
import { usefulPart } from "../grammar/symbol_sets.ts";
import { removeEpsilonRules } from "../normal_forms/epsilon_rules.ts";
import { vanishingRules } from "../normal_forms/nullable_symbols.ts";
import { distinctRules } from "./editing.ts";
import type { Mend, Rewritten } from "./offer.ts";

const isLoop = ({ lhs, rhs }: Rule) => rhs.length === 1 && rhs[0] === lhs;

/**
 * `S → X X` with `X → d | ε` gives `d` in two ways. Removing the ε-rules to blame turns the two
 * into one rule, `S → X`. The other ε-rules stay.
 */
export function* epsilonTwiceMends(grammar: Grammar, budget: Budget): Generator<Mend> {
  const step = removeEpsilonRules(grammar, budget);
  const blamed = new Set<string>();
  const sources: Rule[] = [];
  for (const rule of usefulPart(step.grammar).rules) {
    if (rule.weight === 1 && !isLoop(rule)) continue;
    for (const origin of step.origins.get(rule)!) {
      if (origin.kind === "empty-string") blamed.add(grammar.start);
      if (origin.kind !== "omitted") continue;
      sources.push(origin.source);
      for (const at of origin.omitted) blamed.add(origin.source.rhs[at]);
    }
  }
  if (blamed.size === 0) return;
  const vanishing = vanishingRules(step.before);
  for (const symbol of blamed) {
    for (const rule of vanishing.get(symbol)!) {
      sources.push(rule);
      for (const part of rule.rhs) blamed.add(part);
    }
  }

  const rules = distinctRules(sources);
  yield {
    offer: { kind: "epsilon-twice", nonterminal: rules[0].lhs, rules, nullable: [...blamed] },
    rewrite(names): Rewritten {
      // The ε-rules that stay pass through the step disguised as a terminal.
      const disguise = names.numbered("N");
      const disguised = grammar.rules.map(({ lhs, rhs }) => ({
        lhs,
        rhs: rhs.length === 0 && !blamed.has(lhs) ? [disguise] : rhs,
      }));
      const result = removeEpsilonRules(makeGrammar(grammar.start, disguised), budget, names);
      return {
        start: result.grammar.start,
        rules: result.grammar.rules
          .filter((rule) => !isLoop(rule))
          .map(({ lhs, rhs }) => ({ lhs, rhs: rhs[0] === disguise ? [] : rhs })),
      };
    },
  };
}
