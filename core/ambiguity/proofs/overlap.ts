// Brabrand, Giegerich and Møller, "Analyzing Ambiguity of Context-Free Grammars" (2007): a grammar
// is unambiguous exactly when no two rules of a nonterminal share a string (vertical overlap) and no
// rule divides a string in two ways (horizontal overlap). The paper rewrites the grammar to unfold
// it, and tests each split of a rule apart; here the automaton unfolds, and one search tests all.
import { abbreviate } from "../../base/allowance.ts";
import type { Budget } from "../../base/budget.ts";
import { COMPLETE, isNonterminal, type Items, itemsOf } from "../../determinism/items.ts";
import { bracketsOf } from "./brackets.ts";
import { PairSearch } from "./pair_search.ts";
import type { ProofMethod } from "./proof.ts";
import { type State, Superset, type Unfolding } from "./superset.ts";

export const NO_OVERLAP = "no two rules of a nonterminal derive the same string, and no rule " +
  "can divide a string among its symbols in two ways.";

export const NOT_UNFOLDED: Unfolding = { brackets: 0, recursions: 0 };

export function overlapTest(unfolding: Unfolding): ProofMethod {
  const levels = [
    unfolding.brackets > 0 ? `, brackets unfolded ${unfolding.brackets} deep` : "",
    unfolding.recursions > 0 ? `, recursion unfolded ${unfolding.recursions} deep` : "",
  ];
  return {
    name: `horizontal and vertical${levels.join("")}`,
    prove(grammar, budget): string | null {
      const items = itemsOf(grammar);
      const pairs = unfolding.brackets > 0 ? bracketsOf(items, budget).pairs : [];
      if (unfolding.brackets > 0 && pairs.length === 0) return null;
      if (mayOverlapAnywhere(items, unfolding, budget)) return null;
      const [open, close] = (pairs[0] ?? []).map((symbol) => abbreviate(items.names[symbol]));
      return `${NO_OVERLAP} This was checked with finite automata that accept all that each rule ` +
        "derives, and maybe more" +
        (pairs.length > 0 ? `, using that ${open} and ${close} pair up like brackets.` : ".");
    },
  };
}

export function mayOverlapAnywhere(items: Items, unfolding: Unfolding, budget: Budget): boolean {
  const superset = new Superset(items, unfolding, budget);
  return items.beginnings.some((_, nonterminal) =>
    mayOverlap(items, superset, nonterminal, budget)
  );
}

/** Runs the superset twice over one string: two runs have parted once they read it differently. */
export function mayOverlap(
  items: Items,
  superset: Superset,
  nonterminal: number,
  budget: Budget,
): boolean {
  const pairs = new PairSearch(budget);
  const add = (one: State, other: State, parted: boolean) =>
    pairs.add(2 * one.id + Number(parted), 2 * other.id + Number(parted));
  for (const [one, other] of rivalRules(items, nonterminal, budget)) {
    add(superset.startAt(one), superset.startAt(other), one !== other);
  }

  for (const [one, other] of pairs) {
    const parted = one % 2 === 1;
    const these = superset.movesOf(superset.states[one >> 1]);
    const those = superset.movesOf(superset.states[other >> 1]);
    if (parted && these.accepts && those.accepts) return true;
    budget.spend(these.reading.size);
    for (const [token, readers] of these.reading) {
      for (const rival of those.reading.get(token) ?? []) {
        for (const reader of readers) {
          const differs = parted || reader.outerItem !== rival.outerItem;
          add(superset.afterSymbol(reader), superset.afterSymbol(rival), differs);
        }
      }
    }
  }
  return false;
}

/** The pairs of rules, by their first items, that could overlap. A rule may overlap itself. */
export function* rivalRules(
  items: Items,
  nonterminal: number,
  budget: Budget,
): Generator<[number, number]> {
  const rules = items.beginnings[nonterminal];
  for (const [index, later] of rules.entries()) {
    for (let earlier = 0; earlier < index; earlier++) yield [rules[earlier], later];
    if (hasTwoNonterminals(items, later, budget)) yield [later, later];
  }
}

/** With fewer, the length of a string alone fixes how the rule divides it. */
function hasTwoNonterminals(items: Items, beginning: number, budget: Budget): boolean {
  let count = 0;
  for (let item = beginning; items.next[item] !== COMPLETE && count < 2; item++) {
    budget.spend();
    if (isNonterminal(items, items.next[item])) count++;
  }
  return count === 2;
}
