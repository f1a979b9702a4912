import { Budget } from "../base/budget.ts";
import { LIMITS } from "../base/limits.ts";
import {
  type Grammar,
  makeGrammar,
  precedenceWithin,
  type Rule,
  ruleKey,
} from "../grammar/grammar.ts";
import { generating, reachable } from "../grammar/symbol_sets.ts";
import { keepingNamesakes } from "../normal_forms/step_builder.ts";
import type { Rewritten } from "./offer.ts";

/** Enough for a result well past the most rules that a grammar may have. */
const MOST_BYTES = 32 * 2 ** 20;
export const usualBudget = (): Budget => new Budget(LIMITS.defaultBudgetMs, MOST_BYTES);

export function rulesFor(lhs: string, alternatives: string[][]): Rule[] {
  return alternatives.map((rhs) => ({ lhs, rhs }));
}

/** The first of each set of equal rules, without any weight. */
export function distinctRules(rules: Rule[]): Rule[] {
  return [...new Map(rules.map(({ lhs, rhs }) => [ruleKey({ lhs, rhs }), { lhs, rhs }])).values()];
}

/** Puts new rules where the rules of each of the map's nonterminals stood. */
export function replaceRules(
  { start, rules }: Grammar,
  replacements: Map<string, Rule[]>,
): Rewritten {
  const placed = new Set<string>();
  return {
    start,
    rules: rules.flatMap((rule) => {
      if (placed.has(rule.lhs)) return [];
      if (replacements.has(rule.lhs)) placed.add(rule.lhs);
      return replacements.get(rule.lhs) ?? rule;
    }),
  };
}

/** Drops what a rewrite has made useless. The user's own useless rules stay, with all they use. */
export function tidied({ start, rules }: Rewritten, before: Grammar, useful: Grammar): Grammar {
  const wasUseful = new Set(useful.rules);
  const spare = before.rules.filter((rule) => !wasUseful.has(rule));
  const roots = spare.flatMap(({ rhs }) => rulesFor(start, rhs.map((symbol) => [symbol])));
  const terminals = new Set(before.terminals);
  const used = rules.flatMap(({ rhs }) => rhs).filter((symbol) => !terminals.has(symbol));
  const rewritten = makeGrammar(start, rules, used);
  const productive = new Set([...generating(rewritten), ...terminals]);
  const sound = rules.filter(({ rhs }) => rhs.every((symbol) => productive.has(symbol)));
  const reached = reachable(makeGrammar(start, sound.concat(roots)));
  const kept = distinctRules(sound.filter(({ lhs }) => reached.has(lhs)).concat(spare));
  const after = keepingNamesakes(makeGrammar(start, kept, before.nonterminals), before);
  // Other conflicts may still need it.
  if (before.precedence) after.precedence = precedenceWithin(after, before.precedence);
  return after;
}
