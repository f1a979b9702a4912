/** How the cells of a grid lie, each by its field. */
export interface GridShape {
  /** From the top. Each begins at the left edge, and they may differ in length. */
  rows: string[][];
  /** The order in which cells are worked out, where that is neither by rows nor by columns. */
  order?: string[];
}

/** The cell that a key leads to from this one, if there is one. */
export function cellAfter(
  { rows, order }: GridShape,
  field: string,
  key: string,
  isBackwards: boolean,
): string | undefined {
  const row = rows.findIndex((fields) => fields.includes(field));
  if (row < 0) return;
  const column = rows[row].indexOf(field);
  const along = (fields: string[]) => fields[fields.indexOf(field) + (isBackwards ? -1 : 1)];
  const nearest = (fields?: string[]) => fields?.[Math.min(column, fields.length - 1)];
  switch (key) {
    case "ArrowLeft":
      return rows[row][column - 1];
    case "ArrowRight":
      return rows[row][column + 1];
    case "ArrowUp":
      return nearest(rows[row - 1]);
    case "ArrowDown":
      return nearest(rows[row + 1]);
    case "Tab":
      return along(order ?? rows.flat());
    case "Enter":
      return along(order ?? rows[0].flatMap((_, at) => rows.map((fields) => fields[at])));
  }
}
