import type { Grammar } from "../grammar/grammar.ts";
import { numberSymbols } from "../grammar/numbered.ts";
import { remembered } from "../base/remembered.ts";

/** Stands for the symbol after a dot at the end of its rule. */
export const COMPLETE = -1;

/** The items `S′ → • S end` and `S′ → S • end` of the rule that is added above the start symbol. */
export const START_ITEM = 0;
export const ACCEPT_ITEM = 1;

/** Stands for the added rule, and for its left side S′. */
export const ADDED = -1;

/**
 * A grammar as its items: rules with a dot. Items are numbered so that moving the dot past a symbol
 * adds 1. Symbols are numbered as by `numberSymbols`, and the end of input is one more terminal.
 */
export interface Items {
  grammar: Grammar;
  names: string[];
  numbers: Map<string, number>;
  nonterminalCount: number;
  endOfInput: number;
  /** For each item, the symbol after the dot. */
  next: number[];
  /** For each item, the left side of its rule. */
  lhs: number[];
  /** For each item, the index of its rule in the grammar. */
  rule: number[];
  /** For each item, the number of symbols before the dot. */
  dot: number[];
  /** For each nonterminal, the items that begin its rules. */
  beginnings: number[][];
}

/** Spends nothing: one pass over the grammar is cheaper finished than begun many times. */
export const itemsOf = remembered((grammar: Grammar): Items => {
  const { names, numbers, nonterminalCount, rules, start } = numberSymbols(grammar);
  const items: Items = {
    grammar,
    names,
    numbers,
    nonterminalCount,
    endOfInput: names.length,
    next: [],
    lhs: [],
    rule: [],
    dot: [],
    beginnings: grammar.nonterminals.map(() => []),
  };
  const addRule = (rule: number, lhs: number, rhs: number[]) => {
    for (let dot = 0; dot <= rhs.length; dot++) {
      items.next.push(dot < rhs.length ? rhs[dot] : COMPLETE);
      items.lhs.push(lhs);
      items.rule.push(rule);
      items.dot.push(dot);
    }
  };
  addRule(ADDED, ADDED, [start, items.endOfInput]);
  rules.forEach(({ lhs, rhs }, rule) => {
    items.beginnings[lhs].push(items.next.length);
    addRule(rule, lhs, rhs);
  });
  return items;
});

/** For each nonterminal, the items with the dot before it. */
export const usesOf = remembered((items: Items): number[][] => {
  const uses = items.beginnings.map((): number[] => []);
  items.next.forEach((symbol, item) => isNonterminal(items, symbol) && uses[symbol].push(item));
  return uses;
});

/** A terminal, or null for the end of input. */
export type Lookahead = string | null;

export function lookaheadName(items: Items, terminal: number): Lookahead {
  return terminal === items.endOfInput ? null : items.names[terminal];
}

export function isNonterminal(items: Items, symbol: number): boolean {
  return symbol >= 0 && symbol < items.nonterminalCount;
}

export function isTerminal(items: Items, symbol: number): boolean {
  return symbol >= items.nonterminalCount;
}
