import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { WeightedRule } from "../grammar/weights.ts";
import { FreshNames } from "./fresh_names.ts";
import type { Step } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

/**
 * In rules of two or more symbols, replaces each terminal by a nonterminal that derives only it.
 * Positions before `firstPosition` are left alone: the Greibach form keeps its leading terminal.
 */
export function nameTerminals(
  grammar: Grammar,
  budget: Budget,
  names = new FreshNames(grammar),
  firstPosition = 0,
): Step {
  const builder = new StepBuilder(grammar, budget);
  const terminals = new Set(grammar.terminals);
  const helpers = new Map<string, { name: string; source: WeightedRule; from: number }>();
  for (const source of builder.before.rules) {
    const rhs = source.rhs.map((symbol, from) => {
      if (source.rhs.length < 2 || from < firstPosition || !terminals.has(symbol)) return symbol;
      if (!helpers.has(symbol)) helpers.set(symbol, { name: names.numbered("T"), source, from });
      return helpers.get(symbol)!.name;
    });
    if (rhs.every((symbol, at) => symbol === source.rhs[at])) builder.keep(source);
    else builder.make(source.lhs, rhs, source.weight, { kind: "abbreviated", source });
  }
  for (const [terminal, { name, source, from }] of helpers) {
    builder.make(name, [terminal], 1, { kind: "helper", source, from, to: from + 1 });
  }
  return { kind: "terminals", ...builder.finish() };
}
