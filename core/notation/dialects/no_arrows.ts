import type { Dialect } from "../draft.ts";
import { replacing } from "../notes.ts";
import { readPlain } from "../plain/mod.ts";
import { rewrite } from "../source.ts";

const ARROW = " ⟶ ";
const MOST_HEADER_LINES = 5;

/** The input files of many course projects: a rule on each line, whose first word is its left side. */
export const noArrows: Dialect = {
  name: "rules without arrows",
  recognises: (_, text) => headerLength(text) !== undefined,
  prepare(source) {
    let left = headerLength(source.text) ?? 0;
    const header = rewrite(source, /(?<!.)(?=[ \t]*\S)/g, () => left-- > 0 ? "// " : "");
    return rewrite(header, /(?<=\S)(?<=^[ \t]*[^\s/]+)(?:[ \t]+|$)/gm, () => ARROW);
  },
  read(text, notes) {
    const from = text.indexOf(ARROW);
    const arrows = Array.from(
      text.matchAll(new RegExp(ARROW, "g")),
      ({ index }) => ({ from: index, to: index + ARROW.length }),
    );
    notes.warn(
      "no-arrows",
      { from: text.lastIndexOf("\n", from) + 1, to: from },
      "There are no arrows, so the first symbol of each line is read as its left side.",
      replacing("Write the arrows", arrows, " -> "),
    );
    return readPlain(text, notes);
  },
};

/** How many lines of counts and lists stand above the rules, if this is such a text at all. */
function headerLength(text: string): number | undefined {
  if (/->|→|::=|⟶/.test(text)) return;
  const lines = text.split("\n").map((line) => line.trim()).filter(Boolean)
    .map((line) => line.split(/\s+/));
  for (let length = Math.min(MOST_HEADER_LINES, lines.length - 3); length >= 0; length--) {
    if (areRules(lines.slice(length), lines.slice(0, length))) return length;
  }
}

function areRules(lines: string[][], header: string[][]): boolean {
  if (!lines.every(([head]) => /^(?:\p{L}[\p{L}\p{N}_'-]*|<[\w-]+>)$/u.test(head))) return false;
  const heads = new Set(lines.map(([head]) => head));
  const used = new Set(lines.flatMap((line) => line.slice(1)));
  const terminals = new Set([...used].filter((word) => !heads.has(word)));
  const lists = (line: string[], all: Set<string>) =>
    line.length === all.size && new Set(line).size === all.size && line.every((it) => all.has(it));
  const isHeader = (line: string[]) =>
    line.every((word) => /^\d+$/.test(word)) || lists(line, heads) || lists(line, terminals) ||
    (line.length === 1 && line[0] === lines[0][0]);
  // A header lists the terminals or counts something: `S A B` alone is a rule.
  const isListed = header.some((line) => lists(line, terminals) || /^\d+$/.test(line[0]));
  const withArrows = lines.filter(([, second]) =>
    /^[^\p{L}\p{N}]*[:=>⇒⟹↦➔➜➝🡪🡒®⇾]/u.test(second ?? "")
  );
  return header.every(isHeader) && (header.length === 0 || isListed) && terminals.size > 0 &&
    withArrows.length * 4 < lines.length && !withArrows.includes(lines[0]) &&
    heads.size < lines.length && [...heads].some((head) => used.has(head)) &&
    [...heads].slice(1).every((head) => used.has(head));
}
