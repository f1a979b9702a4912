import type { Budget } from "../../base/budget.ts";
import { isTerminal, type Items } from "../../determinism/items.ts";
import { remembered } from "../../base/remembered.ts";

/**
 * Terminals that pair up and nest within every rule. How deep a token lies among them can be read
 * off the string alone, so all trees of a string agree on it.
 */
export interface Brackets {
  pairs: [open: number, close: number][];
  /** For each item, how many brackets of its own rule enclose the symbol after the dot. */
  depth: number[];
}

export const bracketsOf = remembered((items: Items, budget: Budget): Brackets => {
  const occurrences = new Map<number, number[]>();
  items.next.forEach((symbol, item) => {
    if (!isTerminal(items, symbol) || symbol === items.endOfInput) return;
    budget.spend();
    if (occurrences.has(symbol)) occurrences.get(symbol)!.push(item);
    else occurrences.set(symbol, [item]);
  });

  // Partners stand equally often in the same rules, and the nth opener comes before the nth closer.
  const unpaired = new Map<string, number[]>();
  const pairs: [number, number][] = [];
  for (const [close, closings] of occurrences) {
    budget.spend(3 + closings.length);
    const rules = closings.map((item) => items.rule[item]).join();
    if (!unpaired.has(rules)) unpaired.set(rules, []);
    const candidates = unpaired.get(rules)!;
    const partner = candidates.findIndex((open) => {
      budget.spend(closings.length);
      return occurrences.get(open)!.every((item, nth) => item < closings[nth]);
    });
    if (partner < 0) candidates.push(close);
    else pairs.push([candidates.splice(partner, 1)[0], close]);
  }

  const openers = new Set(pairs.map(([open]) => open));
  const closers = new Set(pairs.map(([, close]) => close));
  let level = 0;
  const depth = items.next.map((symbol) =>
    openers.has(symbol) ? level++ : closers.has(symbol) ? --level : level
  );
  return { pairs, depth };
});
