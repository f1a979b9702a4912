import type { Budget } from "../../../core/base/budget.ts";
import type { Table } from "../../../core/determinism/tables/table.ts";
import { stackAt, type Trace } from "../../../core/determinism/traces/trace.ts";
import { tokensText } from "../report_text.ts";
import { aligned, Wording } from "./wording.ts";

/** Of the stack and of the input, only so much as lies next to the parser's attention. */
const MOST_SYMBOLS = 12;

/** A null trace is of a string with an unknown symbol. */
export function* traceLines(table: Table, trace: Trace | null, budget: Budget): Generator<string> {
  yield "";
  if (!trace) return yield "Rejected: the string has a symbol that is not a terminal.";
  const wording = new Wording(table);
  const { endMark } = wording.outline;
  const topDown = table.method === "ll1";
  let characters = 0;
  const rows = trace.steps.map(({ position, move, options }, step) => {
    const top = stackAt(trace, step, MOST_SYMBOLS);
    const bottom = (top[0]?.below ?? null) !== null ? "…" : topDown ? endMark : "0";
    const stack = [
      bottom,
      ...top.map(({ symbol, state }) => topDown ? symbol : `${symbol} ${state}`),
    ];
    const input = trace.tokens.slice(position, position + MOST_SYMBOLS);
    input.push(position + MOST_SYMBOLS < trace.tokens.length ? "…" : endMark);
    const choice = move && options.length > 1
      ? ` (entry ${options.indexOf(move) + 1} of ${options.length})`
      : "";
    const action = move ? wording.move(move) + choice : "";
    const row = [
      String(step + 1),
      (topDown ? stack.reverse() : stack).join(" "),
      input.join(" "),
      action,
    ];
    budget.hold(2 * (characters += row.join("").length));
    return row;
  });
  yield* aligned([["", "stack", "input", "action"], ...rows]);
  yield `\n${endText(trace, wording)}`;
}

function endText({ end, steps, tokens, choices }: Trace, wording: Wording): string {
  const { position, row, options } = steps.at(-1)!;
  const cell = () => wording.place({ row: row!, lookahead: tokens[position] ?? null });
  switch (end.kind) {
    case "accepted":
      return "Accepted.";
    case "too-long":
      return `Stopped after ${(steps.length - 1).toLocaleString("en")} steps.`;
    case "loop":
      return `Stopped: the moves from step ${end.since + 1} on would repeat for ever and read no ` +
        `token, because of ${end.because === "cycle" ? "a cycle" : "left recursion"}.`;
    case "conflict": {
      const soFar = choices.map((choice) => `${choice + 1},`).join("");
      const ways = options.map((move, at) => `  --choose ${soFar}${at + 1}  ${wording.move(move)}`);
      return [`Stopped at the conflict in ${cell()}. Go on with --take-first, or:`, ...ways].join(
        "\n",
      );
    }
    case "rejected": {
      const place = position === 0
        ? "at the start"
        : `after ${tokensText(tokens.slice(0, position))}`;
      const expected = end.expected.map((it) => it ?? "the end").join(" or ") || "nothing";
      const cause = end.because === "mismatch"
        ? "the top of the stack does not match"
        : `the cell of ${cell()} is ${
          end.because === "nonassoc" ? "an error by %nonassoc" : "empty"
        }`;
      const caveat = choices.length > 0 ? " Other choices might have led on." : "";
      return `Rejected ${place}: ${cause}. Expected ${expected} but found ${
        end.found ?? "the end"
      }.${caveat}`;
    }
  }
}
