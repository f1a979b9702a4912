import type { Budget } from "../../../../core/base/budget.ts";
import type { WeightedRule } from "../../../../core/grammar/weights.ts";
import type { Origin, Removal, Step } from "../../../../core/normal_forms/step.ts";
import { weightCauses } from "../../../../core/normal_forms/weight_causes.ts";

/** A line of a step's working. A rule is made "again" if the grammar had it already. */
export type Change =
  | { kind: "removed"; rule: WeightedRule; removal: Removal }
  | { kind: "added" | "again"; rule: WeightedRule; origins: Origin[] };

/** What a step did, one nonterminal after another, each one's removals first. */
export function changesOf(
  { before, grammar, added, removed, reweighted, origins }: Step,
): Change[] {
  const made = (kind: "added" | "again") => (rule: WeightedRule): Change => (
    { kind, rule, origins: origins.get(rule)!.filter((origin) => origin.kind !== "kept") }
  );
  const order = new Set([grammar.start, ...before.nonterminals, ...grammar.nonterminals]);
  const rank = new Map([...order].map((name, at) => [name, at]));
  return [
    ...removed.map((removal): Change => ({ kind: "removed", rule: removal.rule, removal })),
    ...added.map(made("added")),
    ...reweighted.map(made("again")),
  ].sort((a, b) => rank.get(a.rule.lhs)! - rank.get(b.rule.lhs)!);
}

/** The rules in which this very step has put several derivations into one. */
export function mergesOf(step: Step, budget: Budget): WeightedRule[] {
  return step.grammar.rules.filter((rule) =>
    weightCauses({ steps: [step] }, rule, budget).some((cause) => cause.rule === rule)
  );
}
