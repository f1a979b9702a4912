import type { Budget } from "../base/budget.ts";
import { nullable as nullableNames } from "../grammar/symbol_sets.ts";
import { COMPLETE, isNonterminal, isTerminal, type Items } from "./items.ts";
import { remembered } from "../base/remembered.ts";
import { bytesPerSet, leastSets, setOf, stepsPerSet, type TerminalSet } from "./terminal_sets.ts";

export interface FirstFollow {
  /** These three have an entry for each nonterminal. FIRST never holds ε: `nullable` tells that. */
  nullable: boolean[];
  first: TerminalSet[];
  follow: TerminalSet[];
  /** These two describe, for each item, all that stands after the dot. */
  restNullable: boolean[];
  restFirst: TerminalSet[];
}

/** The sets that the textbook equations give, with every rule taking part, useful or not. */
export const firstFollowOf = remembered((items: Items, budget: Budget): FirstFollow => {
  const { next, grammar } = items;
  budget.hold((next.length + 4 * items.nonterminalCount) * bytesPerSet(items));
  const vanishing = nullableNames(grammar);
  const nullable = grammar.nonterminals.map((name) => vanishing.has(name));
  const first = firstSets(items, nullable, budget);

  const restNullable = next.map((symbol) => symbol === COMPLETE);
  const restFirst = next.map(() => 0n);
  for (let item = next.length - 1; item >= 0; item--) {
    budget.spend(stepsPerSet(items));
    const symbol = next[item];
    if (symbol === COMPLETE) continue;
    if (isTerminal(items, symbol)) restFirst[item] = setOf(items, symbol);
    else if (!nullable[symbol]) restFirst[item] = first[symbol];
    else {
      restFirst[item] = first[symbol] | restFirst[item + 1];
      restNullable[item] = restNullable[item + 1];
    }
  }
  const follow = followSets(items, restFirst, restNullable, budget);
  return { nullable, first, follow, restNullable, restFirst };
});

/** The terminals that can come next at an item, in any context of its rule. */
export function terminalsAhead(items: Items, sets: FirstFollow, item: number): TerminalSet {
  const first = sets.restFirst[item];
  return sets.restNullable[item] && items.lhs[item] >= 0
    ? first | sets.follow[items.lhs[item]]
    : first;
}

/** The symbols after an item's dot that have only nullable ones between the dot and themselves. */
export function leadingSymbols(items: Items, nullable: boolean[], item: number): number[] {
  const symbols: number[] = [];
  for (; items.next[item] !== COMPLETE; item++) {
    const symbol = items.next[item];
    symbols.push(symbol);
    if (isTerminal(items, symbol) || !nullable[symbol]) break;
  }
  return symbols;
}

function firstSets(items: Items, nullable: boolean[], budget: Budget): TerminalSet[] {
  const own = nullable.map(() => 0n);
  const includes = nullable.map((): number[] => []);
  items.beginnings.forEach((beginnings, lhs) => {
    for (const item of beginnings) {
      for (const symbol of leadingSymbols(items, nullable, item)) {
        budget.spend(stepsPerSet(items));
        if (isTerminal(items, symbol)) own[lhs] |= setOf(items, symbol);
        else includes[lhs].push(symbol);
      }
    }
  });
  return leastSets(items, own, includes, budget);
}

function followSets(
  items: Items,
  restFirst: TerminalSet[],
  restNullable: boolean[],
  budget: Budget,
): TerminalSet[] {
  const own = items.beginnings.map(() => 0n);
  const includes = items.beginnings.map((): number[] => []);
  items.next.forEach((symbol, item) => {
    if (!isNonterminal(items, symbol)) return;
    budget.spend(stepsPerSet(items));
    own[symbol] |= restFirst[item + 1];
    if (restNullable[item + 1]) includes[symbol].push(items.lhs[item]);
  });
  return leastSets(items, own, includes, budget);
}
