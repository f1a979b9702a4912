import type { Budget } from "../base/budget.ts";
import { type Grammar, type Rule, rulesByLhs } from "../grammar/grammar.ts";

/** A grammar with the same language, in which some rules have been written out. */
export interface WrittenOut {
  grammar: Grammar;
  /** For each new rule, the rule as typed that it comes from. */
  typed: Map<Rule, Rule>;
}

/**
 * For each nonterminal with an ε-rule, the grammar in which the rules that end in it say so
 * themselves: `S → i S E` with `E → e S | ε` becomes `S → i S | i S e S`.
 */
export function* withEndingsWrittenOut(grammar: Grammar, budget: Budget): Generator<WrittenOut> {
  for (const [optional, own] of rulesByLhs(grammar)) {
    if (own.length < 2 || own.every(({ rhs }) => rhs.length > 0)) continue;
    budget.spend(4 * grammar.rules.length);

    // An ending that repeats (`E → e S E | ε`) cannot be written out. It loses its ε-rule instead,
    // which is safe only if it stands nowhere but at the end of rules.
    const repeats = own.some(({ rhs }) => rhs.at(-1) === optional);
    const isInside = ({ rhs }: Rule) => rhs.slice(0, -1).includes(optional);
    if (repeats && (optional === grammar.start || grammar.rules.some(isInside))) continue;
    const endings = repeats ? [[], [optional]] : own.map(({ rhs }) => rhs);

    const typed = new Map<Rule, Rule>();
    const rules = grammar.rules.flatMap((rule) => {
      const { lhs, rhs } = rule;
      if (repeats && lhs === optional && rhs.length === 0) return [];
      if (rhs.at(-1) !== optional) return rule;
      budget.spend(endings.length);
      const forms = endings.map((ending) => ({ lhs, rhs: rhs.slice(0, -1).concat(ending) }));
      for (const form of forms) typed.set(form, rule);
      return forms.sort((a, b) => a.rhs.length - b.rhs.length);
    });
    yield { grammar: { ...grammar, rules }, typed };
  }
}
