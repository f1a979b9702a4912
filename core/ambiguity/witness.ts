import { Allowance } from "../base/allowance.ts";
import { attempt, type Budget, OutOfBudget } from "../base/budget.ts";
import { REPORT_BYTES } from "../base/limits.ts";
import { UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { preorder, type Tree } from "../grammar/tree.ts";
import { fillChart } from "../parsing/chart.ts";
import { twoTreesIn } from "../parsing/two_trees.ts";
import type { Verdict } from "../report.ts";
import { findFork } from "./fork.ts";
import { sharedFormOf } from "./shared_form.ts";

export type Ambiguous = Extract<Verdict, { kind: "ambiguous" }>;

const TERMINAL_FRAMING = '{"symbol":}'.length;
const NONTERMINAL_FRAMING = '{"symbol":,"children":[]}'.length;

/**
 * A witness's two smallest trees, which the parser finds afresh. "too large" means that it has
 * counted two, but that a Report cannot hold them; null, that the budget ran out.
 */
export function treesOfWitness(
  grammar: Grammar,
  witness: string[],
  budget: Budget,
): [Tree, Tree] | "too large" | null {
  const chart = attempt(() => fillChart(grammar, witness, budget, UP_TO_TWO));
  if (chart instanceof OutOfBudget) return null;
  if (chart.total < 2) throw new Error(`The witness ${witness.join(" ")} lacks a second tree`);
  const trees = attempt(() => twoTreesIn(chart, budget));
  if (trees instanceof OutOfBudget) return trees.resource === "time" ? null : "too large";
  return fitsReport(witness, trees) ? trees : "too large";
}

/** The verdict on a witness that is not known to be shortest. */
export function ambiguousVerdict(witness: string[], trees: [Tree, Tree]): Ambiguous {
  const form = sharedFormOf(witness, findFork(...trees)!);
  const fits = form &&
    new Allowance(REPORT_BYTES.sharedForm).take([form.nonterminal, ...form.symbols]);
  return { kind: "ambiguous", witness, shortest: false, trees, ...fits && { form } };
}

function fitsReport(witness: string[], trees: Tree[]): boolean {
  const room = new Allowance(REPORT_BYTES.verdict);
  for (const tree of trees) {
    for (const { symbol, children } of preorder(tree)) {
      if (!room.take([symbol], children ? NONTERMINAL_FRAMING : TERMINAL_FRAMING)) return false;
    }
  }
  return room.take(witness);
}
