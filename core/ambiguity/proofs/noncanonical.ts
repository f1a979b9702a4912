// Schmitz, "Conservative Ambiguity Detection in Context-Free Grammars" (2007).
//
// An ambiguous grammar has a smallest pair of different partial trees with the same leaves. No node
// of that pair has, in both trees, the same rule over the same leaves: it could be cut off both. Two
// walkers go around the two trees and pass each leaf together. They keep no stack, so on leaving a
// rule they may continue after any use of its nonterminal. If they cannot both reach the end, there
// is no such pair.
//
// Departures from the paper: a walker remembers whether it has entered a child of its current node,
// which lets the search refuse a shared node after the first conflict too; it settles on passing a
// nonterminal as a leaf before the other moves on; the two must always agree on what comes next; and
// on LR(0) items they start at the conflicts of the LALR(1) parser.
import type { Budget } from "../../base/budget.ts";
import { firstFollowOf, terminalsAhead } from "../../determinism/first_follow.ts";
import {
  ACCEPT_ITEM,
  COMPLETE,
  isNonterminal,
  type Items,
  itemsOf,
  START_ITEM,
} from "../../determinism/items.ts";
import { lalrConflictsOf } from "../../determinism/lalr.ts";
import { lr0Of } from "../../determinism/lr0.ts";
import { stepsPerSet } from "../../determinism/terminal_sets.ts";
import { PairSearch } from "./pair_search.ts";
import { positionsOf } from "./positions.ts";
import type { ProofMethod } from "./proof.ts";

/** A walker is its position, shifted left past these two flags. */
const HAS_INNER_CHILD = 1;
const AT_LEAF = 2;
const FLAG_BITS = 2;

export function noncanonicalTest(lookahead: number): ProofMethod {
  return {
    name: `noncanonical, LR(${lookahead}) items`,
    prove: (grammar, budget) =>
      mayBothAccept(itemsOf(grammar), lookahead, budget)
        ? null
        : "a shift-reduce parser never has two choices that both work out. Following both sides " +
          "of every conflict over the same remaining input shows that one always gets stuck.",
  };
}

function mayBothAccept(items: Items, lookahead: number, budget: Budget): boolean {
  const { item, frame, callees, ahead, stepsPerComparison } = positionsOf(items, lookahead, budget);
  const itemOf = (walker: number) => item[walker >> FLAG_BITS];
  const pairs = new PairSearch(budget);
  const add = (one: number, other: number) => {
    budget.spend(stepsPerComparison);
    if ((ahead[one >> FLAG_BITS] & ahead[other >> FLAG_BITS]) !== 0n) pairs.add(one, other);
  };
  const isUndecided = (walker: number) =>
    !(walker & AT_LEAF) && isNonterminal(items, items.next[itemOf(walker)]);
  const decide = (walker: number, other: number) => {
    for (const { beginnings } of callees[walker >> FLAG_BITS]) {
      for (const beginning of beginnings) add(beginning << FLAG_BITS, other);
    }
    add(walker | AT_LEAF, other);
  };
  const afterLeaf = (walker: number) => (walker & ~AT_LEAF) + (1 << FLAG_BITS);
  const afterRule = (walker: number) =>
    frame[walker >> FLAG_BITS].returns.map((position) => position << FLAG_BITS | HAS_INNER_CHILD);
  const leave = (walker: number, other: number) => {
    for (const outer of afterRule(walker)) add(outer, other);
  };

  const starts = lookahead === 0 ? conflictPairs(items, item, budget) : [[START_ITEM, START_ITEM]];
  for (const [one, other] of starts) add(one << FLAG_BITS, other << FLAG_BITS);
  for (const [one, other] of pairs) {
    const [symbol, rival] = [items.next[itemOf(one)], items.next[itemOf(other)]];
    const hasInnerChild = ((one | other) & HAS_INNER_CHILD) !== 0;
    if (isUndecided(one)) decide(one, other);
    else if (isUndecided(other)) decide(other, one);
    else if (symbol === COMPLETE && itemOf(one) === itemOf(other)) {
      if (hasInnerChild) { for (const outer of afterRule(other)) leave(one, outer); }
    } else if (symbol === COMPLETE) leave(one, other);
    else if (rival === COMPLETE) leave(other, one);
    else if (itemOf(one) === ACCEPT_ITEM && itemOf(other) === ACCEPT_ITEM) {
      if (hasInnerChild) return true;
    } else if (symbol === rival) add(afterLeaf(one), afterLeaf(other));
  }
  return false;
}

/**
 * Where the first rule can be left by one walker alone. The trees part at a conflict of the LALR(1)
 * parser, so there is no need to walk there, nor to follow the false conflicts of LR(0) items.
 */
function* conflictPairs(items: Items, itemAt: number[], budget: Budget): Generator<number[]> {
  const sets = firstFollowOf(items, budget);
  const states = lr0Of(items, budget);
  const positionOf = new Map(itemAt.map((item, position) => [item, position]));
  for (const { state, shiftReduce, reduceReduce } of lalrConflictsOf(items, budget)) {
    budget.spend(states[state].items.length * stepsPerSet(items));
    const involved = states[state].items
      .filter((item) => (terminalsAhead(items, sets, item) & (shiftReduce | reduceReduce)) !== 0n);
    for (const reducing of involved.filter((item) => items.next[item] === COMPLETE)) {
      for (const rival of involved) yield [positionOf.get(reducing)!, positionOf.get(rival)!];
    }
  }
}
