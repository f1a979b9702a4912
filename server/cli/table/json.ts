import type { Budget } from "../../../core/base/budget.ts";
import { outlineOf, rowOf } from "../../../core/determinism/tables/outline.ts";
import type { Table } from "../../../core/determinism/tables/table.ts";
import { type Move, stackAt, type Trace } from "../../../core/determinism/traces/trace.ts";
import { listedItems, listsKernelsOnly } from "./listed_items.ts";

/** Whole stacks would make a trace grow with the square of its string. */
const MOST_STACK_ENTRIES = 100;

/** One JSON value, a cell, a state or a step at a time. A null trace is of an unknown symbol. */
export function* jsonPieces(
  table: Table,
  trace: Trace | null | undefined,
  budget: Budget,
): Generator<string> {
  const { method, conflicts, settled, addedRule, leftOut } = outlineOf(table);
  const rules = [...addedRule ? [addedRule] : [], ...table.grammar.rules];
  const head = {
    method,
    rules,
    conflicts,
    ...settled !== null && { settled },
    ...listsKernelsOnly(table) && { kernelsOnly: true },
    ...leftOut.length > 0 && { leftOut: leftOut.map((rule) => listed(table, rule)) },
  };
  yield `${JSON.stringify(head).slice(0, -1)},"${method === "ll1" ? "cells" : "states"}":[`;
  yield* elements(method === "ll1" ? llCells(table, budget) : lrStates(table, budget));
  if (trace === undefined) return yield "]}";

  const end = trace?.end ?? { kind: "rejected", because: "unknown-symbol" };
  const outcome = { tokens: trace?.tokens ?? null, accepted: end.kind === "accepted", end };
  yield `],"trace":${JSON.stringify(outcome).slice(0, -1)},"steps":[`;
  if (trace) yield* elements(steps(table, trace));
  yield "]}}";
}

function* elements(values: Iterable<object>): Generator<string> {
  let separator = "";
  for (const value of values) {
    yield separator + JSON.stringify(value);
    separator = ",";
  }
}

/** A rule's index in `rules`, where an LR method has S′ → S first. */
function listed({ method }: Table, rule: number): number {
  return method === "ll1" ? rule : rule + 1;
}

function listedMove(table: Table, move: Move): Move {
  return "rule" in move ? { ...move, rule: listed(table, move.rule) } : move;
}

function* llCells(table: Table, budget: Budget): Generator<object> {
  for (const [row, nonterminal] of outlineOf(table).nonterminals.entries()) {
    for (const { lookahead, actions } of rowOf(table, row, budget).cells) {
      const rules = actions.flatMap((action) => "rule" in action ? action.rule : []);
      yield { nonterminal, lookahead, rules };
    }
  }
}

function* lrStates(table: Table, budget: Budget): Generator<object> {
  for (const state of table.rows.keys()) {
    const { cells, gotos } = rowOf(table, state, budget);
    yield {
      items: listedItems(table, state, budget)
        .map((item) => ({ ...item, rule: listed(table, item.rule) })),
      actions: cells.flatMap(({ lookahead, actions }) =>
        actions.map((action) => ({ lookahead, ...listedMove(table, action) }))
      ),
      gotos,
    };
  }
}

function* steps(table: Table, trace: Trace): Generator<object> {
  for (const [step, { position, move, options }] of trace.steps.entries()) {
    const stack = stackAt(trace, step, MOST_STACK_ENTRIES);
    yield {
      stack: stack.map(({ symbol }) => symbol),
      ...table.method !== "ll1" && { states: stack.map(({ state }) => state) },
      ...stack.length > 0 && stack[0].below !== null && { cut: true },
      position,
      action: move && listedMove(table, move),
      ...options.length > 1 && { options: options.map((option) => listedMove(table, option)) },
    };
  }
}
