import type { Budget } from "../base/budget.ts";
import { components } from "../grammar/components.ts";
import { type Items, type Lookahead, lookaheadName } from "./items.ts";

/** A set of terminals with one bit for each: `|` is union, `&` is intersection, `0n` is empty. */
export type TerminalSet = bigint;

export function setOf(items: Items, terminal: number): TerminalSet {
  return 1n << BigInt(terminal - items.nonterminalCount);
}

/** `a | b`, which makes no new number where that is plainly one of the two, as it mostly is. */
export function union(a: TerminalSet, b: TerminalSet): TerminalSet {
  return a === 0n ? b : b === 0n || a === b ? a : a | b;
}

export function holds(items: Items, set: TerminalSet, terminal: number): boolean {
  return (set & setOf(items, terminal)) !== 0n;
}

/** Every terminal, and the end of input. */
export function fullSet(items: Items): TerminalSet {
  return setOf(items, items.endOfInput + 1) - 1n;
}

/** The terminals of a set in the grammar's order, with the end of input last. */
export function membersOf(items: Items, set: TerminalSet): number[] {
  const digits = set.toString(2);
  const members: number[] = [];
  for (let at = digits.indexOf("1"); at >= 0; at = digits.indexOf("1", at + 1)) {
    members.push(items.nonterminalCount + digits.length - 1 - at);
  }
  return members.reverse();
}

/** The same by name. */
export function namesIn(items: Items, set: TerminalSet, budget: Budget): Lookahead[] {
  const members = membersOf(items, set);
  budget.spend(4 * stepsPerSet(items) + members.length);
  return members.map((terminal) => lookaheadName(items, terminal));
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
  for (const { members } of components(includes, budget)) {
    let all = 0n;
    for (const member of members) {
      budget.spend(steps * (1 + includes[member].length));
      all = union(all, own[member]);
      for (const included of includes[member]) all = union(all, sets[included]);
    }
    for (const member of members) sets[member] = all;
  }
  return sets;
}
