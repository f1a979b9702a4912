import type { Fix, GrammarReading, Problem, Span } from "../reading.ts";
import { rewrite, type Source } from "../source.ts";

/** A line such as `%grammar 2`, which picks one of a text's grammars. */
export interface Pick extends Span {
  /** As typed after the directive. */
  value: string;
}

const DIRECTIVE = /^[ \t]*%grammar[ \t]+(\d{1,9}|all)[ \t]*$\n?/gm;

/** Takes out those lines, wherever they stand. If partners pick at once, the last line counts. */
export function takePicks(typed: Source): { source: Source; picks: Pick[] } {
  const picks: Pick[] = [];
  const source = rewrite(typed, DIRECTIVE, ({ 0: found, 1: value, index }) => {
    picks.push({ ...typed.typedSpan({ from: index, to: index + found.length }), value });
    return "";
  });
  return { source, picks };
}

export function picking(label: string, value: number | "all", picks: Pick[]): Fix {
  const [first = { from: 0, to: 0 }, ...rest] = picks;
  const edits = rest.map(({ from, to }) => ({ from, to, insert: "" }));
  return {
    label,
    edits: [{ from: first.from, to: first.to, insert: `%grammar ${value}\n` }, ...edits],
  };
}

/** Refuses a number that no grammar has. */
export function checkPick(reading: GrammarReading, picks: Pick[], count: number): GrammarReading {
  if (picks.length === 0) return reading;
  const { value, from, to } = picks[picks.length - 1];
  if (value === "all" || (Number(value) >= 1 && Number(value) <= count)) return reading;
  const edits = picks.map(({ from, to }) => ({ from, to, insert: "" }));
  const problem: Problem = {
    severity: "error",
    code: "no-such-grammar",
    message: `There is no grammar ${value}: the text holds ${count > 1 ? count : "only one"}.`,
    from,
    to,
    fixes: [{ label: "Remove this line", edits }],
  };
  return { ...reading, grammar: null, ruleSpans: [], problems: [problem] };
}
