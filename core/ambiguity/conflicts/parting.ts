import type { Budget } from "../../base/budget.ts";
import type { Place } from "../../determinism/tables/cells.ts";
import type { Table } from "../../determinism/tables/table.ts";
import { traceOfTree } from "../../determinism/traces/plans.ts";
import type { Move } from "../../determinism/traces/trace.ts";
import type { Tree } from "../../grammar/tree.ts";

/** Two trees of one string that a parser builds alike, until one cell gives it a choice. */
export interface Parting {
  place: Place;
  witness: string[];
  trees: [Tree, Tree];
  /** How many tokens have been read by then. */
  position: number;
  /** For each tree, its move in that cell, and the choices that make a trace build it. */
  moves: [Move, Move];
  choices: [number[], number[]];
}

/** Runs the parser for each of two trees of one string. Null if they are one, or one is ruled out. */
export function partingOf(table: Table, trees: [Tree, Tree], budget: Budget): Parting | null {
  const one = traceOfTree(table, trees[0], budget);
  const other = one && traceOfTree(table, trees[1], budget);
  if (!one || !other) return null;
  const [ones, others] = [one, other]
    .map(({ steps }) => steps.filter(({ options }) => options.length > 1));
  const at = one.choices.findIndex((choice, at) => choice !== other.choices[at]);
  if (at < 0) return null;
  const { row, position } = ones[at];
  return {
    place: { row: row!, lookahead: one.tokens[position] ?? null },
    witness: one.tokens,
    trees,
    position,
    moves: [ones[at].move!, others[at].move!],
    choices: [one.choices, other.choices],
  };
}
