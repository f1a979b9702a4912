import type { Budget } from "../base/budget.ts";
import { UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import { FreshNames } from "../normal_forms/fresh_names.ts";
import { fillChart } from "../parsing/chart.ts";
import type { Mend } from "./offer.ts";

/** Parsing a right side takes time cubic in its length. */
const LONGEST_RULE = 40;

/** A rule whose right side the other rules derive from its left side: `S → ε` beside `S → A → ε`. */
export function* redundantRuleMends(grammar: Grammar, budget: Budget): Generator<Mend> {
  // With a token to stand for each nonterminal, a right side can be parsed like any string.
  const names = new FreshNames(grammar);
  const tokenOf = new Map(grammar.nonterminals.map((name) => [name, names.numbered("N")]));
  const ofForms: Grammar = {
    ...grammar,
    terminals: [...grammar.terminals, ...tokenOf.values()],
    rules: [...grammar.rules, ...[...tokenOf].map(([lhs, token]) => ({ lhs, rhs: [token] }))],
  };
  const ways = (parser: Grammar, { lhs, rhs }: Rule) =>
    fillChart(parser, rhs.map((symbol) => tokenOf.get(symbol) ?? symbol), budget, UP_TO_TWO)
      .cell(0, rhs.length).find(({ symbol }) => symbol === lhs)?.count ?? 0;

  for (const rule of grammar.rules) {
    if (rule.rhs.length > LONGEST_RULE || ways(ofForms, rule) === 1) continue;
    // The second way may go through the rule itself, round a cycle.
    const without = (rules: Rule[]) => rules.filter((other) => other !== rule);
    if (ways({ ...ofForms, rules: without(ofForms.rules) }, rule) === 0) continue;
    yield {
      offer: { kind: "redundant-rule", nonterminal: rule.lhs, rules: [rule] },
      rewrite: () => ({ start: grammar.start, rules: without(grammar.rules) }),
    };
  }
}
