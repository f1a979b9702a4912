import type { Budget } from "../../base/budget.ts";

/** What two parsers have read: symbols, each of which stands for its shortest string. */
export interface Passage {
  /** In tokens. */
  length: number;
  /** A symbol, or two passages one after the other. Neither, if it has no token. */
  symbol?: number;
  halves?: [Passage, Passage];
}

export const NOTHING: Passage = { length: 0 };

export function joined(first: Passage, second: Passage): Passage {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  return { length: first.length + second.length, halves: [first, second] };
}

/** Passages share their halves, so the length can be exponential: check first. */
export function symbolsOf(whole: Passage, budget: Budget): number[] {
  const symbols: number[] = [];
  const pending = [whole];
  for (let passage = pending.pop(); passage; passage = pending.pop()) {
    budget.spend();
    if (passage.halves) pending.push(passage.halves[1], passage.halves[0]);
    else if (passage.symbol !== undefined) symbols.push(passage.symbol);
  }
  return symbols;
}
