import type { Grammar, Rule } from "../../grammar/grammar.ts";
import type { Check } from "../problem.ts";

/** A student's grammar. */
export interface Attempt {
  /** As typed, less any declared precedence, which settles no demand. */
  grammar: Grammar;
  /** Its useful rules, with each terminal named by its spelling. */
  spelled: Grammar;
  /** To spread into a check that points at one of the rules as typed. */
  at(rule: Rule): Pick<Check, "range">;
}

/** A brief test finds most mistakes in a few milliseconds. A full one is the last word. */
export type Effort = "brief" | "full";

export interface Finding extends Check {
  /** Open after a brief test, but with enough behind it for partial credit. */
  isLikely?: boolean;
}

export type Work<Result> = Generator<unknown, Result>;

/** One thing that a problem asks of a grammar. */
export interface Demand {
  name: string;
  /** "language" is what all credit rests on. "trees" can be judged only with one tree a string. */
  about: "language" | "form" | "trees";
  test(attempt: Attempt, effort: Effort): Finding | Work<Finding>;
}
