import type { Count } from "../base/count.ts";
import type { Grammar, Rule } from "./grammar.ts";

/** A rule that stands for `weight` ways in which the grammar as typed does the same thing. */
export interface WeightedRule extends Rule {
  weight: Count;
}

/** A tree of a weighted grammar counts as the product of its rules' weights. */
export type WeightedGrammar = Grammar<WeightedRule>;

export function weightOf(rule: Rule | WeightedRule): Count {
  return "weight" in rule ? rule.weight : 1;
}
