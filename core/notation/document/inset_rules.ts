import type { Span } from "../reading.ts";
import { type Shape, shapeOf } from "./shapes.ts";
import { ANY_ARROW, BAR, countWords } from "./wording.ts";

const AWAITS_MORE = new RegExp(`(?:${ANY_ARROW.source}|${BAR.source})$`, "u");

/**
 * The rules that a line sets as maths or code, apart from the words around them. Nothing where it
 * has none, as in `S $\to$ aSb`, whose rule is the line itself.
 */
export function insetRules(text: string, line: Span, insets: Span[]): Shape[] | undefined {
  const spans = insets.map(({ from, to }) =>
    trimmed(text, Math.max(from, line.from), Math.min(to, line.to))
  );
  const between = (from: number, to: number) => text.slice(from, to);
  if (spans.length === 0) return;
  const opening = between(line.from, spans[0].from);
  if (ANY_ARROW.test(opening) && countWords(opening) < 3) return;

  const shapes: Shape[] = [];
  let [words, wordsBefore, end] = [0, 0, line.from];
  for (let index = 0; index < spans.length; index++) {
    const { from } = spans[index];
    const inset = insets[index];
    const { kind, name } = shapeOf(text, spans[index]);
    if (
      !name ||
      !(kind === "rule" || kind === "derivation" || BAR.test(between(from, spans[index].to)))
    ) {
      continue;
    }
    let { to } = spans[index];
    // A rule may be set in pieces, as `S -> aSb` | `ab` is.
    for (;;) {
      const next = spans[index + 1] ?? { from: line.to, to: line.to };
      const glue = between(to, next.from);
      const goesOn = (glue + between(next.from, next.to)).trimStart().search(BAR) === 0 ||
        AWAITS_MORE.test(between(Math.max(from, to - 12), to).trimEnd()) ||
        (to > inset.to && !/^[\s,.;]/.test(glue));
      if (to === line.to || !goesOn || countWords(glue) > 1) break;
      to = next.to;
      index++;
    }
    words += countWords(between(end, from));
    if (shapes.length === 0) wordsBefore = words;
    const shape = shapeOf(text, { from, to: end = to });
    const label = shapes.length === 0 ? between(line.from, shape.from).trim() : shape.label;
    shapes.push({ ...shape, label, inset });
  }
  if (shapes.length === 0) return;
  const [rest] = between(end, line.to).split("//", 1);
  const isLabelled = /:$/.test(between(line.from, shapes[0].inset!.from).trim()) && wordsBefore < 4;
  const place = wordsBefore > 0 && !isLabelled
    ? "sentence"
    : words - wordsBefore + countWords(rest) > 0
    ? "remark"
    : undefined;
  return shapes.map((shape) => withoutPunctuation({ ...shape, place: place ?? shape.place }));
}

function trimmed(text: string, from: number, to: number): Span {
  while (from < to && /\s/.test(text[from])) from++;
  while (from < to && /\s/.test(text[to - 1])) to--;
  return { from, to };
}

/** The comma or full stop of a sentence is often set with the maths before it. */
function withoutPunctuation(shape: Shape): Shape {
  const hasMark = shape.place !== undefined && /[^\s|→>][,.]$/.test(shape.text);
  return hasMark ? { ...shape, to: shape.to - 1, text: shape.text.slice(0, -1) } : shape;
}
