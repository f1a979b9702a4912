// The arithmetic of a table whose rows and columns have sizes of their own. Lengths are in ems.

export const GRID = {
  row: 1.46,
  furtherLine: 1.25,
  padding: 0.85,
  widest: 15,
  widestName: 9,
  /** A cell lists this many entries, and counts the rest. */
  mostEntries: 3,
} as const;

/** Where each row or column begins, and last where they all end. */
export function startsOf(sizes: readonly number[]): number[] {
  let sum = 0;
  return [0, ...sizes.map((size) => sum += size)];
}

function indexAt(starts: readonly number[], position: number): number {
  let [low, high] = [0, starts.length - 2];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (starts[middle] <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The rows or columns that show in a scrolled window, and one more on either side. */
export function inSight(starts: readonly number[], from: number, extent: number): number[] {
  const first = Math.max(0, indexAt(starts, from) - 1);
  const end = Math.min(starts.length - 1, indexAt(starts, from + extent) + 2);
  return Array.from({ length: end - first }, (_, i) => first + i);
}

/** The least change of a scroll position that shows a span; of one too long, its beginning. */
export function scrolledTo(position: number, extent: number, from: number, to: number): number {
  return Math.min(from, Math.max(position, to - extent));
}

/** The rows or columns to draw. The chosen cell always exists, as a grid names it to a screen reader. */
export function withChosen(inSight: number[], chosen: number, count: number): number[] {
  return [...new Set([...inSight, chosen])].filter((i) => i >= 0 && i < count).sort((a, b) =>
    a - b
  );
}

export const ARROW_STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
