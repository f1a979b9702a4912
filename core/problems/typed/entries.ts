import type { Span } from "../../notation/reading.ts";
import { rangeIn } from "../exercise.ts";
import type { Stop } from "../form.ts";
import { Misread } from "./pieces.ts";

/** One of the things that a field lists, and where it was typed. */
export interface Entry<Value> extends Span {
  value: Value | Misread;
}

export interface ListSyntax {
  /** Parts a line whatever it holds. */
  always?: RegExp;
  /** Tried in turn on a line that cannot be read whole, since each could be a terminal too. */
  orElse: RegExp[];
}

const MOST_ENTRIES = 500;
/** A comment, a note on the rule used, a line's number, and the braces around a whole list. */
const TRIMMINGS = [
  /\/\/.*/g,
  /(?<=\s)[([](?:(?:by|rule|using) .{1,80}|\d{1,3}|[^()[\]]{1,40}(?:->|→).{0,80})[)\]]\s*$/gi,
  /^\s*(?:\(\d{1,3}\)|\d{1,3}[.):]|[-*•](?= ))(?=\s|$)/g,
  /^\s*\{|[,;]?\s*\}?\s*$/g,
];

/** Reads a field that has an entry on each line, or several. `previous` is the entry before it there. */
export function readEntries<Value>(
  text: string,
  { always, orElse }: ListSyntax,
  read: (text: string, previous?: Value) => Value | Misread,
): Entry<Value>[] {
  const readAll = (line: string, spans: Span[]) => {
    let previous: Value | undefined;
    return spans.map((span): Entry<Value> => {
      const value = read(line.slice(span.from, span.to), previous);
      if (!(value instanceof Misread)) previous = value;
      return { ...span, value };
    });
  };
  const readLine = (line: string): Entry<Value>[] => {
    let best: Entry<Value>[] = [];
    for (const version of versionsOf(line)) {
      const whole = parted(version, { from: 0, to: line.length }, always);
      for (const separator of [undefined, ...orElse]) {
        const spans = whole.flatMap((span) => parted(version, span, separator));
        if (separator && !separator.test(version)) continue;
        const entries = readAll(version, spans);
        if (readCount(entries) === entries.length) return entries;
        if (best.length === 0 || readCount(entries) > readCount(best)) best = entries;
      }
    }
    return best;
  };

  const entries: Entry<Value>[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    for (const { from, to, value } of readLine(line)) {
      const span = { from: index + from, to: index + to };
      if (entries.length === MOST_ENTRIES) {
        return [...entries, { ...span, value: new Misread("There are too many entries to read.") }];
      }
      entries.push({ ...span, value });
    }
  }
  return entries;
}

function readCount(entries: Entry<unknown>[]): number {
  return entries.filter(({ value }) => !(value instanceof Misread)).length;
}

/** The line, and then with more and more of its trimmings blanked out, so that no offset moves. */
function* versionsOf(line: string): Generator<string> {
  yield line;
  if (line.length > 1000) return;
  for (const trimming of TRIMMINGS) {
    const trimmed = line.replace(trimming, ({ length }) => " ".repeat(length));
    if (trimmed !== line) yield line = trimmed;
  }
}

/** The parts of a span that are not blank, trimmed. No separator counts inside double quotes. */
function parted(text: string, { from, to }: Span, separator?: RegExp): Span[] {
  const spans: Span[] = [];
  let start = from;
  const cut = (end: number) => {
    const part = text.slice(start, end);
    if (part.trim()) {
      spans.push({ from: end - part.trimStart().length, to: start + part.trimEnd().length });
    }
  };
  const pattern = separator && new RegExp(`("(?:[^"\\\\]|\\\\.){1,80}")|${separator.source}`, "gi");
  for (
    const { 0: found, 1: quoted, index } of pattern ? text.slice(from, to).matchAll(pattern) : []
  ) {
    if (quoted) continue;
    cut(from + index);
    start = from + index + found.length;
  }
  cut(to);
  return spans;
}

export function stopAt(text: string, span: Span, message: string): Stop {
  return { ...rangeIn(text, span), message };
}

/** The entries that could be read, and the first that could not. */
export function sifted<Value>(
  text: string,
  entries: Entry<Value>[],
): { read: (Span & { value: Value })[]; stop?: Stop } {
  const read = entries.flatMap(({ value, ...span }) =>
    value instanceof Misread ? [] : { ...span, value }
  );
  const bad = entries.find(({ value }) => value instanceof Misread);
  return { read, ...bad && { stop: stopAt(text, bad, (bad.value as Misread).message) } };
}

/** What to add to a field so that `line` is its last line. */
export function appended(text: string, line: string): string {
  return text === "" || text.endsWith("\n") ? line : `\n${line}`;
}

/** Whether a cell says that it has no entry. */
export function saysEmpty(text: string): boolean {
  return /^(?:[-–—−_∅øØϕφΦ⌀]|\{\s*\}|\\emptyset|\\varnothing|none|empty|nothing|error|err)$/i
    .test(text.trim());
}

export function readYesOrNo(text: string): boolean | Misread {
  // Partners who click the same button at once, or while one is offline, each write its word.
  const word = text.trim().toLowerCase().replace(/[.!]$/, "").replace(/^(yes|no)\1+$/, "$1");
  if (/^(?:yes|y|true|t|in|accept(?:ed)?|✓|✔)$/.test(word)) return true;
  if (/^(?:no|n|false|f|out|not in|reject(?:ed)?|✗|✘)$/.test(word)) return false;
  return new Misread("Write `yes` or `no`.");
}
