import { attempt, type Budget, OutOfBudget } from "../base/budget.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import { usefulPart } from "../grammar/symbol_sets.ts";
import { firstFollowOf } from "./first_follow.ts";
import {
  ACCEPT_ITEM,
  COMPLETE,
  type Items,
  itemsOf,
  type Lookahead,
  lookaheadName,
} from "./items.ts";
import { leftRecursionOf } from "./left_recursion.ts";
import { tableClashes } from "./ll1.ts";
import { itemClashes } from "./lr1_conflicts.ts";
import { membersOf, setOf, stepsPerSet, type TerminalSet } from "./terminal_sets.ts";

export type { Lookahead };

export interface NonterminalSets {
  nonterminal: string;
  nullable: boolean;
  /** Terminals only: ε belongs to FIRST exactly when `nullable` is true. */
  first: string[];
  follow: Lookahead[];
}

export interface Ll1Conflict {
  nonterminal: string;
  lookahead: Lookahead;
  rules: [Rule, Rule];
  /** Two rules that both derive ε count as "first/first": ε is in the FIRST set of each. */
  cause: "first/first" | "first/follow" | "left recursion";
}

/** A rule with a dot after `dot` of its symbols. */
export interface DottedRule {
  rule: Rule;
  dot: number;
}

export interface Lr1Conflict {
  /** The parser accepts by reading the end of input, so a cycle S ⇒⁺ S gives "accept/reduce". */
  kind: "shift/reduce" | "reduce/reduce" | "accept/reduce";
  reduce: DottedRule;
  /** The item to shift or the other to reduce; null for accepting. */
  rival: DottedRule | null;
  lookahead: Lookahead;
  /** A shortest input after which the lookahead meets this conflict; null if it is very long. */
  example: string[] | null;
  /** The symbols that the example has been reduced to by then. */
  stack: string[];
}

export interface ParserClass<Conflict> {
  /** Null if the budget ran out before the first conflict. */
  holds: boolean | null;
  conflicts: Conflict[];
  /** False if the list was cut short, by `MOST_CONFLICTS` or by the budget. */
  complete: boolean;
}

export interface DeterminismSummary {
  /** What the textbook equations give for the grammar as typed. */
  sets: NonterminalSets[];
  /** How many rules no parse tree can use. They take no part in `ll1` and `lr1`. */
  uselessRules: number;
  ll1: ParserClass<Ll1Conflict>;
  lr1: ParserClass<Lr1Conflict>;
}

export const MOST_CONFLICTS = 20;

/** Throws `OutOfBudget` only if not even the sets could be computed. */
export function summarizeDeterminism(grammar: Grammar, budget: Budget): DeterminismSummary {
  const sets = nonterminalSets(itemsOf(grammar), budget);
  const useful = usefulPart(grammar);
  return {
    sets,
    uselessRules: grammar.rules.length - useful.rules.length,
    ll1: classOf(ll1Conflicts(useful, budget)),
    lr1: classOf(lr1Conflicts(useful, budget)),
  };
}

function nonterminalSets(items: Items, budget: Budget): NonterminalSets[] {
  const { nullable, first, follow } = firstFollowOf(items, budget);
  let listed = 0;
  const list = (set: TerminalSet) => {
    budget.spend(32 * stepsPerSet(items));
    const members = membersOf(items, set);
    budget.hold(16 * (listed += members.length));
    return members;
  };
  return items.grammar.nonterminals.map((nonterminal, number) => ({
    nonterminal,
    nullable: nullable[number],
    first: list(first[number]).map((terminal) => items.names[terminal]),
    follow: list(follow[number]).map((terminal) => lookaheadName(items, terminal)),
  }));
}

function classOf<Conflict>(found: Iterable<Conflict>): ParserClass<Conflict> {
  const conflicts: Conflict[] = [];
  const outcome = attempt(() => {
    for (const conflict of found) {
      if (conflicts.length === MOST_CONFLICTS) return false;
      conflicts.push(conflict);
    }
    return true;
  });
  const holds = conflicts.length > 0 ? false : outcome instanceof OutOfBudget ? null : true;
  return { holds, conflicts, complete: outcome === true };
}

function* ll1Conflicts(grammar: Grammar, budget: Budget): Generator<Ll1Conflict> {
  const items = itemsOf(grammar);
  const { restFirst, restNullable } = firstFollowOf(items, budget);
  const { recursive } = leftRecursionOf(grammar, budget);
  const isLeftRecursive = (item: number) => recursive.has(grammar.rules[items.rule[item]]);
  for (const { earlier, later, lookahead } of tableClashes(items, budget)) {
    const bothBegin = (restFirst[earlier] & restFirst[later] & setOf(items, lookahead)) !== 0n;
    yield {
      nonterminal: items.names[items.lhs[later]],
      lookahead: lookaheadName(items, lookahead),
      rules: [dottedRule(items, earlier).rule, dottedRule(items, later).rule],
      cause: isLeftRecursive(earlier) || isLeftRecursive(later)
        ? "left recursion"
        : bothBegin || (restNullable[earlier] && restNullable[later])
        ? "first/first"
        : "first/follow",
    };
  }
}

function* lr1Conflicts(grammar: Grammar, budget: Budget): Generator<Lr1Conflict> {
  const items = itemsOf(grammar);
  const spell = (symbols: number[]) => symbols.map((symbol) => items.names[symbol]);
  for (const { reducing, rival, lookahead, example, stack } of itemClashes(items, budget)) {
    const accepts = rival === ACCEPT_ITEM;
    const kind = items.next[rival] === COMPLETE ? "reduce/reduce" : "shift/reduce";
    yield {
      kind: accepts ? "accept/reduce" : kind,
      reduce: dottedRule(items, reducing),
      rival: accepts ? null : dottedRule(items, rival),
      lookahead: lookaheadName(items, lookahead),
      example,
      stack: spell(stack),
    };
  }
}

function dottedRule(items: Items, item: number): DottedRule {
  const { lhs, rhs } = items.grammar.rules[items.rule[item]];
  return { rule: { lhs, rhs }, dot: items.dot[item] };
}
