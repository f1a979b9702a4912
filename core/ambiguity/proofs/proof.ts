import type { Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";

/** One way to prove a grammar unambiguous. Each is sound by itself, on any grammar. */
export interface ProofMethod {
  /** The Report's `proof`. */
  name: string;
  /**
   * Gives the reason for a student, worded to follow "Unambiguous, because ", or null when the
   * method cannot prove this grammar. The grammar has no useless symbol (see `usefulPart`). A method
   * that runs out of time is tried again from the start with more.
   */
  prove(grammar: Grammar, budget: Budget): string | null;
}

/** A method that can pause is never begun again: it takes its turns beside the searches. */
export interface PausingMethod extends ProofMethod {
  proving(grammar: Grammar, budget: Budget): Generator<null, string | null>;
}
