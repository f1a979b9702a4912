import type { Budget } from "../base/budget.ts";
import { components } from "../grammar/components.ts";
import type { Items } from "./items.ts";

/** A set of terminals with one bit for each: `|` is union, `&` is intersection, `0n` is empty. */
export type TerminalSet = bigint;

export function setOf(items: Items, terminal: number): TerminalSet {
  return 1n << BigInt(terminal - items.nonterminalCount);
}

/** The terminals of a set in the grammar's order, with the end of input last. */
export function membersOf(items: Items, set: TerminalSet): number[] {
  const digits = set.toString(2);
  const members: number[] = [];
  for (let bit = 0; bit < digits.length; bit++) {
    if (digits[digits.length - 1 - bit] === "1") members.push(items.nonterminalCount + bit);
  }
  return members;
}

export function bytesPerSet(items: Items): number {
  return 24 + (items.grammar.terminals.length >> 3);
}

/** What one union or intersection costs, in a budget's steps. */
export function stepsPerSet(items: Items): number {
  return 1 + (items.grammar.terminals.length >> 8);
}

/** The least sets such that each holds its `own` terminals and every set that it `includes`. */
export function leastSets(
  items: Items,
  own: TerminalSet[],
  includes: number[][],
  budget: Budget,
): TerminalSet[] {
  const steps = stepsPerSet(items);
  const sets = own.slice();
  for (const { members } of components(includes)) {
    let union = 0n;
    for (const member of members) {
      budget.spend(steps * (1 + includes[member].length));
      union |= own[member];
      for (const included of includes[member]) union |= sets[included];
    }
    for (const member of members) sets[member] = union;
  }
  return sets;
}
