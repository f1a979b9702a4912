import type { Source } from "../source.ts";
import { chained, excerpt } from "./excerpts.ts";
import { keptRows } from "./kept_rows.ts";
import type { Row } from "./rows.ts";
import { closerIn } from "./shapes.ts";
import { namesExercise } from "./wording.ts";

/** Rules that stand together in a document, with nothing else between them. */
export interface Passage {
  rows: Row[];
  /** The last heading or label above it. */
  title?: string;
  /** How many headings stand above it, and how many of them open an exercise. */
  section: number;
  exercise: number;
}

/** The last heading met, on the way through all of a document's stretches. */
export type Position = Omit<Passage, "rows">;

export function passagesOf(rows: Row[], position: Position): Passage[] {
  const kept = keptRows(rows);
  const passages: Passage[] = [];
  let open: Row[] = [];
  let isInSet = false;
  for (const row of rows) {
    const label = row.kind === "title" ? row.text : row.label?.replace(/[\s:=({]{1,9}$/, "") ?? "";
    const isExercise = label.length < 200 && namesExercise(label);
    if (row.kind === "title" || isExercise) {
      position.title = label || position.title;
      position.section++;
      if (isExercise) position.exercise++;
    }
    if (!kept.has(row) || isExercise || standsApart(row, open.at(-1))) open = [];
    if (!kept.has(row)) {
      isInSet = row.text.endsWith("{");
      continue;
    }
    if (open.length === 0) passages.push({ ...position, rows: open });
    isInSet ||= Boolean(row.label?.endsWith("{")) && row.text.length === row.to - row.from;
    const closer = isInSet ? closerIn(row.text, 0) : -1;
    if (closer >= 0) isInSet = false;
    open.push(closer < 0 ? row : { ...row, to: row.from + closer });
  }
  return passages;
}

/** A sentence has its own rules, and so has a list of remarks under a grammar. */
function standsApart(row: Row, before?: Row): boolean {
  if (!before || row.kind === "more" || before.kind === "directive") return false;
  if (row.place === "sentence") return row.isFirst;
  if (before.place === "sentence") return row.place === undefined && row.isAfterBlank;
  return row.place === "remark" && !before.place && !before.isItem && row.isItem;
}

/** The rows, a line each. A row that goes on from a rule stays indented. */
export function textOf(source: Source, rows: Row[]): Source {
  const [first, ...rest] = rows;
  const lineBreak = ({ name, kind }: Row) => name || kind === "directive" ? "\n" : "\n    ";
  return chained(
    excerpt(source, first),
    rest.flatMap((row) => [lineBreak(row), excerpt(source, row)]),
  );
}
