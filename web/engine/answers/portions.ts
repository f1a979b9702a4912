// An answer holds only as much of a long list as the page has unfolded: see `Reach`.
import { type Grammar, type Rule, rulesByLhs } from "../../../core/grammar/grammar.ts";
import type { Excerpt } from "../../ui/excerpt.ts";

/** No list shows more than this before it is unfolded. */
const AT_FIRST = 16;

export function portion<Item>(items: readonly Item[], reach: number): Item[] {
  return items.slice(0, AT_FIRST * reach);
}

/** `show` can add to each rule what the page is to mark it with. */
export function excerptOf<R extends Rule, Shown extends Rule = R>(
  grammar: Grammar<R>,
  reach: number,
  show: (rule: R) => Shown = (rule) => rule as Rule as Shown,
): Excerpt<Shown> {
  const groups = [...rulesByLhs(grammar).values()];
  const rules = portion(groups.filter((rules) => rules.length > 0), reach)
    .flatMap((rules) => portion(rules, reach).map(show));
  return { ...grammar, rules, ruleCounts: groups.map(({ length }) => length) };
}

/** Just enough of these grammars to tell their nonterminals from terminals. */
export function namesOf(...grammars: Grammar[]): Grammar {
  const nonterminals = [...new Set(grammars.flatMap(({ nonterminals }) => nonterminals))];
  return { start: grammars[0].start, nonterminals, terminals: [], rules: [] };
}
