import type { Budget } from "../../../core/base/budget.ts";
import { type Grammar, type Rule, ruleKey } from "../../../core/grammar/grammar.ts";
import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { checkingRewrite } from "../../../core/rewrites/check.ts";
import type { Ll1Offer } from "../../../core/rewrites/ll1/offer.ts";
import { applyLl1Offer } from "../../../core/rewrites/ll1/offers.ts";
import type { Level, Offer } from "../../../core/rewrites/offer.ts";
import { applyOffer, findOffers } from "../../../core/rewrites/offers.ts";
import type { Excerpt } from "../../ui/excerpt.ts";
import { excerptOf } from "./portions.ts";
import { rememberLast } from "./remember_last.ts";

/** In a larger grammar, only the nonterminals whose rules change are shown. */
const MOST_SHOWN_WHOLE = 10;

export interface RewriteInput {
  grammar: Grammar;
  offer: Offer | Ll1Offer;
  levels: Level[];
}

export interface RewritePreview {
  /** A rule is marked if the other side lacks it, unless that goes for all that are shown. */
  sides: Excerpt<Rule & { isMarked: boolean }>[];
  isOnlyChanges: boolean;
  ruleCount: number;
}

export function offers(grammar: Grammar, budget: Budget): ReturnType<typeof findOffers> {
  return findOffers(grammar, budget);
}

const apply = rememberLast(({ grammar, offer, levels }: RewriteInput, budget: Budget) =>
  "conflicts" in offer
    ? applyLl1Offer(grammar, offer, budget).grammar
    : applyOffer(grammar, offer, { levels }, budget)
);

export function rewritePreview(
  { reach, ...input }: RewriteInput & { reach: number },
  budget: Budget,
): RewritePreview {
  const both = [input.grammar, apply(input, budget)];
  const isOnlyChanges = input.grammar.nonterminals.length > MOST_SHOWN_WHOLE;
  const peculiar = both.map(({ rules }, side) => {
    const others = new Set(both[1 - side].rules.map(ruleKey));
    return new Set(rules.filter((rule) => !others.has(ruleKey(rule))));
  });
  const changed = new Set(peculiar.flatMap((rules) => [...rules].map(({ lhs }) => lhs)));
  const sides = both.map((grammar, side) => {
    const rules = grammar.rules.filter(({ lhs }) => !isOnlyChanges || changed.has(lhs));
    const own = peculiar[side];
    return excerptOf({ ...grammar, rules }, reach, (rule) => (
      { ...rule, isMarked: own.size < rules.length && own.has(rule) }
    ));
  });
  return { sides, isOnlyChanges, ruleCount: both[1].rules.length };
}

export function rewriteCheck(
  input: RewriteInput,
  budget: Budget,
): ReturnType<typeof checkingRewrite> {
  const { remainingMs } = budget;
  return checkingRewrite(input.grammar, apply(input, budget), remainingMs);
}

export function printRewrite(input: RewriteInput, budget: Budget): string {
  return printGrammar(apply(input, budget));
}
