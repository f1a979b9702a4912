import type { Count } from "../../../core/base/count.ts";
import type { Chart } from "../../../core/parsing/chart.ts";
import { textWidth } from "../symbol_name.ts";

/** The textbook's {A, B} with no counts; E²; or {E, E}. */
export type CountStyle = "sets" | "powers" | "repeats";

export interface Entry {
  symbol: string;
  count: Count;
}

/** What fits in a cell, and how many entries do not. */
export interface CellText {
  entries: Entry[];
  more: number;
}

/** In ems. */
export interface CellSize {
  width: number;
  height: number;
  lines: number;
}

const MOST_REPEATS = 5;
const EXACT_DIGITS = 7;
const WIDTH = { least: 3.7, beforeWrapping: 6.5, most: 13, padding: 0.8 };
const BRACES = 0.6;
const MOST_LINES = 3;
/** Of a name that is cut short. */
const LETTERS = { least: 4, most: 60 };
/** Enough cells to size a table by, however long its string. */
const SAMPLE_COLUMNS = 24;

/** A count short enough to be an exponent: "4862", "∞", "1.2e30". */
export function exponent(count: Count): string {
  const digits = String(count);
  if (count === Infinity) return "∞";
  return digits.length <= EXACT_DIGITS ? digits : `${digits[0]}.${digits[1]}e${digits.length - 1}`;
}

/** A cell's entries as written. In `repeats`, E² becomes E, E, while the count is small. */
export function written(entries: Entry[], style: CountStyle): Entry[] {
  if (style === "sets") return entries.map(({ symbol }) => ({ symbol, count: 1 }));
  return entries.flatMap((entry) =>
    style === "repeats" && entry.count <= MOST_REPEATS
      ? Array(Number(entry.count)).fill({ ...entry, count: 1 })
      : entry
  );
}

function widthOf({ symbol, count }: Entry): number {
  return textWidth(`${symbol}, `) + (count === 1 ? 0 : 0.42 * exponent(count).length);
}

/** An entry with its name cut short where the cell would otherwise hide its count. */
function shortened(entry: Entry, { width }: CellSize): Entry {
  const letters = [...entry.symbol].slice(0, LETTERS.most);
  let short = entry;
  while (letters.length > LETTERS.least && widthOf(short) > width - WIDTH.padding + 0.01) {
    letters.pop();
    short = { ...entry, symbol: `${letters.join("")}…` };
  }
  return short;
}

/**
 * One size for all cells, so that the visible ones can be found by arithmetic. They are made narrow
 * and tall if the table then fits the first of `rooms` that it can, in ems, with nothing left out.
 */
export function cellSize(chart: Chart, style: CountStyle, rooms: number[]): CellSize {
  const { length } = chart.tokens;
  let longest = Math.max(0, ...chart.tokens.map(textWidth));
  let fullest = 0;
  const stride = Math.ceil(length / SAMPLE_COLUMNS);
  for (let from = 0; from < length; from += stride) {
    for (
      let to = from + 1;
      to <= length;
      to += to - from < 4 || to + stride > length ? 1 : stride
    ) {
      const widths = written(chart.cell(from, to), style).map(widthOf);
      longest = widths.reduce((a, b) => Math.max(a, b), longest);
      fullest = Math.max(fullest, widths.reduce((a, b) => a + b, style === "powers" ? 0 : BRACES));
    }
  }
  const narrowest = Math.max(longest + BRACES, fullest / 2, WIDTH.least - WIDTH.padding);
  const fits = rooms.map((room) => room / length - WIDTH.padding).find((at) => at >= narrowest);
  const wrapsAt = Math.min(WIDTH.beforeWrapping, fits ?? narrowest);
  const inner = Math.min(WIDTH.most, Math.max(longest + BRACES, Math.min(fullest, wrapsAt)));
  const lines = fullest <= inner ? 1 : Math.min(MOST_LINES, Math.ceil(fullest / inner + 0.4));
  return { width: Math.max(WIDTH.least, inner + WIDTH.padding), height: 1.6 + 1.2 * lines, lines };
}

export function cellText(entries: Entry[], style: CountStyle, size: CellSize): CellText {
  const all = written(entries, style).map((entry) => shortened(entry, size));
  const shown = fitting(all, size);
  return { entries: all.slice(0, shown), more: all.length - shown };
}

/** How many of a cell's entries fit in it, leaving room to say how many do not. */
export function fitting(entries: Entry[], { width, lines }: CellSize): number {
  const ROOM_FOR_MORE = 1.5;
  const room = width - WIDTH.padding + 0.01;
  let [line, used, withMore] = [1, 0, 1];
  for (const [index, entry] of entries.entries()) {
    if (used > 0 && used + widthOf(entry) > room) [line, used] = [line + 1, 0];
    if (line > lines) return withMore;
    used += widthOf(entry);
    if (line < lines || used + ROOM_FOR_MORE <= room) withMore = index + 1;
  }
  return entries.length;
}
