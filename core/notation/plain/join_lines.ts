import { cite, inserting, type Notes, replacing, spanning } from "../notes.ts";
import { isDefinition, type RuleLines } from "./title.ts";
import { arrowRank, arrowShape, isMark, isName, type Line, opensRule } from "./token.ts";
import type { Token, TokenRule } from "./token.ts";

/** Joins a name alone on its line to the arrow that opens the next, as yacc's users write. */
export function joinHeads(lines: Line[]): Line[] {
  const joined: Line[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    const isHead = last?.length === 1 && isName(last[0]) && !awaitsMore(joined.at(-2)?.at(-1));
    if (isHead && line[0].kind === "arrow") joined[joined.length - 1] = [last[0], ...line];
    else joined.push(line);
  }
  return joined;
}

/** Gathers each rule with the lines that go on from it. Any other line is an error. */
export function joinLines(
  text: string,
  { lines, mainArrow }: RuleLines,
  counts: Map<string, number>,
  notes: Notes,
): TokenRule[] {
  const rules: TokenRule[] = [];
  const columnOf = ({ from }: Token) => from - text.lastIndexOf("\n", from - 1);
  const startsRule = (line: Line) =>
    opensRule(line) && (arrowRank(line[1]) > 1 || line[1].text === mainArrow);
  const closer = commonCloser(lines, startsRule);
  const marksItsSymbols = lines.some((line) => line.some(({ kind }) => /quoted|angle/.test(kind)));
  let headColumn = 0;

  for (const line of lines) {
    const rule = rules.at(-1);
    const last = rule && (rule.body.at(-1) ?? rule.arrow);
    const isAwaited = rule !== undefined && (last === rule.arrow || last!.kind === "bar");
    const isIndented = columnOf(line[0]) > headColumn;
    const isOpen = closer
      ? !isMark(last, closer) && (isIndented || marksItsSymbols)
      : marksItsSymbols && columnOf(line[0]) > headColumn + 1;
    const hasArrow = line.some((token) =>
      token.kind === "arrow" && arrowRank(token) > 1 &&
      (arrowRank(token) > 2 || arrowShape(token) === mainArrow)
    );
    const isOddRule = opensRule(line) && !hasArrow && !isAwaited && !isOpen &&
      !isDefinition(line, mainArrow) &&
      (!rule || counts.get(line[0].text)! > 1 || /^\p{Lu}\P{Ll}*$/u.test(line[0].text));

    if (startsRule(line) || isOddRule) {
      rules.push({ lhs: line[0], arrow: line[1], body: line.slice(2) });
      headColumn = columnOf(line[0]);
    } else if (rule && line[0].kind === "bar") {
      if (last === rule.arrow) doubtLeadingBar(text, rule.arrow, line[0], notes);
      for (const token of line) rule.body.push(token);
    } else if (rule && !isAwaited && line[0].text === rule.arrow.text && line[0].kind === "arrow") {
      rule.body.push({ ...line[0], kind: "bar" });
      for (const token of line.slice(1)) rule.body.push(token);
    } else if (rule && isCloserAlone(line) && !closer && !isAwaited) {
      notes.highlight("operator", line[0]);
    } else if (rule && !hasArrow && (isAwaited || isOpen || isCloserAlone(line))) {
      for (const token of line) rule.body.push(token);
    } else refuse(text, line, hasArrow, notes);
  }
  return rules;
}

function awaitsMore(token: Token | undefined): boolean {
  return token?.kind === "arrow" || token?.kind === "bar";
}

function isCloserAlone(line: Line): boolean {
  return line.length === 1 && isMark(line[0], ";.");
}

/** The `;` or `.` that ends every rule, if one does: a rule may then run over several lines. */
function commonCloser(lines: Line[], startsRule: (line: Line) => boolean): string | undefined {
  const ends = lines.filter((_, index) => !lines[index + 1] || startsRule(lines[index + 1]));
  return [";", "."].find((mark) => ends.every((line) => isMark(line.at(-1), mark)));
}

function doubtLeadingBar(text: string, arrow: Token, bar: Token, notes: Notes): void {
  // Nothing, or only a comment, before the first bar is yacc's way to write ε.
  if (arrow.text === ":" || text.slice(arrow.to, bar.from).trim() !== "") return;
  notes.warn(
    "leading-bar",
    bar,
    "Nothing stands between the arrow and this bar, so the first alternative is read as ε.",
    replacing("Remove the bar", [bar], " "),
    inserting("Write the ε", arrow.to, " ε"),
  );
}

function refuse(text: string, line: Line, hasArrow: boolean, notes: Notes): void {
  const whole = spanning(line[0], line[line.length - 1]);
  const arrow = line.findIndex((token) => token.kind === "arrow" && arrowRank(token) > 1);
  const isWeakRule = isName(line[0]) && isName(line[1]) && line[2]?.kind === "arrow" &&
    line[0].text.length + line[1].text.length < 4;
  if (isName(line[0]) && isMark(line[1], ",") && opensRule(line, 2)) {
    const message = "This rule has two left sides. Give each name a rule of its own.";
    return notes.error("bad-left-side", spanning(line[0], line[2]), message);
  }
  if (!hasArrow && !isWeakRule) {
    const message = line[0].kind === "bar"
      ? "This bar has no rule above it to go on from."
      : "This line is not a rule: it needs a name and an arrow, or a “|” to go on from the last.";
    const addsArrow = isName(line[0]) && line[1]?.spaced && !line.some((t) => t.kind === "arrow");
    const fixes = [inserting("Make it a comment", line[0].from, "// ")];
    if (addsArrow) fixes.unshift(inserting("Add the arrow", line[0].to, " ->"));
    return notes.error("missing-arrow", whole, message, ...fixes);
  }
  const left = line.slice(0, hasArrow ? arrow : 2);
  if (left.length === 0) {
    return notes.error("missing-side", line[0], "This arrow has no left side.");
  }
  const span = spanning(left[0], left[left.length - 1]);
  const shown = cite(text.slice(span.from, span.to));
  if (left.length === 1) {
    return notes.error(
      "bad-left-side",
      span,
      `The left side ${shown} is not a nonterminal's name.`,
    );
  }
  const message = `The left side ${shown} has several symbols, so the rule is not context-free. ` +
    "If it is one name, put it in angle brackets.";
  notes.error("not-context-free", span, message);
}
