import type { Budget } from "../base/budget.ts";
import { components } from "../grammar/components.ts";
import { type Grammar, type Rule, rulesByLhs } from "../grammar/grammar.ts";
import { removeUnitRules } from "../normal_forms/unit_rules.ts";
import { replaceRules } from "./editing.ts";
import type { Mend } from "./offer.ts";

/** Where unit rules reach an alternative twice, puts what they reach in their place, once. */
export function* unitPathMends(grammar: Grammar, budget: Budget): Generator<Mend> {
  const { nonterminals } = grammar;
  const numbers = new Map(nonterminals.map((name, number) => [name, number]));
  const isUnit = ({ rhs }: Rule) => rhs.length === 1 && numbers.has(rhs[0]);
  const unitRules = [...rulesByLhs(grammar).values()].map((rules) => rules.filter(isUnit));
  const targets = unitRules.map((rules) => rules.map(({ rhs }) => numbers.get(rhs[0])!));
  const flattened = rulesByLhs(removeUnitRules(grammar, budget).grammar);

  // A nonterminal above a fault only inherits it.
  const faulty = new Set<number>();
  for (const { members, cyclic } of components(targets)) {
    const nonterminal = nonterminals[members[0]];
    const repeated = flattened.get(nonterminal)!.filter(({ weight }) => weight !== 1);
    if (repeated.length === 0) continue;
    const inherits = members.some((member) => targets[member].some((it) => faulty.has(it)));
    for (const member of members) faulty.add(member);
    if (inherits) continue;
    const lhsNames = members.map((member) => nonterminals[member]);
    yield {
      offer: {
        kind: "unit-paths",
        nonterminal,
        rules: members.flatMap((member) => unitRules[member]),
        cyclic,
        alternatives: repeated.map(({ rhs }) => rhs),
      },
      rewrite: () => replaceRules(grammar, new Map(lhsNames.map((it) => [it, flattened.get(it)!]))),
    };
  }
}
