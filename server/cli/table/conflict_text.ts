import { judgeConflict, type Judgement } from "../../../core/ambiguity/conflicts/judge.ts";
import { decide } from "../../../core/ambiguity/verdict.ts";
import { attempt, Budget, OutOfBudget } from "../../../core/base/budget.ts";
import { type Cell, conflictsOf } from "../../../core/determinism/tables/cells.ts";
import type { Table } from "../../../core/determinism/tables/table.ts";
import { reachCell } from "../../../core/determinism/traces/reach.ts";
import { counted } from "../../../core/problems/message.ts";
import { tokensText } from "../report_text.ts";
import { Wording } from "./wording.ts";

const MOST_CONFLICTS = 10;

const DENIALS = {
  "unambiguous": "the grammar is unambiguous",
  "lr1": "it vanishes in LR(1)",
  "dead-end": "whatever follows, at most one entry leads to acceptance",
};

/** The first conflicts, each with an input that reaches it and with what it is known to mean. */
export function* conflictLines(table: Table, budgetMs: number): Generator<string> {
  if (table.conflicts === 0) return;
  const wording = new Wording(table);
  const whole = new Budget(budgetMs);
  const verdict = decide(table.grammar, { budgetMs: budgetMs / 4 });
  let left = Math.min(table.conflicts, MOST_CONFLICTS);
  for (const cell of conflictsOf(table, new Budget(Infinity))) {
    const share = whole.part(1 / left);
    yield `\nConflict in ${wording.place(cell)}:`;
    yield* cell.actions.map((action, at) => `  ${at + 1}. ${wording.move(action)}`);
    yield `  ${reachText(table, cell, wording, whole)}`;
    yield `  ${judgementText(judgeConflict(table, cell, share, verdict))}`;
    if (--left === 0) break;
  }
  const more = table.conflicts - MOST_CONFLICTS;
  if (more > 0) yield `\nThe table shows ${counted(more, "more conflict")}.`;
}

function reachText(table: Table, cell: Cell, wording: Wording, budget: Budget): string {
  const reach = attempt(() => reachCell(table, cell, budget));
  if (reach instanceof OutOfBudget) return "No input that reaches it was found within the budget.";
  if (reach.kind === "never") return "No input reaches it.";
  if (reach.kind === "too-long") return "The shortest input that reaches it is too long to show.";
  const input = [...reach.tokens, "•", wording.lookahead(cell.lookahead)];
  return `A shortest input that reaches it: ${input.join(" ")}`;
}

function judgementText(judgement: Judgement): string {
  if (judgement.kind === "unknown") return "Whether it is an ambiguity is not known.";
  return judgement.kind === "ambiguity"
    ? `It is an ambiguity: two trees of ${tokensText(judgement.witness)} part here.`
    : `It is no ambiguity: ${DENIALS[judgement.because]}.`;
}
