import { attempt, type Budget, OutOfBudget } from "../../../../core/base/budget.ts";
import { LIMITS } from "../../../../core/base/limits.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import { explaining } from "../../../../core/equality/difference/explain.ts";
import { settling } from "../../../../core/equality/settle.ts";
import type { Comparison } from "../../../../core/report.ts";
import { mapSteps } from "../map_steps.ts";
import { lengthsOf } from "./lengths.ts";

interface Compared {
  comparison: Comparison;
  /** No string of either language is longer. */
  longest: number;
}

export function* comparison(
  { first, second }: { first: Grammar; second: Grammar },
  budget: Budget,
): Generator<Compared, Compared> {
  const budgetMs = budget.remainingMs;
  const ends = attempt(() => [first, second].map((one) => lengthsOf(one, budget)?.longest ?? 0));
  const longest = ends instanceof OutOfBudget ? Infinity : Math.max(...ends);
  const maxLength = Math.min(longest, LIMITS.stringTokens);
  const options = { budgetMs, maxLength };
  const answerOf = (comparison: Comparison): Compared => ({ comparison, longest });
  const found = yield* mapSteps(settling(first, second, options), answerOf);
  return yield* mapSteps(explaining(first, second, found.comparison, options), answerOf);
}
