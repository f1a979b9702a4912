import type { Budget } from "../base/budget.ts";
import { multiply } from "../base/count.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { FreshNames } from "./fresh_names.ts";
import { makeFreshStart, needsFreshStart } from "./fresh_start.ts";
import { nullableSymbols } from "./nullable_symbols.ts";
import type { Step } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

/**
 * Gives each rule a variant for every choice of nullable symbols to leave out, weighted by the
 * ε-trees of those symbols. Only the start keeps an ε-rule; a fresh one is made if need be.
 */
export function removeEpsilonRules(
  grammar: Grammar,
  budget: Budget,
  names = new FreshNames(grammar),
): Step {
  const builder = new StepBuilder(grammar, budget);
  const nullable = nullableSymbols(builder.before, budget);
  const trees = new Map(nullable.map(({ symbol, trees }) => [symbol, trees]));
  const start = needsFreshStart(grammar) ? makeFreshStart(builder, names) : grammar.start;

  for (const source of builder.before.rules) {
    const { lhs, rhs } = source;
    if (rhs.length > 0) builder.keep(source);
    const positions = [...rhs.keys()].filter((at) => trees.has(rhs[at]));
    // Bit i of `choice` leaves out the i-th nullable symbol. Memory ends long before 32 bits do.
    for (let choice = 1; choice < 2 ** positions.length; choice++) {
      const omitted = positions.filter((_, i) => i < 32 && (choice >>> i) & 1);
      if (omitted.length === rhs.length) continue;
      const weight = omitted.reduce((all, at) => multiply(all, trees.get(rhs[at])!), source.weight);
      const rest = rhs.filter((_, at) => !omitted.includes(at));
      builder.make(lhs, rest, weight, { kind: "omitted", source, omitted });
    }
  }
  const emptyTrees = trees.get(grammar.start);
  if (emptyTrees) builder.make(start, [], emptyTrees, { kind: "empty-string" });

  const order = [...new Set([start, ...grammar.nonterminals])];
  const result = builder.finish({ start, order, whyRemoved: () => ({ kind: "epsilon-rule" }) });
  return { kind: "epsilon", nullable, ...result };
}
