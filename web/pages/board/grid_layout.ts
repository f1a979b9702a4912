/** In pixels: a table's names and points with the gap after it, and one of its cells. */
const BESIDE_CELLS = 200;
const CELL = { least: 11, roomy: 24, most: 40 };
/** So many rows are in sight on a laptop. */
const ROWS_IN_SIGHT = 20;

/** Splits the pairs among tables side by side, with narrower cells if that brings all into sight. */
export function gridLayout(
  width: number,
  pairs: number,
  problems: number,
): { rowsEach: number; cellWidth: number } {
  const fitting = (cell: number): number => Math.floor(width / (BESIDE_CELLS + problems * cell));
  const most = Math.max(1, fitting(CELL.roomy), Math.min(2, fitting(CELL.least)));
  const tables = Math.min(most, Math.max(1, Math.ceil(pairs / ROWS_IN_SIGHT)));
  const share = Math.floor((width / tables - BESIDE_CELLS) / problems);
  const least = tables > 1 ? CELL.least : CELL.roomy;
  return {
    rowsEach: Math.max(1, Math.ceil(pairs / tables)),
    cellWidth: Math.max(least, Math.min(CELL.most, share)),
  };
}
