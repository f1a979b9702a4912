import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { nullable } from "../grammar/symbol_sets.ts";
import { FreshNames } from "./fresh_names.ts";
import type { Step } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

export function startIsOnRightSide({ start, rules }: Grammar): boolean {
  return rules.some(({ rhs }) => rhs.includes(start));
}

/** The one ε-rule that a normal form keeps must be out of reach of every other rule. */
export function needsFreshStart(grammar: Grammar): boolean {
  return startIsOnRightSide(grammar) && nullable(grammar).has(grammar.start);
}

/** Makes the rule `S0 → S`, and gives the name of its left side. */
export function makeFreshStart(builder: StepBuilder, names: FreshNames): string {
  const start = names.numbered("S", 0);
  builder.make(start, [builder.before.start], 1, { kind: "fresh-start" });
  return start;
}

export function addFreshStart(
  grammar: Grammar,
  budget: Budget,
  names = new FreshNames(grammar),
): Step {
  const builder = new StepBuilder(grammar, budget);
  const start = makeFreshStart(builder, names);
  for (const rule of builder.before.rules) builder.keep(rule);
  return { kind: "start", ...builder.finish({ start }) };
}
