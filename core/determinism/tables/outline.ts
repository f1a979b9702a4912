import type { Budget } from "../../base/budget.ts";
import type { Grammar, Rule } from "../../grammar/grammar.ts";
import { isNonterminal } from "../items.ts";
import { type Cell, cellsUnder, filledColumns, rowAt } from "./cells.ts";
import type { Method } from "./rows.ts";
import type { Table } from "./table.ts";

/** All of a table but its rows. */
export interface TableOutline {
  method: Method;
  rows: number;
  conflicts: number;
  /** How many cells declared precedence has left with one entry or none; null if none applies. */
  settled: number | null;
  /** The columns, before the one for the end of input. */
  terminals: string[];
  /** The rows of an LL table, and the goto columns of an LR table. */
  nonterminals: string[];
  /** S′ → S, which is rule -1, under a name that the grammar does not use. Null for LL(1). */
  addedRule: Rule | null;
  /** How to write the end of input: `$`, unless the grammar has such a symbol. */
  endMark: string;
  /** The rules that take no part, because no parse tree can use them. */
  leftOut: number[];
}

export interface TableRow {
  /** Those that hold an entry, or did before precedence was applied. */
  cells: Cell[];
  gotos: { nonterminal: string; state: number }[];
}

export function outlineOf(table: Table): TableOutline {
  const { method, grammar, items, rows, conflicts, settled } = table;
  const takingPart = new Set(table.typedRules);
  const addedRule = { lhs: unusedName(grammar, `${grammar.start}'`), rhs: [grammar.start] };
  return {
    method,
    rows: rows.length,
    conflicts,
    settled,
    terminals: items.grammar.terminals,
    nonterminals: items.grammar.nonterminals,
    addedRule: method === "ll1" ? null : addedRule,
    endMark: endMarkOf(grammar),
    leftOut: [...grammar.rules.keys()].filter((rule) => !takingPart.has(rule)),
  };
}

export function endMarkOf(grammar: Grammar): string {
  return unusedName(grammar, "$") === "$" ? "$" : unusedName(grammar, "⊣");
}

function unusedName({ nonterminals, terminals }: Grammar, name: string): string {
  const taken = new Set([...nonterminals, ...terminals]);
  while (taken.has(name)) name += "'";
  return name;
}

export function rowOf(table: Table, row: number, budget: Budget): TableRow {
  const { items } = table;
  const own = rowAt(table, row);
  return {
    cells: cellsUnder(table, row, filledColumns(table, own.before ?? own, budget), budget),
    gotos: [...own.moves]
      .filter(([symbol]) => isNonterminal(items, symbol))
      .sort(([a], [b]) => a - b)
      .map(([symbol, state]) => ({ nonterminal: items.names[symbol], state })),
  };
}
