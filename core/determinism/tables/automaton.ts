import type { Budget } from "../../base/budget.ts";
import type { Lookahead } from "../items.ts";
import { lalrLookaheads } from "../lalr.ts";
import { lr0Of, predecessorsOf } from "../lr0.ts";
import { closeLookaheads } from "../lr1.ts";
import { fullSet, namesIn, type TerminalSet } from "../terminal_sets.ts";
import { rowAt } from "./cells.ts";
import { type Table, tableOf, typedRule } from "./table.ts";

/** A rule, by its index as typed or -1 for S′ → S, with a dot after `dot` of its symbols. */
export interface DottedItem {
  rule: number;
  dot: number;
}

export interface StateItem extends DottedItem {
  /** False for an item of the closure. */
  kernel: boolean;
  /** Present in LALR(1) and LR(1). */
  lookaheads?: Lookahead[];
}

/** One state of an LR automaton, and its neighbours. */
export interface AutomatonState {
  items: StateItem[];
  /** In the order in which their symbols first follow a dot. */
  transitions: { symbol: string; state: number }[];
  /** The states with a transition to this one, and the symbol that all of those have. */
  predecessors: number[];
  symbol: string | null;
  /** The lookaheads whose cells have more than one entry. */
  conflicts: Lookahead[];
}

export function dottedItem(table: Table, item: number): DottedItem {
  return { rule: typedRule(table, item), dot: table.items.dot[item] };
}

export function stateOf(table: Table, state: number, budget: Budget): AutomatonState {
  if (table.method === "ll1") throw new RangeError("Cannot take a state: LL(1) has no automaton");
  const { items, rows } = table;
  const row = rowAt(table, state);
  const { kernelSize } = lr0Of(items, budget)[row.core];
  const lookaheads = itemLookaheads(table, state, budget);
  budget.spend(row.items.length + row.moves.size);
  let listed = 0;
  return {
    items: row.items.map((item, at) => {
      const plain = { ...dottedItem(table, item), kernel: at < kernelSize };
      if (!lookaheads) return plain;
      const names = namesIn(items, lookaheads[at], budget);
      budget.hold(16 * (listed += names.length));
      return { ...plain, lookaheads: names };
    }),
    transitions: [...row.moves].map(([symbol, state]) => ({ symbol: items.names[symbol], state })),
    predecessors: predecessorsOf(rows, budget)[state],
    symbol: state === 0 ? null : items.names[items.next[row.items[0] - 1]],
    conflicts: namesIn(items, row.contested, budget),
  };
}

function itemLookaheads(table: Table, state: number, budget: Budget): TerminalSet[] | null {
  const { items, method } = table;
  const { items: all, core, kernel } = table.rows[state];
  if (method === "lalr1") return all.map((item) => lalrLookaheads(items, core, item, budget));
  if (!kernel) return null;
  return closeLookaheads(items, lr0Of(items, budget)[core], kernel, fullSet(items), budget);
}

/** The states of the LR(1) table, built with the same options, that have the items of this one. */
export function mergedStates(table: Table, state: number, budget: Budget): number[] {
  const { core } = rowAt(table, state);
  const { rows } = tableOf(table.grammar, "lr1", budget, table.options);
  budget.spend(rows.length);
  return [...rows.keys()].filter((other) => rows[other].core === core);
}
