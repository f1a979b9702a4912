import { attempt, Budget, OutOfBudget } from "../base/budget.ts";
import { type Grammar, ruleKey } from "../grammar/grammar.ts";
import { usefulPart } from "../grammar/symbol_sets.ts";
import { FreshNames } from "../normal_forms/fresh_names.ts";
import { danglingElseMends } from "./dangling_else.ts";
import { danglingStartMends } from "./dangling_start.ts";
import { tidied, usualBudget } from "./editing.ts";
import { epsilonTwiceMends } from "./epsilon_twice.ts";
import { listMends } from "./list.ts";
import type { Choices, Offer, Shape } from "./offer.ts";
import { operatorMends } from "./operators.ts";
import { redundantRuleMends } from "./redundant_rule.ts";
import { unitPathMends } from "./unit_paths.ts";

/** In the order in which they are best applied. */
const SHAPES: Record<Offer["kind"], Shape> = {
  "list": listMends,
  "operators": operatorMends,
  "dangling-else": danglingElseMends,
  "dangling-start": danglingStartMends,
  "redundant-rule": redundantRuleMends,
  "unit-paths": unitPathMends,
  "epsilon-twice": epsilonTwiceMends,
};

/**
 * The known causes of ambiguity in a grammar, the one to mend first coming first. A shape that
 * outgrows its share of the budget gives only what it has found by then, and the list is not
 * `complete`.
 */
export function findOffers(
  grammar: Grammar,
  budget = usualBudget(),
): { offers: Offer[]; complete: boolean } {
  const useful = usefulPart(grammar);
  const offers: Offer[] = [];
  const endings = Object.values(SHAPES).map((shape, at, shapes) => {
    const share = new Budget(budget.remainingMs / (shapes.length - at), budget.bytes);
    return attempt(() => {
      for (const { offer } of shape(useful, share)) offers.push(offer);
    });
  });
  return { offers, complete: !endings.some((ending) => ending instanceof OutOfBudget) };
}

/**
 * The grammar with one of its offers carried out; the language is the same. Other causes of
 * ambiguity may be left, and have offers of their own then. Throws `OutOfBudget` if it is too large.
 */
export function applyOffer(
  grammar: Grammar,
  offer: Offer,
  choices: Choices = {},
  budget = usualBudget(),
): Grammar {
  const useful = usefulPart(grammar);
  const identity = ({ nonterminal, rules }: Offer) => [nonterminal, ...rules.map(ruleKey)].join();
  const wanted = identity(offer);
  for (const mend of SHAPES[offer.kind](useful, budget)) {
    if (identity(mend.offer) !== wanted) continue;
    return tidied(mend.rewrite(new FreshNames(grammar), choices), grammar, useful);
  }
  throw new Error(`Cannot rewrite ${offer.nonterminal}: the offer was made for other rules`);
}
