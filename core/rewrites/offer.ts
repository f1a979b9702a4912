import type { Budget } from "../base/budget.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import type { FreshNames } from "../normal_forms/fresh_names.ts";

/** A known cause of ambiguity that a grammar has, and that a rewrite removes. It is plain JSON. */
export type Offer = OfferDetails & {
  nonterminal: string;
  /** The rules, as typed, that cause it. */
  rules: Rule[];
};

type OfferDetails =
  /** `levels` is the usual order of these operators, which the user may change. */
  | { kind: "operators"; operators: Operator[]; levels: Level[] }
  /** `S → S S` joins `items`, and the list may be empty if the nonterminal has an ε-rule. */
  | { kind: "list"; items: string[][]; mayBeEmpty: boolean }
  /** Each of `heads` (`if c then S`) may go on with any of `tails` (`else S`), or with none. */
  | { kind: "dangling-else"; heads: string[][]; tails: string[][] }
  /** The mirror image: each of `heads` (`S b`) may follow any of `tails` (`a`), or none. */
  | { kind: "dangling-start"; heads: string[][]; tails: string[][] }
  /** The other rules derive what the one rule in `rules` does, be it ε or an alternative. */
  | { kind: "redundant-rule" }
  /** Unit rules go round a cycle, or lead to each of `alternatives` in several ways. */
  | { kind: "unit-paths"; cyclic: boolean; alternatives: string[][] }
  /** The `nullable` symbols can vanish in several ways that leave the same thing. */
  | { kind: "epsilon-twice"; nullable: string[] };

export interface Operator {
  position: "infix" | "prefix" | "postfix";
  /** Its rule without the outer operands: `+`, or `? E :`, or nothing for `E → E E`. */
  symbols: string[];
}

/** Operators that bind equally tightly. In a list of levels, the loosest comes first. */
export interface Level {
  /** Indices into the offer's `operators`. */
  operators: number[];
  /** Of two operators of this level around one operand, the one on this side takes it. */
  associativity: "left" | "right";
}

export interface Choices {
  /** For an offer of operators: each of them in exactly one level. */
  levels?: Level[];
}

/** A grammar with the same language as before. It may repeat a rule, and hold useless ones. */
export type Rewritten = Pick<Grammar, "start" | "rules">;

export interface Mend<Kind extends Offer["kind"] = Offer["kind"]> {
  offer: Offer & { kind: Kind };
  rewrite(names: FreshNames, choices: Choices): Rewritten;
}

/** Finds one cause of ambiguity in a grammar that has no useless symbol. */
export type Shape = (grammar: Grammar, budget: Budget) => Iterable<Mend>;
