import { boundedSearch } from "../../core/ambiguity/bounded_search.ts";
import { type Budget, finish } from "../../core/base/budget.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { usefulPart } from "../../core/grammar/symbol_sets.ts";

/** A shortest string with several trees, or null if none has `maxLength` tokens or fewer. */
export function shortestWitness(
  grammar: Grammar,
  maxLength: number,
  budget: Budget,
): string[] | null {
  return finish(boundedSearch(usefulPart(grammar), maxLength, budget));
}
