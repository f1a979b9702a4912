import { type Check, type Grade, isUnfinished } from "../../core/problems/problem.ts";
import { fileName } from "./input.ts";

/** One file's marks, as `grade --json` prints them. */
export interface Marked {
  file: string;
  name: string | null;
  points: number;
  outOf: number;
  problems: { id: string; title: string | null; points: number; outOf: number; grade: Grade }[];
}

const STATUSES = { solved: "solved", wrong: "wrong", open: "not decided", empty: "no answer" };

export function totalOf(parts: { points: number }[]): number {
  return Math.round(parts.reduce((sum, { points }) => sum + points, 0) * 100) / 100;
}

export function markedText({ file, name, points, outOf, problems }: Marked): string {
  const lines = problems.flatMap(({ id, title, points, outOf, grade }, at) => [
    `${at + 1}. ${title ?? id}: ${isUnfinished(grade) ? "unfinished" : STATUSES[grade.status]}${
      grade.doubt ? " as read" : ""
    }, ${points} of ${outOf}`,
    ...grade.doubt && grade.status === "solved"
      ? [`   Line ${grade.doubt.line}: ${grade.doubt.message}`]
      : [],
    ...grade.checks.filter(({ status }) =>
      status === "unmet" || (status === "open" && grade.status === "open")
    ).map(checkText),
  ]);
  const undecided = problems.some(({ grade }) => grade.status === "open")
    ? ", with some answers not decided"
    : "";
  const who = name ? `${name} (${fileName(file)})` : fileName(file);
  return [`${who}: ${points} of ${outOf} points${undecided}`, ...lines].join("\n");
}

function checkText({ message, detail, notes = [], value, range }: Check): string {
  const place = range && range.line > 1 ? `Line ${range.line}:` : "";
  return `   ${[place, message, detail, ...notes, value].filter(Boolean).join(" ")}`;
}
