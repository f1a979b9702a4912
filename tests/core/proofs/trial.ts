import type { ProofMethod } from "../../../core/ambiguity/proofs/proof.ts";
import { attempt, Budget, OutOfBudget } from "../../../core/base/budget.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { showGrammar } from "../../support/grammars.ts";
import { shortestWitness } from "../shortest_witness.ts";
import { temptingGrammar } from "./families.ts";
import { plantedGrammar } from "./planted.ts";

export const SEARCH_LENGTH = 14;
const SEARCH_MS = 200;
/** Many grammars that count, such as aⁿb²ⁿ beside aⁿb³ⁿ, are cheap to search and ambiguous late. */
const DEEPER_LENGTH = 60;
const DEEPER_MS = 2;

export interface Tally {
  method: ProofMethod;
  proved: number;
  outOfBudget: number;
  /** A description of each grammar that the method proved and the search found a witness for. */
  falseProofs: string[];
}

const emptyTally = (method: ProofMethod): Tally => ({
  method,
  proved: 0,
  outOfBudget: 0,
  falseProofs: [],
});

/** Runs each method alone, and the bounded search, on the grammars of seeds 1 to `count`. */
export function tryMethods(methods: readonly ProofMethod[], count: number, methodMs: number) {
  const tallies = methods.map(emptyTally);
  const grammars = { ambiguous: 0, proved: 0, open: 0, searchCutShort: 0 };
  for (let seed = 1; seed <= count; seed++) {
    const grammar = usefulPart(temptingGrammar(seed));
    const search = (length: number, milliseconds: number) =>
      attempt(() => shortestWitness(grammar, length, new Budget(milliseconds)));
    const shallow = search(SEARCH_LENGTH, SEARCH_MS);
    const witness = shallow ?? search(DEEPER_LENGTH, DEEPER_MS);
    let proved = false;
    for (const tally of tallies) {
      const proof = attempt(() => tally.method.prove(grammar, new Budget(methodMs)));
      if (proof instanceof OutOfBudget) tally.outOfBudget++;
      if (typeof proof !== "string") continue;
      proved = true;
      tally.proved++;
      if (Array.isArray(witness)) {
        tally.falseProofs.push(`Seed ${seed}, "${witness.join(" ")}":\n${showGrammar(grammar)}`);
      }
    }
    grammars[Array.isArray(witness) ? "ambiguous" : proved ? "proved" : "open"]++;
    if (shallow instanceof OutOfBudget) grammars.searchCutShort++;
  }
  return { tallies, grammars };
}

/** Runs each method alone on grammars that are ambiguous by construction, so any proof is false. */
export function tryOnPlanted(methods: readonly ProofMethod[], count: number, methodMs: number) {
  const tallies = methods.map(emptyTally);
  for (let seed = 1; seed <= count; seed++) {
    const grammar = plantedGrammar(seed);
    for (const tally of tallies) {
      const proof = attempt(() => tally.method.prove(grammar, new Budget(methodMs)));
      if (proof instanceof OutOfBudget) tally.outOfBudget++;
      if (typeof proof !== "string") continue;
      tally.proved++;
      tally.falseProofs.push(`Planted seed ${seed}:\n${showGrammar(grammar)}`);
    }
  }
  return tallies;
}
