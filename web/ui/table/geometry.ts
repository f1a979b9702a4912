/** A cell of the CYK table, by the fence posts around its substring. */
export type Cell = [from: number, to: number];

export type LayoutName = "triangle" | "lower" | "upper";

interface Place {
  row: number;
  column: number;
}

/** One of the ways in which books draw the table of a string of `length` tokens. */
export interface TableLayout {
  placeOf(cell: Cell, length: number): Place;
  /** The inverse of `placeOf`. Outside the triangle, what it gives is no cell. */
  spanAt(place: Place, length: number): Cell;
  /** A cell has no other name: any letter before them could be a nonterminal's too. */
  indices(cell: Cell): string;
  /** Each token stands in the column of its own cell. */
  tokens: "below" | "diagonal" | "above";
}

const fencePosts = ([from, to]: Cell): string => `${from},${to}`;

export const LAYOUTS: Record<LayoutName, TableLayout> = {
  triangle: {
    placeOf: ([from, to], length) => ({ row: length - (to - from), column: from }),
    spanAt: ({ row, column }, length) => [column, column + length - row],
    indices: ([from, to]) => `${from + 1},${to}`,
    tokens: "below",
  },
  lower: {
    placeOf: ([from, to]) => ({ row: to - 1, column: from }),
    spanAt: ({ row, column }) => [column, row + 1],
    indices: fencePosts,
    tokens: "diagonal",
  },
  upper: {
    placeOf: ([from, to]) => ({ row: from, column: to - 1 }),
    spanAt: ({ row, column }) => [row, column + 1],
    indices: fencePosts,
    tokens: "above",
  },
};

export function isCell([from, to]: Cell, length: number): boolean {
  return 0 <= from && from < to && to <= length;
}

export function cellCount(length: number): number {
  return length * (length + 1) / 2;
}

/** A cell's turn, from 0, when the table is filled: shorter substrings first, left to right. */
export function turnOf([from, to]: Cell, length: number): number {
  return cellCount(length) - cellCount(length - (to - from) + 1) + from;
}

export function cellAtTurn(turn: number, length: number): Cell {
  let width = 1;
  for (; turn > length - width; width++) turn -= length - width + 1;
  return [turn, turn + width];
}

/** The rows or columns, of `count` that each measure `size`, that show in a scrolled window. */
export function inWindow(start: number, extent: number, size: number, count: number): number[] {
  const SPARE = 1;
  const first = Math.max(0, Math.floor(start / size) - SPARE);
  const end = Math.min(count, Math.ceil((start + extent) / size) + SPARE);
  return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
}

/** The rows and the columns of a table that the page holds, each from the first to before the last. */
export interface Block {
  rows: [number, number];
  columns: [number, number];
}

/** A block reaches at least half as far past what is in sight, and moves in steps of this size. */
const BLOCK_STEP = 12;

export const FIRST_BLOCK: Block = { rows: [0, 2 * BLOCK_STEP], columns: [0, 2 * BLOCK_STEP] };

export function blockAround(sight: { rows: number[]; columns: number[] }, length: number): Block {
  if (length <= FIRST_BLOCK.rows[1]) return FIRST_BLOCK;
  const around = (indices: number[]): [number, number] => [
    Math.max(0, Math.floor((indices[0] ?? 0) / BLOCK_STEP - 0.5)) * BLOCK_STEP,
    Math.max(2, Math.ceil(((indices.at(-1) ?? 0) + 1) / BLOCK_STEP + 0.5)) * BLOCK_STEP,
  ];
  return { rows: around(sight.rows), columns: around(sight.columns) };
}
