import type { Budget } from "../../../core/base/budget.ts";
import { lr0Of } from "../../../core/determinism/lr0.ts";
import { remembered } from "../../../core/base/remembered.ts";
import { dottedItem, type StateItem, stateOf } from "../../../core/determinism/tables/automaton.ts";
import type { Table } from "../../../core/determinism/tables/table.ts";

/** Of items times terminals. The LALR(1) states of SQL have five times as many. */
const MOST_LOOKAHEADS = 50e6;

/** Whether closures and lookaheads would be too long to print. */
export const listsKernelsOnly = remembered(({ method, rows, items }: Table): boolean =>
  (method === "lalr1" || method === "lr1") &&
  rows.reduce((sum, row) => sum + row.items.length, 0) * items.grammar.terminals.length >
    MOST_LOOKAHEADS
);

export function listedItems(table: Table, state: number, budget: Budget): StateItem[] {
  if (!listsKernelsOnly(table)) return stateOf(table, state, budget).items;
  const { items, core } = table.rows[state];
  return items.slice(0, lr0Of(table.items, budget)[core].kernelSize)
    .map((item) => ({ ...dottedItem(table, item), kernel: true }));
}
