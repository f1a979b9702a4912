import type { Budget } from "../../../core/base/budget.ts";
import { groupBy } from "../../../core/base/group_by.ts";
import type { Action, Cell } from "../../../core/determinism/tables/cells.ts";
import { rowOf } from "../../../core/determinism/tables/outline.ts";
import type { Table } from "../../../core/determinism/tables/table.ts";
import { counted } from "../../../core/problems/message.ts";
import { METHOD_TITLES } from "../../../core/problems/problem.ts";
import { ruleText } from "../report_text.ts";
import { listedItems, listsKernelsOnly } from "./listed_items.ts";
import { aligned, Wording } from "./wording.ts";

/** A wider grid would wrap in any terminal, so its rows are listed instead. */
const MOST_COLUMNS = 24;

export function* tableLines(table: Table, budget: Budget): Generator<string> {
  const wording = new Wording(table);
  yield* headlines(wording);
  if (listsKernelsOnly(table)) yield "Its states are so large that only their kernels are listed.";
  yield "";
  const { addedRule, leftOut } = wording.outline;
  const unused = new Set(leftOut);
  const digits = String(table.grammar.rules.length).length;
  for (let rule = addedRule ? -1 : 0; rule < table.grammar.rules.length; rule++) {
    const note = unused.has(rule) ? "  (left out)" : "";
    yield `${String(rule + 1).padStart(digits)}  ${ruleText(wording.rule(rule))}${note}`;
  }
  if (addedRule) {
    for (const state of table.rows.keys()) yield* stateLines(table, state, wording, budget);
  }
  yield "";
  yield* rowLines(table, wording, budget);
}

function* headlines({ outline }: Wording): Generator<string> {
  const { method, rows, conflicts, settled, leftOut } = outline;
  const states = method === "ll1" ? "" : `${counted(rows, "state")} and `;
  const clashes = conflicts === 0 ? "no conflict" : counted(conflicts, "conflict");
  const after = settled ? `, after the declared precedence has settled ${settled}` : "";
  yield `The ${METHOD_TITLES[method]} table has ${states}${clashes}${after}.`;
  if (leftOut.length === 0) return;
  yield `It leaves out ${counted(leftOut.length, "rule")} that no parse tree can use; ` +
    "--keep-useless puts such rules in.";
}

function* stateLines(
  table: Table,
  state: number,
  wording: Wording,
  budget: Budget,
): Generator<string> {
  const lines = listedItems(table, state, budget).map(({ rule, dot, lookaheads }) => {
    const { lhs, rhs } = wording.rule(rule);
    budget.spend(rhs.length);
    const item = `  ${ruleText({ lhs, rhs: rhs.toSpliced(dot, 0, "•") })}`;
    return lookaheads
      ? `${item}  [${lookaheads.map((it) => wording.lookahead(it)).join(" ")}]`
      : item;
  });
  yield `\nState ${state}\n${lines.join("\n")}`;
}

function* rowLines(table: Table, wording: Wording, budget: Budget): Generator<string> {
  const { terminals, nonterminals, endMark } = wording.outline;
  const topDown = table.method === "ll1";
  const entriesOf = (row: number): [column: string, text: string][] => {
    const { cells, gotos } = rowOf(table, row, budget);
    return [
      ...cells.map((cell): [string, string] => [wording.lookahead(cell.lookahead), cellText(cell)]),
      ...gotos.map(({ nonterminal, state }): [string, string] => [nonterminal, String(state)]),
    ];
  };
  const columns = [...terminals, endMark, ...topDown ? [] : nonterminals];
  if (columns.length > MOST_COLUMNS) {
    for (const row of table.rows.keys()) {
      yield `${wording.row(row)}:`;
      for (const [text, entries] of groupBy(entriesOf(row), ([, text]) => text)) {
        yield `  ${text} on ${entries.map(([column]) => column).join(" ")}`;
      }
    }
    return;
  }
  const rows = table.rows.map((_, row) => {
    const entries = new Map(entriesOf(row));
    const title = topDown ? nonterminals[row] : String(row);
    return [title, ...columns.map((column) => entries.get(column) ?? "")];
  });
  yield* aligned([[topDown ? "" : "state", ...columns], ...rows]);
}

function cellText({ actions }: Cell): string {
  return actions.map(actionText).join("/") || "error";
}

function actionText(action: Action): string {
  if (action.kind === "accept") return "acc";
  if (action.kind === "shift") return `s${action.state}`;
  return `${action.kind === "reduce" ? "r" : ""}${action.rule + 1}`;
}
