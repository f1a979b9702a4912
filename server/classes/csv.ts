import type { RoomCard } from "../protocol.ts";

function spell(tokens: string[]): string {
  return tokens.join(" ") || "ε";
}

function agreement({ comparison }: RoomCard): string {
  if (!comparison) return "";
  if (comparison.kind === "same") {
    return comparison.upTo < 0 ? "not compared" : `agrees up to length ${comparison.upTo}`;
  }
  return `${comparison.onlyIn === "first" ? "wrongly accepts" : "misses"} ${
    spell(comparison.string)
  }`;
}

const COLUMNS: [string, (room: RoomCard) => string | number][] = [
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

/** A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. */
function cell(value: string | number): string {
  const text = String(value).replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/, "'");
  return `"${text.replaceAll('"', '""')}"`;
}

function line(values: (string | number)[]): string {
  return `${values.map(cell).join(",")}\r\n`;
}

/** The byte-order mark makes Excel read ε and → as UTF-8. */
export async function* csvLines(rooms: AsyncIterable<RoomCard>): AsyncGenerator<string> {
  yield `\uFEFF${line(COLUMNS.map(([heading]) => heading))}`;
  for await (const room of rooms) yield line(COLUMNS.map(([, value]) => value(room)));
}
