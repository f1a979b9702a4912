import type { Budget } from "../../../../core/base/budget.ts";
import { tableOf } from "../../../../core/determinism/tables/table.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { Ll1Cell, Ll1Offer } from "../../../../core/rewrites/ll1/offer.ts";
import { applyLl1Offer, findLl1Offers } from "../../../../core/rewrites/ll1/offers.ts";
import { keptGrammar } from "./parser.ts";

export function ll1Offers(
  { grammar, cell }: { grammar: Grammar; cell: Ll1Cell },
  budget: Budget,
): ReturnType<typeof findLl1Offers> {
  return findLl1Offers(keptGrammar(grammar), cell, budget);
}

/** How many conflicts the LL(1) table has, before a rewrite and after it. */
export function ll1Gain(
  { grammar, offer }: { grammar: Grammar; offer: Ll1Offer },
  budget: Budget,
): number[] {
  const kept = keptGrammar(grammar);
  const rewritten = applyLl1Offer(kept, offer, budget).grammar;
  return [kept, rewritten].map((it) => tableOf(it, "ll1", budget).conflicts);
}
