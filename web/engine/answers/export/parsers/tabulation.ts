// Sets, tables and traces are tabulated once, and then set in LaTeX or in SVG.
import type { Budget } from "../../../../../core/base/budget.ts";
import { brokenLine, type Piece } from "../../../../ui/pieces.ts";
import { countText } from "../../../../ui/wording.ts";
import type { Measure } from "../../parsers/drawing.ts";
import type { Refusal } from "../latex.ts";

const MOST_SYMBOLS = 100_000;
const MOST_CELLS = 250_000;

/** In ems, before a cell takes another line. */
const WIDEST_CELL = 24;

export type Cell = Piece[][];

export interface Tabulation<Rows extends Iterable<Cell[]> = Cell[][]> {
  /** In plain words of our own. */
  title: string;
  /** The first column names the rows. */
  columns: { heading: Piece[]; align: "l" | "c" | "r"; band?: string }[];
  rows: Rows;
  /** Whether a line runs between any two cells. */
  isRuled: boolean;
  /** Lines that go under it. */
  notes: Piece[][];
}

export type Draft = Tabulation<Iterable<Cell[]>>;

function tooMany(limit: number, what: string): Refusal {
  return {
    refusal: `This has more than ${countText(limit)} ${what}, which is too many to export.`,
  };
}

/** Takes a draft's rows until there are too many, and breaks its long lines. */
export function filled(draft: Draft, measure: Measure, budget: Budget): Tabulation | Refusal {
  const broken = (lines: Cell) => lines.flatMap((line) => brokenLine(line, WIDEST_CELL, measure));
  const rows: Cell[][] = [];
  let symbols = 0;
  for (const row of draft.rows) {
    const size = row.flat(2).length;
    budget.spend(row.length + 20 * size);
    if ((symbols += size) > MOST_SYMBOLS) return tooMany(MOST_SYMBOLS, "symbols");
    if (rows.push(row.map(broken)) * row.length > MOST_CELLS) return tooMany(MOST_CELLS, "cells");
  }
  return { ...draft, rows, notes: broken(draft.notes) };
}

/** The width of each column's widest line. */
export function columnWidths({ columns, rows }: Tabulation, measure: Measure): number[] {
  return columns.map(({ heading }, at) =>
    rows.flatMap((row) => row[at]).reduce(
      (most, it) => Math.max(most, measure(it)),
      measure(heading),
    )
  );
}

export const linesIn = (row: Cell[]): number =>
  row.reduce((most, { length }) => Math.max(most, length), 1);
