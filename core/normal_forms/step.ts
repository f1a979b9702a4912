import type { Count } from "../base/count.ts";
import type { WeightedGrammar, WeightedRule } from "../grammar/weights.ts";

/** A way to a normal form. Every step keeps the language and, by its weights, every count. */
export interface Conversion {
  /** Empty when the grammar is in the form already. A listed step may have changed nothing. */
  steps: Step[];
  grammar: WeightedGrammar;
}

export type Step = StepFacts & StepResult;

/** What a step does, and what it had to find out about the grammar before it. */
export type StepFacts =
  /** ε is in the language and the start stands on a right side, so a fresh start goes on top. */
  | { kind: "start" }
  /** Halves each rule with so many nullable symbols that it would have too many variants. */
  | { kind: "split-nullable" }
  /** `nullable` lists each symbol after those that its `rule` needs. */
  | { kind: "epsilon"; nullable: NullableSymbol[] }
  /** `graph` holds the unit rules, as edges from `lhs` to `rhs[0]`; `cycles` its cyclic parts. */
  | { kind: "unit"; graph: WeightedRule[]; cycles: string[][] }
  /** `unreachable` is found once the rules with a non-generating symbol are gone. */
  | { kind: "useless"; nonGenerating: string[]; unreachable: string[] }
  /** Gives a nonterminal to each terminal that stands where the form allows none. */
  | { kind: "terminals" }
  /** Splits rules of three or more symbols into rules of two. */
  | { kind: "long" }
  /** Turns left recursion, within each of the `cycles`, into right recursion. */
  | { kind: "left-recursion"; cycles: string[][]; remainders: Remainder[] }
  /** The same construction on all nonterminals at once, where substitution would explode. */
  | { kind: "left-corner"; remainders: Remainder[] }
  /** Replaces each leading nonterminal by its right sides, taking nonterminals in this `order`. */
  | { kind: "substitute"; order: string[] };

export interface StepResult {
  before: WeightedGrammar;
  grammar: WeightedGrammar;
  /** Rules of `grammar` that `before` lacks. */
  added: WeightedRule[];
  /** Rules of `before` that `grammar` lacks. */
  removed: Removal[];
  /** Rules of `grammar` that `before` has with another weight. */
  reweighted: WeightedRule[];
  /**
   * For every rule of `grammar`, each way in which the step made it. Their weights add up to the
   * rule's, so two origins mean that two derivations have merged into one rule.
   */
  origins: Map<WeightedRule, Origin[]>;
}

export type Origin = Reason & { weight: Count };

/** Why a step makes a rule. `source` is always a rule of the step's `before`. */
export type Reason =
  | { kind: "kept"; source: WeightedRule }
  /** The rule from the fresh start to the old one. */
  | { kind: "fresh-start" }
  /** The start's ε-rule, which stands for all trees of ε. */
  | { kind: "empty-string" }
  /** `source` without the nullable symbols at the positions `omitted`, from 0. */
  | { kind: "omitted"; source: WeightedRule; omitted: number[] }
  /** Unit rules lead from this left side to that of `source`, in `paths` ways, weights included. */
  | { kind: "inherited"; source: WeightedRule; paths: Count }
  /** `source`, with helpers in the place of some of its symbols. */
  | { kind: "abbreviated"; source: WeightedRule }
  /** A helper's only rule. It stands for `source.rhs.slice(from, to)`, here and in later rules. */
  | { kind: "helper"; source: WeightedRule; from: number; to: number }
  /** This left side can begin with `source`: its right side, and then a remainder for the rest. */
  | { kind: "corner"; source: WeightedRule }
  /** A remainder's rule: `source` less its first symbol and, if `continued`, the next remainder. */
  | { kind: "remainder"; source: WeightedRule; continued: boolean }
  /** `source` with its first symbol replaced `by` a rule of the step's own `grammar`. */
  | { kind: "substituted"; source: WeightedRule; by: WeightedRule };

export type Removal = RemovalReason & { rule: WeightedRule };

export type RemovalReason =
  | { kind: "epsilon-rule" }
  | { kind: "unit-rule" }
  /** The rule holds `symbol`, which derives no string. */
  | { kind: "non-generating"; symbol: string }
  /** No derivation from the start meets the rule's left side. */
  | { kind: "unreachable" }
  /** The rules that name it as their `source` do its work, if any is left to do. */
  | { kind: "replaced" };

export interface NullableSymbol {
  symbol: string;
  /** A rule that shows why: its right side is empty, or holds only symbols listed earlier. */
  rule: WeightedRule;
  /** In how many ways the symbol derives ε. */
  trees: Count;
}

/** The fresh nonterminal `name` derives what is left of a `whole` that has begun with a `corner`. */
export interface Remainder {
  name: string;
  whole: string;
  corner: string;
}
