import type { Budget } from "../../../../core/base/budget.ts";
import { traceOf } from "../../../../core/determinism/traces/run.ts";
import { stackAt, type Trace, type TraceEnd } from "../../../../core/determinism/traces/trace.ts";
import { rememberLast } from "../remember_last.ts";
import { type Growing, growingForest } from "./forest.ts";
import { Parser, type ParserInput } from "./parser.ts";
import type { ShownMove, Spot, Stack } from "./shown.ts";

/** Of the stack and of the input, a line has only so much as lies next to the parser's attention. */
const MOST_SYMBOLS = 10;

/** An answer has the lines of the page that holds its step, and half a page on either side. */
const PAGE = 40;

export interface RunInput extends ParserInput {
  tokens: string[];
  /** For the conflicts in the order in which they are met, the index of the entry to take. */
  choices: number[];
  /** Whether any further conflict takes its first entry. */
  takesFirst: boolean;
}

export interface TraceLine {
  /** From 0. */
  step: number;
  stack: Stack;
  /** Up to the end mark, unless it `isCut`. */
  input: string[];
  isCut: boolean;
  move: ShownMove | null;
  /** Whether the cell had several entries. */
  isChoice: boolean;
  /** After a reduction, the state that it leads to. */
  target?: number;
}

export interface RunPart {
  last: number;
  end: TraceEnd;
  endMark: string;
  /** How many conflicts the whole run has passed. */
  passed: number;
  lines: TraceLine[];
  /** The rest is about this step. */
  step: number;
  position: number;
  /** The cell in use, and after a reduction the goto that follows. */
  spot: Spot | null;
  goto: Spot | null;
  options: ShownMove[];
  /** The choices at the conflicts before it, and the one at its own. */
  earlier: number[];
  taken: number | null;
  forest: { trees: Growing[]; isWhole: boolean };
}

export const runOf = rememberLast(
  ({ tokens, choices, takesFirst, ...input }: RunInput, budget: Budget) => {
    const parser = new Parser(input, budget);
    const otherwise = takesFirst ? "first" : "stop";
    return { parser, trace: traceOf(parser.table, tokens, budget, { choices, otherwise }) };
  },
);

/** With a null step, or one past the end, the last. */
export function parserRun(
  { step: wanted, ...input }: RunInput & { step: number | null },
  budget: Budget,
): RunPart {
  const { parser, trace } = runOf(input, budget);
  const { steps, nodes, tokens, choices, end } = trace;
  const last = steps.length - 1;
  const step = Math.min(wanted ?? last, last);
  const { row, position, options, move } = steps[step];
  const page = Math.floor(step / PAGE) * PAGE;
  const [from, to] = [Math.max(0, page - PAGE / 2), Math.min(last + 1, page + 1.5 * PAGE)];
  const passed = steps.slice(0, step).filter(({ options }) => options.length > 1).length;
  const pushed = move?.kind === "reduce" ? nodes[steps[step + 1].top!] : null;
  return {
    last,
    end,
    endMark: parser.outline.endMark,
    passed: choices.length,
    lines: Array.from({ length: to - from }, (_, i) => lineOf(parser, trace, from + i)),
    step,
    position,
    spot: row === null ? null : parser.spot({ row, lookahead: tokens[position] ?? null }),
    goto: pushed &&
      { row: pushed.below === null ? 0 : nodes[pushed.below].state!, column: pushed.symbol },
    options: options.map(parser.move),
    earlier: choices.slice(0, passed),
    taken: options.length > 1 && move ? choices[passed] : null,
    forest: growingForest(trace, step),
  };
}

export function lineOf(parser: Parser, trace: Trace, step: number, most = MOST_SYMBOLS): TraceLine {
  const { position, move, options } = trace.steps[step];
  const { endMark } = parser.outline;
  const top = stackAt(trace, step, most);
  const isDeeper = top.length > 0 && top[0].below !== null;
  const isCut = position + most < trace.tokens.length;
  return {
    step,
    stack: {
      entries: top.map(({ symbol, state }) => ({ symbol, state })),
      bottom: isDeeper ? null : parser.isTopDown ? endMark : "0",
    },
    input: trace.tokens.slice(position, position + most).concat(isCut ? [] : endMark),
    isCut,
    move: move && parser.move(move),
    isChoice: options.length > 1,
    ...move?.kind === "reduce" && { target: trace.nodes[trace.steps[step + 1].top!].state },
  };
}
