import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { generating, usefulPart } from "../grammar/symbol_sets.ts";
import type { RemovalReason, Step } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

/** Drops the rules with a non-generating symbol, and then those that the start cannot reach. */
export function removeUselessSymbols(grammar: Grammar, budget: Budget): Step {
  const builder = new StepBuilder(grammar, budget);
  const productive = generating(grammar);
  const nonGenerating = new Set(grammar.nonterminals.filter((name) => !productive.has(name)));
  const useful = usefulPart(builder.before);
  const reached = new Set(useful.nonterminals);
  for (const rule of useful.rules) builder.keep(rule);
  return {
    kind: "useless",
    nonGenerating: [...nonGenerating],
    unreachable: grammar.nonterminals.filter((name) => productive.has(name) && !reached.has(name)),
    ...builder.finish({
      whyRemoved({ rhs }): RemovalReason {
        const symbol = rhs.find((symbol) => nonGenerating.has(symbol));
        return symbol === undefined ? { kind: "unreachable" } : { kind: "non-generating", symbol };
      },
    }),
  };
}
