import { ASSOCIATIVITIES, type Associativity } from "../../grammar/precedence.ts";
import type { DraftPrecedence, DraftRule, Named } from "../draft.ts";
import { cite, type Notes, spanning } from "../notes.ts";
import { foldName } from "../spellings.ts";
import type { Names } from "./names.ts";
import { isMark, type Line, type Token } from "./token.ts";

/** What `%left` lines and `%prec` marks say, before it is known what the terminals are. */
export interface Declarations {
  levels: { associativity: Associativity; tokens: Token[] }[];
  marks: Named[];
}

/** Takes out the lines that declare a level, and each `%prec NAME` from the others. */
export function takePrecedence(
  all: Line[],
  notes: Notes,
): { lines: Line[]; declared: Declarations } {
  const declared: Declarations = { levels: [], marks: [] };
  const lines = all.map((line) => {
    const associativity = ASSOCIATIVITIES.find((keyword) => isKeyword(line, 0, keyword));
    if (!associativity) return withoutMarks(line, declared.marks, notes);
    const span = spanning(line[0], line[line.length - 1]);
    notes.highlight("directive", span);
    declared.levels.push({ associativity, tokens: line.slice(2) });
    const usage = `Write “%${associativity}” with the terminals of one level.`;
    if (line.length === 2) notes.error("bad-directive", span, usage);
    return [];
  });
  return { lines: lines.filter((line) => line.length > 0), declared };
}

function isKeyword(line: Line, index: number, keyword: string): boolean {
  const word = line[index + 1];
  return isMark(line[index], "%") && word?.kind === "word" && !word.spaced && word.text === keyword;
}

function withoutMarks(line: Line, marks: Named[], notes: Notes): Line {
  const kept: Line = [];
  for (let index = 0; index < line.length; index++) {
    if (!isKeyword(line, index, "prec")) {
      kept.push(line[index]);
      continue;
    }
    const first = index + 2;
    let end = first + 1;
    while (isSign(line[first]) && isSign(line[end]) && !line[end].spaced) end++;
    if (first < line.length && line[first].kind !== "bar") {
      marks.push(joined(line.slice(first, end)));
    } else {
      end = first;
      const usage = "Write “%prec” with the one symbol whose level this alternative takes.";
      notes.error("bad-directive", spanning(line[index], line[index + 1]), usage);
    }
    notes.highlight("directive", spanning(line[index], line[end - 1]));
    index = end - 1;
  }
  return kept;
}

function isSign(token: Token | undefined): boolean {
  return token?.kind === "mark" || token?.kind === "arrow";
}

function joined(tokens: Token[]): Named {
  const text = tokens.map(({ kind, text }) => kind === "word" ? foldName(text) : text).join("");
  return { text, ...spanning(tokens[0], tokens[tokens.length - 1]) };
}

/** Splits each level into symbols: at spaces, and within `+-` or `+,` if that is no terminal. */
export function draftPrecedence(
  { levels, marks }: Declarations,
  rules: DraftRule[],
  names: Names,
  notes: Notes,
): DraftPrecedence | undefined {
  if (levels.length + marks.length === 0) return undefined;
  const known = new Set(marks.map(({ text }) => text));
  for (const { body } of rules) {
    for (const { kind, text } of body) {
      if (kind === "terminal") known.add(text);
      if (kind === "choice") { for (const character of text) known.add(character); }
    }
  }
  const isListMark = ({ text }: Named) => (text === "," || text === ";") && !known.has(text);
  const symbolsIn = (run: Token[]): Named[] => {
    const isSymbol = ({ text }: Named) => known.has(text) || names.all.has(text);
    const parts = run.map((token) => joined([token]));
    const hasListMark = run.length > 1 && isListMark(parts.at(-1)!) && !isSymbol(joined(run));
    const whole = joined(hasListMark ? run.slice(0, -1) : run);
    if (isSymbol(whole)) return [whole];
    const listed = parts.filter((part) => !isListMark(part));
    if (listed.every(({ text }) => known.has(text))) return listed;
    const message = `${cite(whole.text)} is in no rule and no %prec, so its level settles nothing.`;
    if (!notes.failed) notes.warn("unused-precedence", whole, message);
    return [];
  };
  return {
    levels: levels.map(({ associativity, tokens }) => (
      { associativity, symbols: runsIn(tokens).flatMap(symbolsIn) }
    )),
    marks,
  };
}

function runsIn(tokens: Token[]): Token[][] {
  const runs: Token[][] = [];
  for (const token of tokens) {
    if (token.spaced || runs.length === 0) runs.push([token]);
    else runs[runs.length - 1].push(token);
  }
  return runs;
}
