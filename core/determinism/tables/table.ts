import type { Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import { ADDED, type Items, itemsOf } from "../items.ts";
import { remembered } from "../../base/remembered.ts";
import { membersOf, stepsPerSet, type TerminalSet } from "../terminal_sets.ts";
import { type Method, type Row, rowsOf } from "./rows.ts";
import { settleRows } from "./settle.ts";

export interface TableOptions {
  /** Lets the rules take part that no parse tree can use. */
  keepUseless?: boolean;
  /** Leaves an LR table as the rules alone make it. */
  ignorePrecedence?: boolean;
}

/** A parser's table. It stays in the engine: the functions that take one give plain data. */
export interface Table {
  method: Method;
  options: TableOptions;
  /** As typed. Outside the engine, a rule is always an index into this grammar's rules. */
  grammar: Grammar;
  /** Of the rules that take part, and for each of those its index as typed. */
  items: Items;
  typedRules: number[];
  rows: Row[];
  /** How many cells have more than one entry. */
  conflicts: number;
  /** How many more had, before precedence was applied; null if none was. */
  settled: number | null;
}

const builtFor = remembered((_: Grammar) => new Map<string, Table>());

/** A table is built once for a grammar, so each question about a row or a cell may ask for it anew. */
export function tableOf(
  grammar: Grammar,
  method: Method,
  budget: Budget,
  { keepUseless = false, ignorePrecedence = false }: TableOptions = {},
): Table {
  const settles = grammar.precedence !== undefined && method !== "ll1" && !ignorePrecedence;
  const key = `${method} ${keepUseless} ${settles}`;
  const built = builtFor(grammar);
  if (built.has(key)) return built.get(key)!;

  const options = { keepUseless, ignorePrecedence: !settles };
  const items = itemsOf(tabledPart(grammar, options));
  const rows = settles
    ? settleRows(
      items,
      tableOf(grammar, method, budget, { keepUseless, ignorePrecedence: true }).rows,
      budget,
    )
    : rowsOf(items, method, budget);
  const count = (cellsOf: (row: Row) => TerminalSet) =>
    rows.reduce((sum, row) => {
      if (cellsOf(row) === 0n) return sum;
      const cells = membersOf(items, cellsOf(row)).length;
      budget.spend(4 * stepsPerSet(items) + cells);
      return sum + cells;
    }, 0);
  const conflicts = count((row) => row.contested);
  const settled = settles ? count((row) => (row.before ?? row).contested) - conflicts : null;
  const indices = new Map(grammar.rules.map((rule, index) => [rule, index]));
  const typedRules = items.grammar.rules.map((rule) => indices.get(rule)!);
  built.set(key, { method, options, grammar, items, typedRules, rows, conflicts, settled });
  return built.get(key)!;
}

/** The rules that a table is built from, with the symbols in the order that they were typed in. */
export function tabledPart(grammar: Grammar, { keepUseless }: TableOptions = {}): Grammar {
  return keepUseless ? grammar : withoutUseless(grammar);
}

const withoutUseless = remembered((grammar: Grammar): Grammar => {
  const { nonterminals, terminals, rules } = usefulPart(grammar);
  if (rules.length === grammar.rules.length) return grammar;
  const used = new Set([...nonterminals, ...terminals]);
  return {
    ...grammar,
    nonterminals: grammar.nonterminals.filter((name) => used.has(name)),
    terminals: grammar.terminals.filter((name) => used.has(name)),
    rules,
  };
});

/** The index as typed of an item's rule; -1 for the added rule S′ → S. */
export function typedRule({ items, typedRules }: Table, item: number): number {
  return items.rule[item] === ADDED ? ADDED : typedRules[items.rule[item]];
}
