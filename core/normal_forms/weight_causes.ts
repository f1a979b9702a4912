import type { Budget } from "../base/budget.ts";
import type { Count } from "../base/count.ts";
import type { WeightedRule } from "../grammar/weights.ts";
import type { Conversion, Origin, Step } from "./step.ts";
import { unitRulesBetween } from "./unit_paths.ts";

/** Something that lifted the weight of `rule`, a rule that `steps[step]` made, above 1. */
export type WeightCause = Cause & { step: number; rule: WeightedRule };

type Cause =
  /** The step made the rule in several ways. */
  | { kind: "merged"; origins: Origin[] }
  /** The rule leaves out `symbol`, which derives ε in several ways. */
  | { kind: "empty-trees"; symbol: string; trees: Count }
  /** The unit `rules` give several paths to the left side of `source`, or hold a cycle. */
  | { kind: "unit-paths"; source: WeightedRule; paths: Count; rules: WeightedRule[] };

/** What one origin adds to a weight by itself, and the earlier rules whose weights it takes on. */
function traceOrigin(
  step: Step,
  rule: WeightedRule,
  origin: Origin,
  budget: Budget,
): { causes: Cause[]; earlier: WeightedRule[] } {
  const earlier = "source" in origin ? [origin.source] : [];
  if (step.kind === "epsilon" && (origin.kind === "omitted" || origin.kind === "empty-string")) {
    budget.spend(step.nullable.length);
    const omitted = origin.kind === "omitted"
      ? origin.omitted.map((at) => origin.source.rhs[at])
      : [step.before.start];
    const causes = step.nullable
      .filter(({ symbol, trees }) => trees !== 1 && omitted.includes(symbol))
      .map(({ symbol, trees }): Cause => ({ kind: "empty-trees", symbol, trees }));
    return { causes, earlier };
  }
  if (step.kind === "unit" && origin.kind === "inherited" && origin.paths !== 1) {
    const { source, paths } = origin;
    const rules = unitRulesBetween(step.graph, rule.lhs, source.lhs, budget);
    // A lone path has one rule out of each nonterminal on it, and none out of the last.
    const several = new Set([source.lhs, ...rules.map(({ lhs }) => lhs)]).size <= rules.length;
    const causes: Cause[] = several ? [{ kind: "unit-paths", source, paths, rules }] : [];
    return { causes, earlier: earlier.concat(rules) };
  }
  return { causes: [], earlier };
}

/**
 * Why a rule of `conversion.grammar` has a weight other than 1, earliest step first. For a rule of
 * an earlier step, pass the steps up to that one.
 */
export function weightCauses(
  { steps }: Pick<Conversion, "steps">,
  weighted: WeightedRule,
  budget: Budget,
): WeightCause[] {
  const found: WeightCause[] = [];
  let rules = new Set([weighted]);
  for (let index = steps.length - 1; index >= 0; index--) {
    const rulesBefore = new Set<WeightedRule>();
    for (const rule of rules) {
      if (rule.weight === 1) continue;
      const origins = steps[index].origins.get(rule)!;
      if (origins.length > 1) found.push({ kind: "merged", origins, step: index, rule });
      for (const origin of origins) {
        budget.spend();
        const { causes, earlier } = traceOrigin(steps[index], rule, origin, budget);
        for (const cause of causes) found.push({ ...cause, step: index, rule });
        for (const source of earlier) rulesBefore.add(source);
        if (origin.kind === "substituted") rules.add(origin.by);
      }
    }
    rules = rulesBefore;
  }
  return found.reverse();
}
