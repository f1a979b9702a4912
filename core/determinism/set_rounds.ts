import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { firstFollowOf, leadingSymbols } from "./first_follow.ts";
import { isNonterminal, isTerminal, type Items, itemsOf, type Lookahead } from "./items.ts";
import { remembered } from "../base/remembered.ts";
import { tabledPart, type TableOptions } from "./tables/table.ts";
import { bytesPerSet, namesIn, setOf, stepsPerSet, type TerminalSet } from "./terminal_sets.ts";

/** What one rule newly adds to one nonterminal's set. A rule is an index into those typed. */
export interface Addition {
  set: "first" | "follow";
  nonterminal: string;
  /** Empty where the addition is ε. */
  added: Lookahead[];
  because:
    /** The end of input follows the start symbol. */
    | { kind: "start" }
    /** The whole right side can vanish, so ε is in FIRST. */
    | { kind: "empty"; rule: number }
    /**
     * The symbol at the index `from` of the right side is the terminal, or has it in its FIRST. All
     * can vanish that stands before it: from the beginning, or for FOLLOW from behind the index `at`.
     */
    | { kind: "first"; rule: number; at?: number; from: number }
    /** All that stands behind the index `at` can vanish, so what follows the left side follows. */
    | { kind: "follow"; rule: number; at: number };
}

/** The additions of each round. The last round, which adds nothing, is left out. */
export interface SetRounds {
  first: Addition[][];
  follow: Addition[][];
}

/**
 * FIRST and FOLLOW as they are found by hand: a round takes the rules in order, each from left to
 * right, and what it adds counts at once. With the same options, these are the sets behind a table.
 */
export function setRounds(grammar: Grammar, budget: Budget, options?: TableOptions): SetRounds {
  return roundsOf(tabledPart(grammar, options), grammar, budget);
}

const roundsOf = remembered((part: Grammar, typed: Grammar, budget: Budget): SetRounds => {
  const items = itemsOf(part);
  const indices = new Map(typed.rules.map((rule, index) => [rule, index]));
  const rules = items.beginnings.flat().sort((a, b) => a - b).map((beginning) => {
    const rule = part.rules[items.rule[beginning]];
    return { beginning, length: rule.rhs.length, rule: indices.get(rule)! };
  });
  return { first: firstRounds(items, rules, budget), follow: followRounds(items, rules, budget) };
});

type Rules = { beginning: number; length: number; rule: number }[];

/** One kind of set for every nonterminal, with the story of its growth. */
class Growth {
  readonly sets: TerminalSet[];
  #round: Addition[] = [];
  #bytes = 0;

  constructor(readonly set: Addition["set"], readonly items: Items, readonly budget: Budget) {
    this.sets = items.beginnings.map(() => 0n);
  }

  add(symbol: number, terminals: TerminalSet, because: Addition["because"]): void {
    const { set, items, budget } = this;
    budget.spend(2 * stepsPerSet(items));
    const fresh = terminals & ~this.sets[symbol];
    if (fresh === 0n && because.kind !== "empty") return;
    this.sets[symbol] |= fresh;
    const added = namesIn(items, fresh, budget);
    budget.hold(this.#bytes += 200 + bytesPerSet(items) + 16 * added.length);
    this.#round.push({ set, nonterminal: items.names[symbol], added, because });
  }

  untilStable(round: () => void): Addition[][] {
    const rounds: Addition[][] = [];
    for (round(); this.#round.length > 0; round()) rounds.push(this.#round.splice(0));
    return rounds;
  }
}

function firstRounds(items: Items, rules: Rules, budget: Budget): Addition[][] {
  const first = new Growth("first", items, budget);
  const nullable = items.beginnings.map(() => false);
  return first.untilStable(() => {
    for (const { beginning, rule } of rules) {
      budget.spend();
      const lhs = items.lhs[beginning];
      const leading = leadingSymbols(items, nullable, beginning);
      leading.forEach((symbol, from) => {
        const terminals = isTerminal(items, symbol) ? setOf(items, symbol) : first.sets[symbol];
        first.add(lhs, terminals, { kind: "first", rule, from });
      });
      if (nullable[lhs] || !leading.every((symbol) => nullable[symbol])) continue;
      nullable[lhs] = true;
      first.add(lhs, 0n, { kind: "empty", rule });
    }
  });
}

function followRounds(items: Items, rules: Rules, budget: Budget): Addition[][] {
  const { nullable, first, restNullable } = firstFollowOf(items, budget);
  const follow = new Growth("follow", items, budget);
  follow.add(items.numbers.get(items.grammar.start)!, setOf(items, items.endOfInput), {
    kind: "start",
  });
  return follow.untilStable(() => {
    for (const { beginning, length, rule } of rules) {
      budget.spend(1 + length);
      for (let at = 0, item = beginning; at < length; at++, item++) {
        const symbol = items.next[item];
        if (!isNonterminal(items, symbol)) continue;
        leadingSymbols(items, nullable, item + 1).forEach((next, gap) => {
          const terminals = isTerminal(items, next) ? setOf(items, next) : first[next];
          follow.add(symbol, terminals, { kind: "first", rule, at, from: at + 1 + gap });
        });
        if (!restNullable[item + 1]) continue;
        follow.add(symbol, follow.sets[items.lhs[item]], { kind: "follow", rule, at });
      }
    }
  });
}
