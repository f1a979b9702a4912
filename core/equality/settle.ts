import {
  attempt,
  Budget,
  finish,
  OutOfBudget,
  runSlice,
  type SearchOptions,
} from "../base/budget.ts";
import { LIMITS } from "../base/limits.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { comparing } from "../language/compare.ts";
import { LONGEST_STRING } from "../language/diagrams.ts";
import type { Comparison } from "../report.ts";
import { isSmallEnough, PROOF_BYTES, proving } from "./prove.ts";

/** Most differences show here, before any time goes into a proof. */
const GLANCE = { mostMs: 5, maxLength: 8 };
const PROOF_SHARE = 1 / 3;

export interface SettleOptions extends SearchOptions {
  /** The part of the budget that may go into a proof. The default is a third. */
  proofMs?: number;
}

/** A shortest string in only one of two languages, or a proof that they are equal, or neither. */
export function settle(first: Grammar, second: Grammar, options: SettleOptions = {}): Comparison {
  return finish(settling(first, second, options));
}

/**
 * The searches for a difference and for a proof take turns. Yields the comparison so far between
 * them, and time between turns is not counted.
 */
export function* settling(
  first: Grammar,
  second: Grammar,
  options: SettleOptions = {},
): Generator<Comparison, Comparison> {
  const { budgetMs = LIMITS.defaultBudgetMs, maxLength = Infinity } = options;
  const { proofMs = budgetMs * PROOF_SHARE } = options;
  if (![first, second].every(isSmallEnough)) return yield* comparing(first, second, options);

  const glanceMs = Math.min(GLANCE.mostMs, proofMs / 4);
  let found = yield* comparing(first, second, {
    budgetMs: glanceMs,
    maxLength: Math.min(GLANCE.maxLength, maxLength),
  });
  const budget = new Budget(0, PROOF_BYTES), proofs = proving(first, second, budget);
  const search = comparing(first, second, { budgetMs: budgetMs - proofMs, maxLength });
  let leftMs = proofMs - glanceMs, isSearching = true;
  while (found.kind === "same" && (leftMs > 0 || isSearching)) {
    if (leftMs > 0) {
      budget.renew(leftMs);
      const step = attempt(() => runSlice(proofs));
      leftMs = step instanceof OutOfBudget || step.done ? 0 : budget.remainingMs;
      const proof = !(step instanceof OutOfBudget) && step.done && step.value;
      // A proof covers every length. This is as far as the search could have got.
      if (proof) return { kind: "same", upTo: Math.min(maxLength, LONGEST_STRING), proof };
      yield found;
    }
    if (isSearching) {
      const { done, value } = search.next();
      if (value.kind === "different" || value.upTo > found.upTo) found = value;
      isSearching = !done;
      if (isSearching) yield found;
    }
  }
  return found;
}

/** For whoever may not see both grammars: a proof spells out their rules. */
export function withoutProof(comparison: Comparison): Comparison {
  if (comparison.kind === "different" || !comparison.proof) return comparison;
  return { kind: "same", upTo: comparison.upTo, proved: true };
}
