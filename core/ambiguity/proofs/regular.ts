import type { Budget } from "../../base/budget.ts";
import { COMPLETE, isNonterminal, type Items, itemsOf } from "../../determinism/items.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { mirrorOf } from "./mirror.ts";
import { PairSearch } from "./pair_search.ts";
import type { ProofMethod } from "./proof.ts";

/** Exact for right-linear and left-linear grammars. */
export const REGULAR_GRAMMAR: ProofMethod = {
  name: "regular grammar",
  prove(grammar, budget): string | null {
    const side = linearSide(grammar);
    if (!side) return null;
    const automaton = itemsOf(side === "right" ? grammar : mirrorOf(grammar));
    if (hasTwoRuns(automaton, budget)) return null;
    return `it is ${side}-linear, so it is a finite automaton and each tree is one run. ` +
      "Following all pairs of runs on the same input shows that no two that part ways both accept.";
  },
};

function linearSide(grammar: Grammar): "left" | "right" | null {
  const items = itemsOf(grammar);
  const calls = (test: (item: number) => boolean) =>
    items.next.every((symbol, item) =>
      items.lhs[item] < 0 || !isNonterminal(items, symbol) || test(item)
    );
  if (calls((item) => items.next[item + 1] === COMPLETE)) return "right";
  return calls((item) => items.dot[item] === 0) ? "left" : null;
}

/**
 * The product of a right-linear grammar's automaton with itself. Its states are the items. Every
 * nonterminal is reachable, so two runs may part at any two rules of any nonterminal.
 */
function hasTwoRuns(items: Items, budget: Budget): boolean {
  const { next, beginnings } = items;
  const pairs = new PairSearch(budget);
  for (const rules of beginnings) {
    for (let later = 1; later < rules.length; later++) {
      for (let earlier = 0; earlier < later; earlier++) pairs.add(rules[earlier], rules[later]);
    }
  }
  for (const [one, other] of pairs) {
    if (isNonterminal(items, next[one])) {
      for (const item of beginnings[next[one]]) pairs.add(item, other);
    } else if (isNonterminal(items, next[other])) {
      for (const item of beginnings[next[other]]) pairs.add(one, item);
    } else if (next[one] === next[other]) {
      if (next[one] === COMPLETE) return true;
      pairs.add(one + 1, other + 1);
    }
  }
  return false;
}
