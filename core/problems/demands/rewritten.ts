import { attempt, Budget, OutOfBudget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import { toChomsky } from "../../normal_forms/chomsky.ts";
import { toClean } from "../../normal_forms/clean.ts";
import { toGreibach } from "../../normal_forms/greibach.ts";
import { applyLl1Offer, findLl1Offers } from "../../rewrites/ll1/offers.ts";
import { applyOffer, findOffers } from "../../rewrites/offers.ts";

const MOST_REWRITES = 12;
const STEP_MS = 50;
const MOST_RULES = 300;

type Rewrite = (grammar: Grammar, budget: Budget) => Grammar | undefined;

const lessAmbiguous: Rewrite = (grammar, budget) => {
  const [offer] = findOffers(grammar, budget).offers;
  return offer && applyOffer(grammar, offer, {}, budget);
};

const nearerLl1: Rewrite = (grammar, budget) => {
  const [offer] = findLl1Offers(grammar, null, budget).offers;
  return offer && applyLl1Offer(grammar, offer, budget).grammar;
};

const NORMAL_FORMS = [toClean, toChomsky, toGreibach].map(
  (convert): Rewrite => (grammar, budget) => {
    const converted = convert(grammar, budget).grammar;
    return { ...converted, rules: converted.rules.map(({ lhs, rhs }) => ({ lhs, rhs })) };
  },
);

function once(rewrite: Rewrite, grammar: Grammar): Grammar[] {
  const result = attempt(() => rewrite(grammar, new Budget(STEP_MS)));
  return !result || result instanceof OutOfBudget || result.rules.length > MOST_RULES
    ? []
    : [result];
}

function* repeated(rewrite: Rewrite, grammar: Grammar): Generator<Grammar, Grammar> {
  for (let count = 0; count < MOST_REWRITES; count++) {
    const [next] = once(rewrite, grammar);
    if (!next) break;
    yield grammar = next;
  }
  return grammar;
}

/** Grammars of the same language that may meet a requirement, the least changed first. */
export function* rewritten(grammar: Grammar): Generator<Grammar> {
  const useful = usefulPart(grammar);
  yield useful;
  const mended = yield* repeated(lessAmbiguous, useful);
  yield* repeated(nearerLl1, mended);
  for (const source of new Set([useful, mended])) {
    for (const convert of NORMAL_FORMS) yield* once(convert, source);
  }
}
