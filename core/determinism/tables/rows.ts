import type { Budget } from "../../base/budget.ts";
import { firstFollowOf, terminalsAhead } from "../first_follow.ts";
import { ACCEPT_ITEM, COMPLETE, isTerminal, type Items } from "../items.ts";
import { lalrLookaheads } from "../lalr.ts";
import { lr0Of } from "../lr0.ts";
import { type Claim, lr1States } from "../lr1.ts";
import { bytesPerSet, fullSet, setOf, stepsPerSet, type TerminalSet } from "../terminal_sets.ts";

export const METHODS = ["ll1", "lr0", "slr1", "lalr1", "lr1"] as const;
export type Method = typeof METHODS[number];

/** A nonterminal's row of an LL table, or a state's row of an LR table. */
export interface Row {
  /** The state's items, kernel first; or the items that begin the nonterminal's rules. */
  items: number[];
  /** The LR(0) state that has those items; or the nonterminal. */
  core: number;
  /** In canonical LR(1), the lookaheads of the kernel. */
  kernel?: TerminalSet[];
  /** Shifts and gotos. */
  moves: Map<number, number>;
  /** The rules to expand or reduce by, in the grammar's order. */
  claims: Claim[];
  /** The lookaheads whose cells have more than one entry. */
  contested: TerminalSet;
  /** Present where precedence has been applied. */
  before?: Row;
}

const NO_MOVES = new Map<number, number>();

/** The five methods differ only in their rows' claims, and LR(1) in how many rows there are. */
export function rowsOf(items: Items, method: Method, budget: Budget): Row[] {
  const sets = firstFollowOf(items, budget);
  let bytes = 0;
  const claimsOf = (claiming: number[], lookaheads: (item: number) => TerminalSet) => {
    budget.spend(claiming.length * stepsPerSet(items));
    budget.hold(bytes += 200 + (claiming.length + 1) * (40 + bytesPerSet(items)));
    return claiming.map((item) => ({ item, on: lookaheads(item) }));
  };
  if (method === "ll1") {
    return items.beginnings.map((own, core) => {
      const claims = claimsOf(own, (item) => terminalsAhead(items, sets, item));
      return makeRow(items, { items: own, core, moves: NO_MOVES, claims }, budget);
    });
  }

  const cores = lr0Of(items, budget);
  const all = fullSet(items);
  if (method === "lr1") {
    return [...lr1States(items, all, budget)].map(({ reductions: claims, ...state }) =>
      makeRow(items, { ...state, items: cores[state.core].items, claims }, budget)
    );
  }
  return cores.map(({ items: own, moves }, core) => {
    const claims = claimsOf(own.filter((item) => items.next[item] === COMPLETE), (item) => {
      if (method === "lr0") return all;
      if (method === "slr1") return sets.follow[items.lhs[item]];
      return lalrLookaheads(items, core, item, budget);
    });
    return makeRow(items, { items: own, core, moves, claims }, budget);
  });
}

export function makeRow(items: Items, row: Omit<Row, "contested">, budget: Budget): Row {
  budget.spend(row.items.length + 3 * row.claims.length * stepsPerSet(items));
  const { items: own, core, kernel, moves, before } = row;
  const claims = row.claims.toSorted((a, b) => a.item - b.item);
  let taken = claims.length > 0 ? shiftsOf(items, row, budget) : 0n;
  let contested = 0n;
  for (const { on } of claims) {
    contested |= taken & on;
    taken |= on;
  }
  return { items: own, core, kernel, moves, claims, contested, before };
}

export function accepts(row: Pick<Row, "items">): boolean {
  return row.items[0] === ACCEPT_ITEM;
}

/** The lookaheads on which a state shifts, or accepts. */
export function shiftsOf(
  items: Items,
  row: Pick<Row, "items" | "moves">,
  budget: Budget,
): TerminalSet {
  budget.spend(row.moves.size * stepsPerSet(items));
  let shifts = accepts(row) ? setOf(items, items.endOfInput) : 0n;
  for (const symbol of row.moves.keys()) {
    if (isTerminal(items, symbol)) shifts |= setOf(items, symbol);
  }
  return shifts;
}
