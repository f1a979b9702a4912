import type { Budget } from "../../base/budget.ts";
import { isTerminal, type Lookahead, lookaheadName } from "../items.ts";
import { membersOf, setOf, stepsPerSet, type TerminalSet } from "../terminal_sets.ts";
import { accepts, type Row, shiftsOf } from "./rows.ts";
import { type Table, typedRule } from "./table.ts";

/** An entry of a cell. A rule is an index into the grammar's rules as typed. */
export type Action =
  | { kind: "shift"; state: number }
  | { kind: "accept" }
  | { kind: "reduce" | "expand"; rule: number };

/** `row` is a state of an LR table, or an index into the nonterminals of an LL table's outline. */
export interface Place {
  row: number;
  lookahead: Lookahead;
}

export interface Cell extends Place {
  /** A shift comes first, then rules in the grammar's order: yacc's default is always the first. */
  actions: Action[];
  /** Present where precedence has removed an entry. Only `%nonassoc` leaves none. */
  settled?: true;
}

export function rowAt({ rows }: Table, row: number): Row {
  if (rows[row]) return rows[row];
  throw new RangeError(`Cannot take row ${row}: the table has ${rows.length}`);
}

/** Undefined for a name that is no terminal of the table. */
export function columnOf({ items }: Table, lookahead: Lookahead): number | undefined {
  const symbol = lookahead === null ? items.endOfInput : items.numbers.get(lookahead);
  return symbol !== undefined && isTerminal(items, symbol) ? symbol : undefined;
}

/** The lookahead's number, for a place that must be in the table. */
export function terminalAt(table: Table, { row, lookahead }: Place): number {
  rowAt(table, row);
  const terminal = columnOf(table, lookahead);
  if (terminal !== undefined) return terminal;
  throw new RangeError(`Cannot take the column ${JSON.stringify(lookahead)}: the table has none`);
}

/** A cell may be empty; so is each one under a name that the table has no column for. */
export function cellAt(table: Table, { row, lookahead }: Place, budget: Budget): Cell {
  const own = rowAt(table, row);
  const terminal = columnOf(table, lookahead);
  if (terminal === undefined) return { row, lookahead, actions: [] };
  const actions = actionsIn(table, own, terminal, budget);
  const before = own.before ? actionsIn(table, own.before, terminal, budget) : actions;
  return { row, lookahead, actions, ...before.length > actions.length && { settled: true } };
}

function actionsIn(table: Table, row: Row, terminal: number, budget: Budget): Action[] {
  const { items, method } = table;
  budget.spend((2 + row.claims.length) * stepsPerSet(items));
  const actions: Action[] = [];
  const state = row.moves.get(terminal);
  if (state !== undefined) actions.push({ kind: "shift", state });
  if (terminal === items.endOfInput && accepts(row)) actions.push({ kind: "accept" });
  const kind = method === "ll1" ? "expand" : "reduce";
  const column = setOf(items, terminal);
  for (const { item, on } of row.claims) {
    if ((on & column) !== 0n) actions.push({ kind, rule: typedRule(table, item) });
  }
  return actions;
}

/** The lookaheads on which a row has an entry. */
export function filledColumns({ items }: Table, row: Row, budget: Budget): TerminalSet {
  budget.spend(row.claims.length * stepsPerSet(items));
  return row.claims.reduce((union, { on }) => union | on, shiftsOf(items, row, budget));
}

/** The cells of a row under some lookaheads, from left to right. */
export function cellsUnder(table: Table, row: number, set: TerminalSet, budget: Budget): Cell[] {
  return membersOf(table.items, set).map((terminal) =>
    cellAt(table, { row, lookahead: lookaheadName(table.items, terminal) }, budget)
  );
}

/** The cells with more than one entry, row by row, found as the caller asks for them. */
export function* conflictsOf(table: Table, budget: Budget): Generator<Cell> {
  for (const [row, { contested }] of table.rows.entries()) {
    budget.spend();
    if (contested !== 0n) yield* cellsUnder(table, row, contested, budget);
  }
}
