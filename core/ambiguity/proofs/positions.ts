import type { Budget } from "../../base/budget.ts";
import { firstFollowOf, terminalsAhead } from "../../determinism/first_follow.ts";
import { COMPLETE, isNonterminal, type Items, START_ITEM } from "../../determinism/items.ts";
import { Lookaheads } from "../../determinism/lookaheads.ts";
import { stepsPerSet } from "../../determinism/terminal_sets.ts";

/** A nonterminal, with the tokens that follow it in the string. */
export interface Frame {
  /** The positions that begin its rules. */
  beginnings: number[];
  /** The positions just after it. */
  returns: number[];
}

/**
 * Schmitz's position automaton. A position is an LR(k) item: an item, with the k tokens that follow
 * its rule. A walk around any tree, from left to right, is a path in it. Moving the dot adds 1, and
 * the added rule's positions have the numbers of its items.
 */
export interface Positions {
  item: number[];
  frame: Frame[];
  /** The frames of the nonterminal after the dot. */
  callees: Frame[][];
  /** What the unread input may begin with, as bits. Two walks over one string must share one. */
  ahead: bigint[];
  /** What comparing two of those costs. */
  stepsPerComparison: number;
}

/** With no lookahead in the items, `ahead` still holds one token, taken from FIRST and FOLLOW. */
export function positionsOf(items: Items, lookahead: number, budget: Budget): Positions {
  const sets = firstFollowOf(items, budget);
  const lookaheads = new Lookaheads(items, lookahead, budget);
  const positions: Positions = {
    item: [],
    frame: [],
    callees: [],
    ahead: [],
    stepsPerComparison: 1,
  };
  const frames = new Map<number, { frame: Frame; nonterminal: number; after: number }>();
  let bytes = 0;

  const frameOf = (nonterminal: number, after: number) => {
    const key = after * items.nonterminalCount + nonterminal;
    if (!frames.has(key)) {
      frames.set(key, { frame: { beginnings: [], returns: [] }, nonterminal, after });
    }
    return frames.get(key)!.frame;
  };
  const addRule = (beginning: number, frame: Frame, after: number) => {
    frame.beginnings.push(positions.item.length);
    for (let item = beginning;; item++) {
      const symbol = items.next[item];
      const callees = isNonterminal(items, symbol)
        ? lookaheads.at(item + 1, after).map((inner) => frameOf(symbol, inner))
        : [];
      positions.item.push(item);
      positions.frame.push(frame);
      positions.callees.push(callees);
      positions.ahead.push(
        lookahead === 0 ? terminalsAhead(items, sets, item) : lookaheads.bitsAt(item, after),
      );
      for (const callee of callees) callee.returns.push(positions.item.length);
      budget.spend(4 + 2 * callees.length);
      // Half of the memory is left to the search.
      budget.hold(2 * (bytes += 150 + 16 * callees.length + (lookaheads.count >> 3)));
      if (symbol === COMPLETE) return;
    }
  };

  addRule(START_ITEM, { beginnings: [], returns: [] }, lookaheads.empty);
  for (const { frame, nonterminal, after } of frames.values()) {
    for (const beginning of items.beginnings[nonterminal]) addRule(beginning, frame, after);
  }
  positions.stepsPerComparison = stepsPerSet(items) + (lookaheads.count >> 8);
  return positions;
}
