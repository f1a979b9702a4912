import type { Budget } from "../base/budget.ts";
import { add, type Count } from "../base/count.ts";
import { type Grammar, makeGrammar, ruleKey } from "../grammar/grammar.ts";
import { type WeightedGrammar, type WeightedRule, weightOf } from "../grammar/weights.ts";
import type { Origin, Reason, RemovalReason, StepResult } from "./step.ts";

/** A rule with its key and origin, allowing for the copies that the following steps will make. */
const BYTES_PER_RULE = 1024;
const BYTES_PER_SYMBOL = 32;

function isWeighted(grammar: Grammar): grammar is WeightedGrammar {
  return grammar.rules.every((rule) => "weight" in rule);
}

/** The grammar with weight 1 on each rule that has none. A weighted grammar is given back itself. */
export function withWeights(grammar: Grammar): WeightedGrammar {
  if (isWeighted(grammar)) return grammar;
  const rules = grammar.rules.map((rule) => ({ ...rule, weight: weightOf(rule) }));
  return { ...grammar, rules };
}

/** Collects a step's rules, merging equal ones, and works out what the step has changed. */
export class StepBuilder {
  readonly before: WeightedGrammar;
  readonly #budget: Budget;
  readonly #rules = new Map<string, WeightedRule>();
  readonly #origins = new Map<WeightedRule, Origin[]>();
  #bytes = 0;

  constructor(grammar: Grammar, budget: Budget) {
    this.before = withWeights(grammar);
    this.#budget = budget;
  }

  /** Gives the rule of the new grammar, whose weight grows if it is made again. */
  make(lhs: string, rhs: string[], weight: Count, reason: Reason): WeightedRule {
    // The key spells every name out, as the printed grammar will.
    const characters = rhs.reduce((sum, symbol) => sum + symbol.length, lhs.length);
    this.#budget.spend(8 + rhs.length + (characters >> 4));
    this.#budget.hold(
      this.#bytes += BYTES_PER_RULE + BYTES_PER_SYMBOL * rhs.length + 2 * characters,
    );
    const rule = { lhs, rhs, weight };
    const key = ruleKey(rule);
    const origin = Object.assign(reason, { weight });
    const known = this.#rules.get(key);
    if (known) {
      known.weight = add(known.weight, weight);
      this.#origins.get(known)!.push(origin);
      return known;
    }
    this.#rules.set(key, rule);
    this.#origins.set(rule, [origin]);
    return rule;
  }

  keep(source: WeightedRule): WeightedRule {
    return this.make(source.lhs, source.rhs, source.weight, { kind: "kept", source });
  }

  /** `order` lists the left sides in the order in which to show their rules. */
  finish(
    { start = this.before.start, order, whyRemoved = () => ({ kind: "replaced" }) }: {
      start?: string;
      order?: string[];
      whyRemoved?: (rule: WeightedRule) => RemovalReason;
    } = {},
  ): StepResult {
    const { before } = this;
    const rules = [...this.#rules.values()];
    if (order) {
      const rank = new Map(order.map((name, index) => [name, index]));
      rules.sort((a, b) => rank.get(a.lhs)! - rank.get(b.lhs)!);
    }
    const oldWeights = new Map<WeightedRule, Count>();
    const removed = [];
    for (const rule of before.rules) {
      this.#budget.spend(8 + rule.rhs.length);
      const same = this.#rules.get(ruleKey(rule));
      if (same) oldWeights.set(same, rule.weight);
      else removed.push({ rule, ...whyRemoved(rule) });
    }
    return {
      before,
      grammar: keepingNamesakes(makeGrammar(start, rules, before.nonterminals), before),
      added: rules.filter((rule) => !oldWeights.has(rule)),
      removed,
      reweighted: rules.filter((rule) => (oldWeights.get(rule) ?? rule.weight) !== rule.weight),
      origins: this.#origins,
    };
  }
}

/** The quotes of a terminal `"A"` are no part of its spelling only while `A` is a nonterminal. */
export function keepingNamesakes<G extends Grammar>(grammar: G, before: Grammar): G {
  const terminals = new Set(grammar.terminals);
  const namesakes = before.nonterminals.filter((name) => terminals.has(`"${name}"`));
  return { ...grammar, nonterminals: [...new Set([...grammar.nonterminals, ...namesakes])] };
}
