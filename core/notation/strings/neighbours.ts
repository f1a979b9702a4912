import type { Budget } from "../../base/budget.ts";
import { groupBy } from "../../base/group_by.ts";
import { type Grammar, type Rule, rulesByLhs } from "../../grammar/grammar.ts";
import { nullable } from "../../grammar/symbol_sets.ts";

/** Stands before the first terminal of a string and after its last. No terminal is empty. */
export const EDGE = "";

/** Which terminals can stand next to which, worked out for each as it is asked for. */
export class Neighbours {
  readonly #rules: Map<string, Rule[]>;
  readonly #nullable: Set<string>;
  readonly #uses: Map<string, { rule: Rule; index: number }[]>;
  readonly #followers = new Map<string, Set<string>>();

  constructor(grammar: Grammar) {
    this.#rules = rulesByLhs(grammar);
    this.#nullable = nullable(grammar);
    const whole = { lhs: EDGE, rhs: [EDGE, grammar.start, EDGE] };
    const uses = [whole, ...grammar.rules]
      .flatMap((rule) => rule.rhs.map((_, index) => ({ rule, index })));
    this.#uses = groupBy(uses, ({ rule, index }) => rule.rhs[index]);
  }

  /** The symbols that can come right after a terminal in a sentential form. */
  after(terminal: string, budget: Budget): Set<string> {
    const known = this.#followers.get(terminal);
    if (known) return known;
    const followers = new Set<string>();
    /** Adds what can come first from this index on, and says whether all of it can vanish. */
    const addFrom = (rhs: string[], index: number) => {
      for (; index < rhs.length; index++) {
        budget.spend();
        followers.add(rhs[index]);
        if (!this.#nullable.has(rhs[index])) return false;
      }
      return true;
    };
    const ending = new Set([terminal]);
    for (const symbol of ending) {
      for (const { rule, index } of this.#uses.get(symbol) ?? []) {
        budget.spend();
        if (addFrom(rule.rhs, index + 1)) ending.add(rule.lhs);
      }
    }
    for (const symbol of followers) {
      for (const { rhs } of this.#rules.get(symbol) ?? []) addFrom(rhs, 0);
    }
    this.#followers.set(terminal, followers);
    return followers;
  }
}
