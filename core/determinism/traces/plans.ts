import type { Budget } from "../../base/budget.ts";
import { type Grammar, ruleKey } from "../../grammar/grammar.ts";
import { ruleAt, tokensOf, type Tree } from "../../grammar/tree.ts";
import { remembered } from "../../base/remembered.ts";
import type { Table } from "../tables/table.ts";
import { runParser } from "./run.ts";
import type { Move, Trace } from "./trace.ts";

/** The moves that a parser is meant to make: a rule to expand or reduce by, or `READ`. */
export type Plan = number[];

/** Shifts or matches the next token, or accepts where there is none. */
export const READ = -1;

const ruleIndices = remembered(({ rules }: Grammar) =>
  new Map(rules.map((rule, index) => [ruleKey(rule), index]))
);

/** The moves that build some trees, one after another: parents first in LL, and last in LR. */
export function planFor(table: Table, trees: Tree[], budget: Budget): Plan {
  const topDown = table.method === "ll1";
  const plan: Plan = [];
  // Children first from the left is the reverse of parents first from the right.
  const pending = topDown ? trees.toReversed() : trees.slice();
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { children } = node;
    budget.spend(8 + (children?.length ?? 0));
    plan.push(children ? ruleIndices(table.grammar).get(ruleKey(ruleAt(node)))! : READ);
    for (const child of (topDown ? children?.toReversed() : children) ?? []) pending.push(child);
  }
  return topDown ? plan : plan.reverse();
}

/** The trace that keeps to a plan, and how many of the plan's moves the table allows. */
export function followPlan(
  table: Table,
  tokens: string[],
  plan: Plan,
  budget: Budget,
): { trace: Trace; followed: number } {
  const isPlanned = (move: Move | null, step: number) =>
    move !== null && plan[step] === ("rule" in move ? move.rule : READ);
  const trace = runParser(
    table,
    tokens,
    budget,
    ({ steps }) => steps.at(-1)!.options.findIndex((move) => isPlanned(move, steps.length - 1)),
  );
  const strayed = trace.steps.findIndex(({ move }, step) => !isPlanned(move, step));
  return { trace, followed: strayed < 0 ? trace.steps.length : strayed };
}

/** The trace that builds a parse tree, or null if precedence rules the tree out. */
export function traceOfTree(table: Table, tree: Tree, budget: Budget): Trace | null {
  const plan = [...planFor(table, [tree], budget), READ];
  const { trace, followed } = followPlan(table, tokensOf(tree), plan, budget);
  return followed === plan.length ? trace : null;
}
