import { attempt, type Budget, OutOfBudget } from "../../base/budget.ts";
import { isLr1, lr1States } from "../../determinism/lr1.ts";
import { cellAt, type Place, terminalAt } from "../../determinism/tables/cells.ts";
import { type Table, typedRule } from "../../determinism/tables/table.ts";
import { setOf } from "../../determinism/terminal_sets.ts";
import type { Verdict } from "../../report.ts";
import { llRace } from "./ll_race.ts";
import { lrRace } from "./lr_race.ts";
import { type Parting, partingOf } from "./parting.ts";
import { runRace } from "./race.ts";

/** Whether some string has two trees that part at a conflict. The witness is short, not shortest. */
export type Judgement =
  | { kind: "ambiguity" } & Parting
  | {
    kind: "no-ambiguity";
    /**
     * The whole grammar is "unambiguous"; or the conflict vanishes in "lr1"; or all ways on from it
     * were tried, and of any two entries one always comes to a "dead-end".
     */
    because: "unambiguous" | "lr1" | "dead-end";
  }
  | { kind: "unknown" };

const UNKNOWN: Judgement = { kind: "unknown" };

/**
 * It never runs out of budget, but may say "unknown". A `verdict` on the same grammar, where one is
 * at hand, lends its proof or its witness.
 */
export function judgeConflict(
  table: Table,
  place: Place,
  budget: Budget,
  verdict: Verdict | null = null,
): Judgement {
  terminalAt(table, place);
  const lent = attempt(() =>
    verdict?.kind === "ambiguous" && partingOf(table, verdict.trees, budget)
  );
  if (lent && !(lent instanceof OutOfBudget)) {
    const isHere = lent.place.row === place.row && lent.place.lookahead === place.lookahead;
    if (isHere) return { kind: "ambiguity", ...lent };
  }
  const half = budget.part(1 / 2);
  if (attempt(() => vanishesInLr1(table, place, half)) === true) {
    return { kind: "no-ambiguity", because: table.method === "ll1" ? "unambiguous" : "lr1" };
  }
  if (verdict?.kind === "unambiguous") return { kind: "no-ambiguity", because: "unambiguous" };
  const raced = attempt(() => raceFrom(table, place, Infinity, budget));
  return raced instanceof OutOfBudget ? UNKNOWN : raced;
}

/** Follows two parsers from a conflict through at most `mostPairs` pairs of stacks. */
export function raceFrom(table: Table, place: Place, mostPairs: number, budget: Budget): Judgement {
  const found = table.method === "ll1"
    ? runRace(llRace(table, place, budget), table, place, mostPairs, budget)
    : runRace(lrRace(table, place, budget), table, place, mostPairs, budget);
  if (found === "undecided") return UNKNOWN;
  if (found === "dead-end") return { kind: "no-ambiguity", because: found };
  return { kind: "ambiguity", ...found };
}

/** Whether no LR(1) state with the same items has two of the cell's entries. */
function vanishesInLr1(table: Table, place: Place, budget: Budget): boolean {
  const { items, method, rows } = table;
  if (method === "ll1") return isLr1(items, budget);
  if (method === "lr1") return false;
  const { actions } = cellAt(table, place, budget);
  const rules = new Set(actions.flatMap((action) => "rule" in action ? action.rule : []));
  const shifts = actions.length - rules.size;
  // Merging states adds no conflict with a shift.
  if (method === "lalr1" && shifts > 0) return false;
  for (const state of lr1States(items, setOf(items, terminalAt(table, place)), budget)) {
    if (state.core !== rows[place.row].core) continue;
    const left = state.reductions.filter(({ item }) => rules.has(typedRule(table, item)));
    if (shifts + left.length > 1) return false;
  }
  return true;
}
