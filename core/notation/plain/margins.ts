import { type Notes, spanning } from "../notes.ts";
import { withoutRemarks } from "./remarks.ts";
import { isMark, type Line, opensRule } from "./token.ts";

const NUMBERING =
  /^(?:[-–*•·▪◦●■➢>]|\(?\d+(?:\.\d+)*[a-z]?(?:[.):]\)?|(?=\s))|\[\d+[a-z]?\]|\(?(?:[a-z]|[ivx]+|[IVX]+)[.)]|\(?(?:[PQRpr]|[Rr]ule ?)\d+[.):])/;
const RULE_NUMBER = /^(?:\((?:[Rr]ule ?|[PRpr])?\d+\)|\[\d+\])$/;
const PROBABILITY = /^\[(?:[01]?\.\d+|1\.)\]$/;

/** Takes away what stands beside rules: numbering, `#` remarks and NLTK's probabilities. */
export function trimMargins(text: string, lines: Line[], notes: Notes): Line[] {
  const trimmed = withoutRemarks(text, withoutNumbering(text, lines, notes), notes)
    .map((line) => withoutProbabilities(text, line, notes));
  return withoutRuleNumbers(text, trimmed, notes).filter((line) => line.length > 0);
}

function withoutNumbering(text: string, lines: Line[], notes: Notes): Line[] {
  let isListNumbered: boolean | undefined;
  return lines.map((line, index) => {
    const label = NUMBERING.exec(text.slice(line[0].from, line[0].from + 16))?.[0] ?? "";
    const length = line.findIndex(({ to }) => to > line[0].from + label.length);
    const before = lines[index - 1]?.at(-1)?.kind;
    const isAwaited = before === "arrow" || before === "bar";
    // After an unnumbered rule, the `0` of `0 A -> a` is a symbol.
    const numbersRule = opensRule(line, length) && (isListNumbered !== false || /\D/.test(label));
    const numbersAlternative = isListNumbered && !isAwaited && line[length]?.kind === "bar";
    const isNumbered = length > 0 && Boolean(numbersRule || numbersAlternative);
    if (isNumbered) isListNumbered = true;
    else if (opensRule(line) && !/[:=]/.test(line[1].text)) isListNumbered ??= false;
    if (!isNumbered) return line;
    notes.highlight("comment", spanning(line[0], line[length - 1]));
    return line.slice(length);
  });
}

function withoutProbabilities(text: string, line: Line, notes: Notes): Line {
  const kept: Line = [];
  for (const [index, token] of line.entries()) {
    kept.push(token);
    if (!isMark(token, "]") || (line[index + 1]?.kind ?? "bar") !== "bar") continue;
    const tail = kept.slice(-5);
    const opener = tail.findLastIndex((token) => isMark(token, "["));
    if (opener < 0 || !PROBABILITY.test(text.slice(tail[opener].from, token.to))) continue;
    notes.highlight("comment", spanning(tail[opener], token));
    kept.length -= tail.length - opener;
  }
  return kept;
}

/** Equation numbers at the right: `(1)`, `(2)`, … on every rule, each one more than the last. */
function withoutRuleNumbers(text: string, lines: Line[], notes: Notes): Line[] {
  const labels = new Map<Line, { at: number; number: number }>();
  for (const line of lines) {
    const at = line.findLastIndex((token) => isMark(token, "(["));
    const label = at > 0 && line[at].spaced ? text.slice(line[at].from, line.at(-1)!.to) : "";
    if (RULE_NUMBER.test(label)) labels.set(line, { at, number: Number(label.replace(/\D/g, "")) });
  }
  const numbers = Array.from(labels.values(), ({ number }) => number);
  const isSeries = numbers.length > 1 &&
    numbers.every((number, at) => number === numbers[0] + at) &&
    lines.slice(-numbers.length).every((line) => labels.has(line));
  if (!isSeries) return lines;
  for (const [line, { at }] of labels) notes.highlight("comment", spanning(line[at], line.at(-1)!));
  return lines.map((line) => line.slice(0, labels.get(line)?.at));
}
