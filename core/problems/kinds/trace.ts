import type { Budget } from "../../base/budget.ts";
import { type Table, tableOf } from "../../determinism/tables/table.ts";
import { traceOfTree } from "../../determinism/traces/plans.ts";
import { traceOf } from "../../determinism/traces/run.ts";
import { type Exercise, type Marking, met, rangeIn, unfilled, unmet } from "../exercise.ts";
import { code, counted } from "../message.ts";
import { type Check, PROBLEM_LIMITS } from "../problem.ts";
import type { Setting } from "../setting.ts";
import { smallestTree } from "../../parsing/smallest_tree.ts";
import { objection } from "../trace/hints.ts";
import { Machine } from "../trace/machine.ts";
import { readMoves } from "../trace/typed_moves.ts";
import { traceForm } from "../trace/view.ts";
import type { TypedMove } from "../typed/moves.ts";
import { Symbols } from "../typed/symbols.ts";

const FIELD = "moves";
const fields = [FIELD];
const MOST_MOVES = 200;

export function setTrace(setting: Setting, budget: Budget): Exercise {
  const grammar = setting.givenWithoutUseless();
  const table = tableOf(grammar, setting.method(), budget);
  const tokens = setting.tokens(grammar);
  const { showTable = false } = setting.problem;
  const columns = grammar.terminals.length + grammar.nonterminals.length;
  if (showTable && table.rows.length * columns > 2 * PROBLEM_LIMITS.fields) {
    setting.refuse("showTable", "The table is too large to show.");
  }
  const start = (budget: Budget) => new Machine(table, tokens, new Symbols(grammar, budget));
  const solution = (budget: Budget) => {
    const machine = start(budget);
    const lines = rightMoves(table, tokens, setting, budget).map((move) => {
      const line = machine.spell(move);
      if (machine.obstacle(move)) setting.refuse("string", "The trace is too deep to set.");
      machine.perform(move);
      return line;
    }).join("\n");
    if (lines.length > PROBLEM_LIMITS.fieldText) {
      setting.refuse("string", "The trace is too long to set.");
    }
    return { [FIELD]: lines };
  };
  return {
    fields,
    vet: solution,
    form: (answer, budget) => traceForm(answer[FIELD] ?? "", start(budget), showTable),
    solution,
    mark: (answer, budget) =>
      mark(answer[FIELD], start(budget), rightMoves(table, tokens, setting, budget), showTable),
  };
}

/** Past a conflict any run that accepts is right, so there must be one. */
function rightMoves(table: Table, tokens: string[], setting: Setting, budget: Budget): TypedMove[] {
  let trace = traceOf(table, tokens, budget);
  if (trace.end.kind === "conflict") {
    const tree = smallestTree(table.grammar, tokens, budget);
    const through = tree && traceOfTree(table, tree, budget);
    trace = through ??
      setting.refuse(
        "string",
        "The parser meets a conflict, and no choice there leads to acceptance.",
      );
  }
  if (trace.end.kind === "loop") setting.refuse("string", "The parser never stops on this string.");
  if (trace.steps.length > MOST_MOVES) {
    setting.refuse("string", `The trace is too long to set: it has more than ${MOST_MOVES} moves.`);
  }
  return trace.steps.map(({ move }) => move ?? { kind: "error" });
}

function mark(text: string, machine: Machine, right: TypedMove[], showsTable: boolean): Marking {
  const { moves, stop } = readMoves(text, machine, showsTable);
  const fault = firstFault(text, moves, machine, right.at(-1)!.kind === "accept");
  const good = fault?.at ?? moves.length;
  const [typed, wanted] = [moves.map(({ value }) => value), right].map((list) =>
    list.map((move) => "rule" in move ? move.rule : move.kind)
  );
  // After another choice at a conflict, it is not known which move leads on.
  const isOnCourse = good < right.length && !fault?.isDeadEnd &&
    typed.slice(0, good).every((move, at) => move === wanted[at]);
  const value = isOnCourse ? { value: `A right move is ${code(machine.spell(right[good]))}.` } : {};
  if (!fault && !stop && machine.hasEnded) {
    return { checks: [met("moves", "Every move is right.", { fields })], score: 1 };
  }

  const check = fault
    ? unmet("moves", fault.message, { fields, range: fault.range, ...value })
    : stop
    ? unmet("moves", stop.message, { fields, range: rangeIn(text, stop), ...value })
    : unfilled("moves", "Go on until the parser stops, with `accept` or `error`.", {
      fields,
      ...value,
    });
  const checks = good === 0
    ? [check]
    : [check, met("so far", `${counted(good, "move is", "moves are")} right so far.`)];
  return { checks, score: likeness(typed, wanted) };
}

/** Leaves the machine before the faulty move. */
function firstFault(
  text: string,
  moves: ReturnType<typeof readMoves>["moves"],
  machine: Machine,
  shouldAccept: boolean,
): (Required<Pick<Check, "message" | "range">> & { at: number; isDeadEnd?: true }) | undefined {
  const choices: number[] = [];
  for (const [at, { value: move, ...span }] of moves.entries()) {
    const message = machine.obstacle(move) ?? objection(move, machine);
    if (message) return { at, message: `Move ${at + 1}: ${message}`, range: rangeIn(text, span) };
    if (machine.options().length > 1) choices.push(at);
    if (move.kind === "error" && shouldAccept) {
      const message = "The parser is stuck, but only because of what you chose at a conflict. " +
        `The first such choice is move ${choices[0] + 1}.`;
      return { at: choices[0], message, range: rangeIn(text, moves[choices[0]]), isDeadEnd: true };
    }
    machine.perform(move);
  }
}

/** The share of moves that agree from the start, and after one slip from the end. */
function likeness(a: unknown[], b: unknown[]): number {
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && a[head] === b[head]) head++;
  while (head + tail < most && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  // Anyone knows to begin with a shift and to end with "accept".
  return head === 0 ? 0 : (head + tail - 1 - Math.min(tail, 1)) / Math.max(a.length, b.length);
}
