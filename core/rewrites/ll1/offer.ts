import type { CommonPrefix } from "../../determinism/common_prefixes.ts";
import type { Lookahead } from "../../determinism/items.ts";
import type { LeftRecursiveGroup } from "../../determinism/left_recursion.ts";
import type { Rule } from "../../grammar/grammar.ts";

/** A cell of the LL(1) table. */
export interface Ll1Cell {
  nonterminal: string;
  lookahead: Lookahead;
}

/** A rewrite toward LL(1), with the `rules` as typed that call for it. It is plain JSON. */
export type Ll1Remedy =
  | { kind: "left-recursion"; nonterminal: string } & LeftRecursiveGroup
  | { kind: "left-factoring" } & CommonPrefix
  /** The nonterminal at the index `at` of the one rule gives way to each of its right sides. */
  | { kind: "substitution"; nonterminal: string; rules: [Rule]; at: number };

export type Ll1Offer = Ll1Remedy & {
  /** The conflicts that it is offered for. */
  conflicts: Ll1Cell[];
};

/** One move of a rewrite, as it would be shown on a blackboard. */
export interface Ll1Step {
  /**
   * - "substitute": the right sides of `subject` are put in its place.
   * - "turn": `subject → subject α | β` becomes `subject → β A′` and `A′ → α A′ | ε`.
   * - "factor": a new nonterminal takes what follows a prefix of the rules of `subject`.
   * - "non-empty": a new nonterminal derives all that `subject` does, but ε.
   * - "expose": rules of `subject` are spelled out for each way in which their beginning can vanish.
   */
  kind: "substitute" | "turn" | "factor" | "non-empty" | "expose";
  subject: string;
  removed: Rule[];
  added: Rule[];
}
