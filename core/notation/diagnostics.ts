import type { Diagnostic } from "../report.ts";
import type { Problem } from "./reading.ts";

/** Gives each problem its line and column. A column counts characters, not UTF-16 units. */
export function toDiagnostics(
  problems: Problem[],
  text: string,
  source: Diagnostic["source"],
): Diagnostic[] {
  const places = placesOf(problems.map(({ from }) => from), text);
  return problems.map(({ severity, code, message, from }) => (
    { severity, code, message, source, ...places.get(from)! }
  ));
}

export function placesOf(
  offsets: number[],
  text: string,
): Map<number, { line: number; column: number }> {
  const places = new Map<number, { line: number; column: number }>();
  let [at, line, column] = [0, 1, 1];
  for (const offset of offsets.toSorted((a, b) => a - b)) {
    while (at < Math.min(offset, text.length)) {
      const point = text.codePointAt(at)!;
      const endsLine = text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n");
      if (endsLine) [line, column] = [line + 1, 1];
      else if (at > 0 || point !== 0xfeff) column++;
      at += point > 0xffff ? 2 : 1;
    }
    places.set(offset, { line, column });
  }
  return places;
}
