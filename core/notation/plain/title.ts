import { inserting, type Notes, spanning } from "../notes.ts";
import { foldName, isCapitalName } from "../spellings.ts";
import {
  arrowRank,
  arrowShape,
  hasProse,
  isMark,
  type Line,
  opensRule,
  type Token,
} from "./token.ts";

export interface RuleLines {
  title: Line[];
  lines: Line[];
  /** The shape of the arrow that this grammar writes its rules with. */
  mainArrow: string;
  /** Whether the rules stood in `{ }`. */
  isSet: boolean;
}

/** Leaves out what stands above the first rule, and the braces of `P = { … }`. */
export function dropTitle(all: Line[], counts: Map<string, number>, notes: Notes): RuleLines {
  const mainArrow = commonestShape(all.flatMap((line) => {
    const head = headIndex(line, counts);
    return head < 0 ? [] : [line[head + 1]];
  }));
  const first = all.findIndex((line, index) =>
    startsRules(line, all[index + 1], mainArrow, counts)
  );
  // With no rule at all, each line is reported as one that cannot be read.
  if (first < 0) return { title: [], lines: all, mainArrow, isSet: false };

  const head = Math.max(0, headIndex(all[first], counts));
  const title = [...all.slice(0, first), all[first].slice(0, head)].filter((line) => line.length);
  const lines = [all[first].slice(head), ...all.slice(first + 1)];
  if (title.length === 0) return { title, lines, mainArrow, isSet: false };

  const last = title.at(-1)!.at(-1)!;
  const span = spanning(title[0][0], last);
  notes.highlight("comment", span);
  notes.inform("title", span, "The text before the first rule is read as a title.");
  for (const line of title.filter(resemblesRule)) {
    notes.warn(
      "rule-in-title",
      spanning(line[0], line[line.length - 1]),
      "This line is skipped as a title. If it is a rule, it needs one name and then an arrow.",
      inserting("Make it a comment", line[0].from, "// "),
    );
  }
  const isSet = isMark(last, "{");
  return { title, lines: isSet ? withoutClosingBrace(lines, notes) : lines, mainArrow, isSet };
}

/** Whether a line is part of a formal definition, such as `G = (V, T, P, S)` or `V = {S, A}`. */
export function isDefinition(line: Line, mainArrow: string): boolean {
  const [name, arrow, opener] = line;
  if (arrow?.text !== "=" || !isMark(opener, "({<⟨") && opener?.kind !== "angle") return false;
  if (line.some(({ kind }) => kind === "quoted")) return false;
  if (mainArrow !== "=") return true;
  const body = line.slice(2);
  return /^[GVNTΣPL]\w?$/.test(name.text) && !body.some(({ text }) => text === name.text) &&
    (body.some((token) => isMark(token, "^")) || body.length === 1 ||
      (body.some((token) => isMark(token, ",")) && !body.some(({ kind }) => kind === "bar")));
}

/** Where a line's left side stands, past a label such as `P = {` or `Rules:`; -1 with none. */
function headIndex(line: Line, counts: Map<string, number>): number {
  const arrow = line.findIndex((token) => token.kind === "arrow" && arrowRank(token) > 1);
  const before = line[arrow - 2];
  const hasLabel = before && opensRule(line, arrow - 1) && line[0].kind !== "bar" &&
    (isMark(before, "{") || before.kind === "arrow") &&
    (!opensRule(line) || /^[PRG]\w?$/.test(line[0].text) || counts.get(line[0].text) === 1);
  return hasLabel ? arrow - 1 : opensRule(line) ? 0 : -1;
}

function commonestShape(arrows: Token[]): string {
  const topRank = arrows.reduce((rank, arrow) => Math.max(rank, arrowRank(arrow)), 0);
  const counts = new Map<string, number>();
  let commonest = "→";
  for (const shape of arrows.filter((arrow) => arrowRank(arrow) === topRank).map(arrowShape)) {
    counts.set(shape, (counts.get(shape) ?? 0) + 1);
    if (counts.get(shape)! >= (counts.get(commonest) ?? 0)) commonest = shape;
  }
  return commonest;
}

function startsRules(
  line: Line,
  next: Line | undefined,
  mainArrow: string,
  counts: Map<string, number>,
): boolean {
  const head = headIndex(line, counts);
  if (head < 0) {
    // A faulty rule is an error, not a title.
    const arrow = line.findIndex((token) => token.kind === "arrow" && arrowRank(token) > 1);
    // Above rules with another arrow, a line that holds `:=` lists the terminals.
    const isList = arrow > 2 && arrowRank(line[arrow]) === 2 &&
      arrowShape(line[arrow]) !== mainArrow;
    return arrow >= 0 && !isList && !hasProse(line.slice(0, arrow), counts);
  }
  if (head > 0 || arrowRank(line[1]) > 1) return true;
  if (next && isDefinition(line, mainArrow)) return false;
  if (line.length === 2) return !next || (line[1].text === mainArrow && !opensRule(next));
  if (line[1].text === mainArrow || line.some(({ kind }) => kind === "bar")) return true;
  const restatesStart = line.length === 3 && line[2].text === line[0].text;
  return line[1].text === "=" && isCapitalName(foldName(line[0].text)) && !restatesStart &&
    !hasProse(line, counts);
}

function resemblesRule(line: Line): boolean {
  if (line.some((token) => isMark(token, "{"))) return false;
  return line.some((token) =>
    token.kind === "bar" || (token.kind === "arrow" && arrowRank(token) > 1)
  ) || (isCapitalName(foldName(line[0].text)) && line.length > 1 &&
    (isMark(line[1], "->—<←") ||
      line.slice(1).every(({ kind, text }) =>
        kind === "word" && /^[a-d01A-Z]+$/.test(text) && !/^\d$/.test(text)
      )));
}

/** The brace may be followed by the rest of a tuple, as in `…}, S)`. */
function withoutClosingBrace(lines: Line[], notes: Notes): Line[] {
  const last = lines[lines.length - 1];
  const brace = last.findLastIndex((token) => isMark(token, "}"));
  const rest = last.slice(brace + 1);
  if (brace < 0 || rest.length > 4 || (rest.length > 0 && !isMark(rest[0], ",.;)"))) return lines;
  notes.highlight("comment", spanning(last[brace], last[last.length - 1]));
  return [...lines.slice(0, -1), last.slice(0, brace)].filter((line) => line.length > 0);
}
