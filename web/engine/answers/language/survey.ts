import { type Budget, OutOfBudget } from "../../../../core/base/budget.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import { Census } from "../../../../core/language/census.ts";
import { LIMITS } from "../../../../core/base/limits.ts";
import { type Lengths, lengthsOf } from "./lengths.ts";

const FIRST_LENGTHS = 12;

type Survey =
  | { kind: "empty" }
  | { kind: "too-long" }
  | Lengths & { kind: "counted"; census: Census; countedUpTo: number };

/** Counts the first lengths of a language, or twice as many as `known`; at least one is new. */
export function survey(grammar: Grammar, known: number | null, budget: Budget): Survey {
  const lengths = lengthsOf(grammar, budget);
  if (!lengths) return { kind: "empty" };
  const { shortest, longest } = lengths;
  if (shortest > LIMITS.stringTokens) return { kind: "too-long" };
  const wanted = Math.min(
    Math.max(shortest + FIRST_LENGTHS, 2 * (known ?? 0) - shortest),
    longest,
    LIMITS.stringTokens,
  );
  const census = new Census(grammar, wanted, budget);
  const countedUpTo = census.counts.length - 1;
  const least = Math.min(wanted, known === null ? shortest : known + 1);
  if (countedUpTo < least) throw new OutOfBudget(budget.remainingMs > 0 ? "memory" : "time");
  return { kind: "counted", ...lengths, census, countedUpTo };
}
