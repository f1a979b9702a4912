import { Allowance } from "../base/allowance.ts";
import type { Budget } from "../base/budget.ts";
import { REPORT_BYTES } from "../base/limits.ts";
import type { EqualityProof } from "../grammar/equality_proof.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { flawIn } from "./checker/check.ts";
import { Prover } from "./prover/prover.ts";
import { LONGEST_FORM } from "./prover/search.ts";

/** Of one grammar. The checker spends from no budget, so these also bound its time. */
const MOST = { nonterminals: 300, symbols: 4000 };
/** Restated loops widen the search, so it first goes without: this far, and more for each rule. */
const PLAIN_VISITS = { least: 200, perRule: 4 };
/** For the prover's forms, and as much for its samples, beside all that a search may hold. */
export const PROOF_BYTES = 32 * 2 ** 20;

export function isSmallEnough({ nonterminals, terminals, rules }: Grammar): boolean {
  return nonterminals.length <= MOST.nonterminals &&
    rules.every(({ rhs }) => rhs.length <= LONGEST_FORM) &&
    rules.reduce((sum, { rhs }) => sum + 1 + rhs.length, terminals.length) <= MOST.symbols;
}

/** A proof that the checker has accepted, or null. Yields where it can be paused. */
export function* proving(
  first: Grammar,
  second: Grammar,
  budget: Budget,
): Generator<void, EqualityProof | null> {
  if (![first, second].every(isSmallEnough)) return null;
  const prover = new Prover(first, second, budget);
  prover.allowCounting();
  const ruleCount = first.rules.length + second.rules.length;
  let proof = yield* prover.search(PLAIN_VISITS.least + PLAIN_VISITS.perRule * ruleCount);
  if (!proof) {
    yield* prover.restateLoops();
    proof = yield* prover.search();
  }
  return proof && fits(proof) && flawIn(proof, first, second) === null ? proof : null;
}

function fits({ symbols, ...numbers }: EqualityProof): boolean {
  const texts = symbols.map((symbol) => JSON.stringify(symbol));
  return new Allowance(REPORT_BYTES.proof).take(texts, JSON.stringify(numbers).length);
}
