import { PRUNED_SEARCH } from "../pruned/proof.ts";
import { DIRECTIONS } from "../rivals/automaton.ts";
import { rivalParsers } from "../rivals/proof.ts";
import { COUNTING } from "./counting.ts";
import { EMPTY_LANGUAGE } from "./empty.ts";
import { FINITE_LANGUAGE } from "./finite.ts";
import { LL1 } from "./ll1.ts";
import { LOCKSTEP } from "./lockstep.ts";
import { LR1, MIRRORED_LR1 } from "./lr1.ts";
import { lrTest } from "./lrk.ts";
import { noncanonicalTest } from "./noncanonical.ts";
import { overlapTest } from "./overlap.ts";
import { PART_BY_PART } from "./parts.ts";
import type { PausingMethod, ProofMethod } from "./proof.ts";
import { REGULAR_GRAMMAR } from "./regular.ts";

/** The proofs of unambiguity that run at one go, cheapest first. */
export const RETRIED_METHODS: readonly ProofMethod[] = [
  EMPTY_LANGUAGE,
  LL1,
  LR1,
  FINITE_LANGUAGE,
  REGULAR_GRAMMAR,
  MIRRORED_LR1,
  overlapTest({ brackets: 0, recursions: 0 }),
  lrTest(2),
  noncanonicalTest(0),
  overlapTest({ brackets: 1, recursions: 0 }),
  noncanonicalTest(1),
  overlapTest({ brackets: 2, recursions: 0 }),
  overlapTest({ brackets: 0, recursions: 1 }),
  LOCKSTEP,
  COUNTING,
  PRUNED_SEARCH,
  PART_BY_PART,
  lrTest(3),
  noncanonicalTest(2),
  overlapTest({ brackets: 0, recursions: 2 }),
];

export const PAUSING_METHODS: readonly PausingMethod[] = DIRECTIONS.map(rivalParsers);

export const PROOF_METHODS: readonly ProofMethod[] = [...RETRIED_METHODS, ...PAUSING_METHODS];
