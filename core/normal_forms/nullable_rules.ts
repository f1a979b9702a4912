import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { nullable } from "../grammar/symbol_sets.ts";
import type { WeightedRule } from "../grammar/weights.ts";
import { FreshNames } from "./fresh_names.ts";
import type { Step } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

/** A rule with n nullable symbols has 2ⁿ variants. Sixteen can still be checked by hand. */
const MOST_NULLABLE = 4;

export function hasManyNullable(grammar: Grammar): boolean {
  const optional = nullable(grammar);
  return grammar.rules.some(({ rhs }) =>
    rhs.filter((symbol) => optional.has(symbol)).length > MOST_NULLABLE
  );
}

/**
 * Halves rules until none has many nullable symbols. Cutting off one symbol at a time would leave
 * a chain of unit rules, whose removal is quadratic.
 */
export function splitNullableRules(
  grammar: Grammar,
  budget: Budget,
  names = new FreshNames(grammar),
): Step {
  const builder = new StepBuilder(grammar, budget);
  const optional = nullable(grammar);
  const helpers = new Map<string, string>();
  const parts: { name: string; source: WeightedRule; from: number; to: number }[] = [];

  function helperFor(source: WeightedRule, from: number, to: number): string {
    const key = JSON.stringify(source.rhs.slice(from, to));
    if (!helpers.has(key)) {
      helpers.set(key, names.numbered("X"));
      parts.push({ name: helpers.get(key)!, source, from, to });
    }
    return helpers.get(key)!;
  }

  function halves(source: WeightedRule, from: number, to: number): string[] | null {
    budget.spend(to - from);
    const positions = [];
    for (let at = from; at < to; at++) if (optional.has(source.rhs[at])) positions.push(at);
    if (positions.length <= MOST_NULLABLE) return null;
    const middle = positions[Math.ceil(positions.length / 2)];
    return [helperFor(source, from, middle), helperFor(source, middle, to)];
  }

  for (const source of builder.before.rules) {
    const rhs = halves(source, 0, source.rhs.length);
    if (rhs) builder.make(source.lhs, rhs, source.weight, { kind: "abbreviated", source });
    else builder.keep(source);
  }
  for (const { name, source, from, to } of parts) {
    const rhs = halves(source, from, to) ?? source.rhs.slice(from, to);
    builder.make(name, rhs, 1, { kind: "helper", source, from, to });
  }
  return { kind: "split-nullable", ...builder.finish() };
}
