import type { Budget } from "../../base/budget.ts";
import {
  COMPLETE,
  isNonterminal,
  type Items,
  itemsOf,
  START_ITEM,
} from "../../determinism/items.ts";
import { PairSearch } from "./pair_search.ts";
import { positionsOf } from "./positions.ts";
import type { ProofMethod } from "./proof.ts";

/** For two or more tokens of lookahead, where the canonical automaton is too large to build. */
export function lrTest(k: number): ProofMethod {
  return {
    name: `LR(${k})`,
    prove: (grammar, budget) =>
      hasConflict(itemsOf(grammar), k, budget)
        ? null
        : `it is LR(${k}): a parser that reads from left to right and looks ${k} tokens ahead ` +
          "never has a choice of what to shift or reduce. So it can build only one tree for a string.",
  };
}

/**
 * After Hunt, Szymanski and Ullman, "On the Complexity of LR(k) Testing" (1975): two items share a
 * state of the parser exactly when the same symbols lead to both, so pairs of items are enough.
 * Pairs that disagree on the next k tokens lead to no conflict, and are dropped.
 */
function hasConflict(items: Items, k: number, budget: Budget): boolean {
  const { item, callees, ahead, stepsPerComparison } = positionsOf(items, k, budget);
  const pairs = new PairSearch(budget);
  const add = (one: number, other: number) => {
    budget.spend(stepsPerComparison);
    if ((ahead[one] & ahead[other]) !== 0n) pairs.add(one, other);
  };
  const enter = (one: number, other: number) => {
    for (const { beginnings } of callees[one]) for (const inner of beginnings) add(inner, other);
  };
  add(START_ITEM, START_ITEM);
  for (const [one, other] of pairs) {
    const [symbol, rival] = [items.next[item[one]], items.next[item[other]]];
    if (symbol === rival && symbol !== COMPLETE) add(one + 1, other + 1);
    if (isNonterminal(items, symbol) || isNonterminal(items, rival)) {
      enter(one, other);
      enter(other, one);
    } else if ((symbol === COMPLETE || rival === COMPLETE) && item[one] !== item[other]) {
      return true;
    }
  }
  return false;
}
