import { KIND_TITLES, pointsFor } from "../../core/problems/problem.ts";
import type { SheetProblem } from "../../core/problems/sheet.ts";
import type { MarkedCard, RoomCard } from "../protocol.ts";
import { type Mark, markFor, mostPoints, totalPoints } from "../sheet_protocol.ts";

function spell(tokens: string[]): string {
  return tokens.join(" ") || "ε";
}

function agreement({ comparison }: RoomCard): string {
  if (!comparison) return "";
  if (comparison.kind === "same") {
    if (comparison.proved) return "agrees at every length (proved)";
    return comparison.upTo < 0 ? "not compared" : `agrees up to length ${comparison.upTo}`;
  }
  return `${comparison.onlyIn === "first" ? "wrongly accepts" : "misses"} ${
    spell(comparison.string)
  }`;
}

type Column = [heading: string, value: (room: MarkedCard) => string | number];

/** After the first two, these are about the main problem. */
const FIRST_COLUMNS: Column[] = [
  ["names", ({ name }) => name],
  ["room", ({ id }) => id],
  ["verdict", ({ verdict }) => verdict?.kind ?? "unreadable"],
  ["witness", ({ verdict }) => verdict?.kind === "ambiguous" ? spell(verdict.witness) : ""],
  ["tests passed", ({ tests }) => tests.passed],
  ["tests", ({ tests }) => tests.total],
  ["reference", agreement],
  ["last edit", ({ editedAt }) => new Date(editedAt).toISOString()],
  ["grammar", ({ grammar }) => grammar],
];

function markColumns(problems: SheetProblem[]): Column[] {
  const markOf = ({ marks }: MarkedCard, id: string): Mark => markFor(marks, id);
  const numbersWhere = (room: MarkedCard, holds: (mark: Mark) => boolean): number[] =>
    problems.flatMap(({ id }, at) => holds(markOf(room, id)) ? [at + 1] : []);
  const solved = (room: MarkedCard): number =>
    numbersWhere(room, ({ status, settled }) => settled && status === "solved").length;
  return [
    ...problems.map(({ id, kind, title, points }, at): Column => [
      `${at + 1}. ${title || KIND_TITLES[kind]} (${points})`,
      (room) => markOf(room, id).settled ? pointsFor(markOf(room, id), points) : "",
    ]),
    ["total", ({ marks }) => totalPoints(problems, marks.filter(({ settled }) => settled))],
    ["out of", () => mostPoints(problems)],
    ["solved", solved],
    ["passed", (room) => problems.length > 0 && solved(room) === problems.length ? "yes" : "no"],
    [
      "to review",
      (room) =>
        numbersWhere(room, ({ status, settled }) => !settled || status === "open").join(" "),
    ],
    ...problems.flatMap(({ id, feedback }, at): Column[] =>
      feedback === "check" ? [[`attempts at ${at + 1}`, (room) => markOf(room, id).attempts]] : []
    ),
  ];
}

/** A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. */
function cell(value: string | number): string {
  const text = String(value).replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/, "'");
  return `"${text.replaceAll('"', '""')}"`;
}

function line(values: (string | number)[]): string {
  return `${values.map(cell).join(",")}\r\n`;
}

/** The byte-order mark makes Excel read ε and → as UTF-8. */
export async function* csvLines(
  problems: SheetProblem[],
  rooms: AsyncIterable<MarkedCard>,
): AsyncGenerator<string> {
  const columns = [...FIRST_COLUMNS, ...markColumns(problems)];
  yield `\uFEFF${line(columns.map(([heading]) => heading))}`;
  for await (const room of rooms) yield line(columns.map(([, value]) => value(room)));
}
