import type { Budget } from "../../base/budget.ts";
import type { Lookahead } from "../items.ts";
import { cellAt, filledColumns } from "../tables/cells.ts";
import type { Table } from "../tables/table.ts";
import { namesIn } from "../terminal_sets.ts";
import { LlParser } from "./ll_parser.ts";
import { LrParser } from "./lr_parser.ts";
import type { Parser } from "./parser.ts";
import type { Move, Trace, TraceEnd, TraceStep } from "./trace.ts";

/** Forty rules can give ε a tree of 2⁴⁰ nodes. 500 tokens of C take under 10,000 steps. */
export const MOST_STEPS = 100_000;
const BYTES_PER_ENTRY = 200;

export interface TraceOptions {
  /** For the conflicts in the order in which they are met, the index of the option to take. */
  choices?: number[];
  /** At any further conflict: stop, or take the first option, as yacc does. */
  otherwise?: "stop" | "first";
}

/** The parser at work on a string. It stops at a conflict whose choice names no option. */
export function traceOf(
  table: Table,
  tokens: string[],
  budget: Budget,
  { choices = [], otherwise = "stop" }: TraceOptions = {},
): Trace {
  return runParser(table, tokens, budget, ({ choices: { length: passed } }) => {
    if (passed < choices.length) return choices[passed];
    return otherwise === "first" ? "first" : undefined;
  });
}

/** An index is a choice that may be another next time. "first" is a habit, and so can loop. */
type Chooser = (soFar: Omit<Trace, "end">) => number | "first" | undefined;

export function runParser(table: Table, tokens: string[], budget: Budget, choose: Chooser): Trace {
  const { method } = table;
  const parser: Parser = method === "ll1" ? new LlParser(table) : new LrParser(table);
  const { nodes } = parser;
  const trace: Omit<Trace, "end"> = { method, tokens, nodes, steps: [], choices: [] };
  const ending = (end: TraceEnd) => ({ ...trace, end });

  for (let position = 0, entries = 0;;) {
    const lookahead = tokens[position] ?? null;
    const [top, row] = [parser.stack.at(-1) ?? null, parser.row()];
    const wanted = top === null ? null : nodes[top].symbol;
    const cell = row === null ? undefined : cellAt(table, { row, lookahead }, budget);
    const options = cell?.actions ?? withoutTable(wanted, lookahead);
    const step: TraceStep = { top, position, row, options, move: null };
    const number = trace.steps.push(step) - 1;
    budget.hold(BYTES_PER_ENTRY * (nodes.length + (entries += 1 + options.length)));

    if (options.length === 0) {
      const because = !cell ? "mismatch" : cell.settled ? "nonassoc" : "empty-cell";
      const expected = row === null
        ? [wanted]
        : namesIn(table.items, filledColumns(table, table.rows[row], budget), budget);
      return ending({ kind: "rejected", because, found: lookahead, expected });
    }
    const loop = parser.watch(number);
    if (loop) return ending({ kind: "loop", ...loop });
    if (number === MOST_STEPS) return ending({ kind: "too-long" });

    const choice = options.length === 1 ? "first" : choose(trace);
    const index = choice === "first" ? 0 : choice;
    if (index === undefined || !options[index]) return ending({ kind: "conflict" });
    if (options.length > 1) trace.choices.push(index);
    const move = step.move = options[index];
    if (move.kind === "accept") return ending({ kind: "accepted" });

    const reads = move.kind === "shift" || move.kind === "match";
    budget.spend(8 + ("rule" in move ? table.grammar.rules[move.rule].rhs.length : 0));
    parser.perform(move, tokens[position], number);
    if (reads) position++;
    if (reads || choice !== "first") parser.forget();
  }
}

/** An LL parser that has a terminal on top of its stack, or nothing, wants just that to come next. */
function withoutTable(wanted: Lookahead, lookahead: Lookahead): Move[] {
  return wanted !== lookahead ? [] : [{ kind: wanted === null ? "accept" : "match" }];
}
