import type { Budget } from "../../../core/base/budget.ts";
import {
  type DeterminismSummary,
  summarizeDeterminism,
} from "../../../core/determinism/summary.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { portion } from "./portions.ts";
import { rememberLast } from "./remember_last.ts";

const summarize = rememberLast((grammar: Grammar, budget: Budget) => {
  const summary = summarizeDeterminism(grammar, budget);
  // An answer cut short by time is no answer: this hands the question to a longer attempt.
  if (summary.ll1.holds === null || summary.lr1.holds === null) budget.spend(Infinity);
  return summary;
});

export function determinism(
  { grammar, reach }: { grammar: Grammar; reach: number },
  budget: Budget,
): DeterminismSummary {
  const summary = summarize(grammar, budget);
  return { ...summary, sets: portion(summary.sets, reach) };
}
