import type { Notes } from "../notes.ts";
import type { Span } from "../reading.ts";
import { insetRules } from "./inset_rules.ts";
import { type Shape, shapeOf } from "./shapes.ts";
import type { Stretch } from "./stretches.ts";
import { ANY_ARROW, MARKER, NAME, namesExercise } from "./wording.ts";

/** A line of a stretch, or one of the rules within a sentence. Its span is what a reader needs. */
export interface Row extends Shape {
  indent: number;
  /** Whether a bullet, a number or a comment comes before it. */
  isItem: boolean;
  isAfterBlank: boolean;
  /** Whether it is the first of its line. */
  isFirst: boolean;
}

const NAME_ALONE = new RegExp(`^(?:${NAME.source})$`, "u");
const ARROW_NEXT = new RegExp(`\\s{1,200}(?:${ANY_ARROW.source}|:=?|=).*`, "uy");
const LINE_COMMENT =
  /^(?:\/\/|--\s|;;?\s*\p{L}|%(?!(?:start|symbols|e?bnf|left|right|nonassoc|precedence)\b))/u;

/** Where `hasHeadings` is false, a line that begins with `#` may as well be a comment. */
export function rowsOf(
  { source: { text }, insets }: Stretch,
  hasHeadings: boolean,
  notes: Notes,
): Row[] {
  const rows: Row[] = [];
  const ahead = insets.toReversed();
  const lines = /\S.*/g;
  const unclosed = new Set<string>();
  let [isItem, end] = [false, 0];
  for (let match; (match = lines.exec(text));) {
    notes.spend(16 + match[0].length);
    const gap = text.slice(end, match.index);
    const indent = gap.length - gap.lastIndexOf("\n") - 1;
    const isAfterBlank = /\n\s*\n/.test(gap);
    let line = match[0].trimEnd();

    const closer = line.startsWith("/*") ? "*/" : line.startsWith("(*") ? "*)" : "";
    const closedAt = closer && !unclosed.has(closer) ? text.indexOf(closer, match.index + 2) : -1;
    if (closedAt >= 0) {
      end = lines.lastIndex = closedAt + 2;
      continue;
    }
    unclosed.add(closer);

    let from = match.index;
    const isPart = /^\(?[a-z][.)] /.test(line);
    for (let marker, count = 0; count < 3 && (marker = MARKER.exec(line)); count++) {
      const rest = line.slice(marker[0].length).trimStart();
      if (rest === "" && /\w/.test(marker[0])) break;
      [from, line, isItem] = [from + line.length - rest.length, rest, true];
    }
    ARROW_NEXT.lastIndex = lines.lastIndex;
    const body = NAME_ALONE.test(line) && ARROW_NEXT.exec(text);
    if (body && !/^\s*(?:==|=\s*\n)/.test(body[0])) {
      line = text.slice(from, lines.lastIndex = ARROW_NEXT.lastIndex).trimEnd();
    }
    end = lines.lastIndex;
    if (line === "") continue;

    const span = { from, to: from + line.length };
    while (ahead.length > 0 && ahead.at(-1)!.to <= from) ahead.pop();
    const own: Span[] = [];
    for (let at = ahead.length - 1; at >= 0 && ahead[at].from < span.to; at--) own.push(ahead[at]);
    const shapes = shapesOf(text, span, own, hasHeadings);
    if (shapes.length === 0) isItem = true;
    else if (isPart && shapes[0].kind === "prose") {
      shapes[0] = { ...span, kind: "title", text: match[0].trimEnd() };
    }
    for (const [index, shape] of shapes.entries()) {
      const inset = shape.inset ?? (own[0]?.from <= shape.from ? own[0] : undefined);
      const isFirst = index === 0;
      rows.push({ ...shape, indent, isItem: isItem || !isFirst, isAfterBlank, isFirst, inset });
      isItem = false;
    }
  }
  return rows;
}

function shapesOf(text: string, span: Span, insets: Span[], hasHeadings: boolean): Shape[] {
  const line = text.slice(span.from, span.to);
  const comment = /^#+|^\/\//.exec(line)?.[0] ?? LINE_COMMENT.exec(line)?.[0];
  if (comment !== undefined) {
    const title = line.slice(comment.length).trim();
    const isHeading = (hasHeadings && comment[0] === "#") || namesExercise(title);
    return isHeading ? [{ ...span, kind: "title", text: title }] : [];
  }
  return insetRules(text, span, insets) ?? [shapeOf(text, span)];
}
