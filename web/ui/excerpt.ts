import type { Grammar, Rule } from "../../core/grammar/grammar.ts";

/** A grammar that may have only the first rules of its first nonterminals. */
export interface Excerpt<R extends Rule = Rule> extends Grammar<R> {
  /** How many rules each nonterminal has in all. */
  ruleCounts?: number[];
}
