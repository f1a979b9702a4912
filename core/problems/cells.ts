// What the kinds have in common that are filled in cell by cell.
import { type Marking, met, unfilled, unmet } from "./exercise.ts";
import { counted } from "./message.ts";
import type { Check } from "./problem.ts";

export interface CellMark extends Partial<Pick<Check, "message" | "value" | "range">> {
  field: string;
  /** A consequence is wrong, but right given the student's earlier mistakes. It may be blank. */
  outcome: "right" | "wrong" | "consequence" | "blank";
  /** Whether the right value is more than empty. */
  isDue: boolean;
  /** Of a consequence: it is empty, which takes no work. */
  isEmpty?: boolean;
  /** Of a right cell: it is copied from the grammar, and shows nothing of the method. */
  isRoutine?: boolean;
}

/**
 * `marks` are in the order in which cells are worked out. A consequence without a message is blank.
 * `stillToFill` says what is missing and, until the answer looks finished, does not say where: that
 * would tell which cells stay empty.
 */
export function markCells<Mark extends CellMark>(
  marks: Mark[],
  stillToFill: (missing: Mark[]) => Check | undefined,
  noun = "cell",
): Marking {
  const having = (outcome: CellMark["outcome"]) => marks.filter((mark) => mark.outcome === outcome);
  const checkOf = ({ field, message, value, range }: CellMark) =>
    unmet(field, message!, { fields: [field], ...value && { value }, ...range && { range } });
  const checks = [
    ...having("wrong").map(checkOf),
    ...having("consequence").filter(({ message }) => message)
      .map((mark): Check => ({ ...checkOf(mark), followsFromMistake: true })),
  ];

  const missing = having("blank").filter(({ isDue }) => isDue);
  if (missing.length > 0) {
    const [first] = missing;
    const vague = missing.length === 1 && first.message ? undefined : stillToFill(missing);
    checks.push(vague ?? unfilled(first.field, first.message!, checkOf(first)));
  }
  const fields = having("right").map(({ field }) => field);
  if (fields.length > 0) {
    const message = checks.length === 0
      ? `Every ${noun} is right.`
      : `${counted(fields.length, `${noun} is`, `${noun}s are`)} right.`;
    checks.push(met("cells", message, { fields }));
  }
  return { checks, score: scoreOf(marks) };
}

/**
 * Only cells that should hold something earn credit, and an entry where none belongs costs one.
 * Consequences earn as right cells do, unless nonsense has been made consistent: there must be about
 * as many right cells as mistakes, and empty consequences earn no more than the work that is shown.
 */
function scoreOf(marks: CellMark[]): number {
  const count = (test: (mark: CellMark) => boolean | undefined) => marks.filter(test).length;
  const right = count((it) => it.outcome === "right" && it.isDue);
  const shown = count((it) => it.outcome === "right" && it.isDue && !it.isRoutine);
  const isTrusted = right > 0 && count((it) => it.outcome === "wrong") <= shown + 1;
  const worked = count((it) => it.outcome === "consequence" && it.isDue && !it.isEmpty);
  const empty = count((it) => it.outcome === "consequence" && it.isDue && it.isEmpty);
  const excused = isTrusted ? worked + Math.min(empty, shown + worked) : 0;
  const strays = count(({ outcome, isDue }) =>
    !isDue && (outcome === "wrong" || (outcome === "consequence" && !isTrusted))
  );
  return (right + excused - strays) / Math.max(1, count((it) => it.isDue));
}
