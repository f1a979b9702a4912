import type { Budget } from "../base/budget.ts";
import { components } from "../grammar/components.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import { nullable } from "../grammar/symbol_sets.ts";
import { leadingSymbols } from "./first_follow.ts";
import { isNonterminal, itemsOf } from "./items.ts";
import { remembered } from "../base/remembered.ts";

/** Nonterminals that each derive a form beginning with each of them. */
export interface LeftRecursiveGroup {
  /** In the grammar's order. */
  nonterminals: string[];
  /** The rules through which they do. */
  rules: Rule[];
  /** "hidden" if in some rule the recursion stands behind nullable symbols. */
  form: "direct" | "indirect" | "hidden";
}

export interface LeftRecursion {
  /** In the order of their first nonterminals. */
  groups: LeftRecursiveGroup[];
  /** The rules of all groups: each derives a form that begins with its own left side. */
  recursive: Set<Rule>;
}

/** Every rule takes part, useful or not. */
export const leftRecursionOf = remembered((grammar: Grammar, budget: Budget): LeftRecursion => {
  const items = itemsOf(grammar);
  const vanishing = nullable(grammar);
  const vanishes = grammar.nonterminals.map((name) => vanishing.has(name));
  const corners = (beginning: number) => {
    const symbols = leadingSymbols(items, vanishes, beginning);
    budget.spend(1 + symbols.length);
    return symbols.filter((symbol) => isNonterminal(items, symbol));
  };
  const cycles = components(items.beginnings.map((rules) => rules.flatMap(corners)))
    .filter(({ cyclic }) => cyclic)
    .map(({ members }) => members.sort((a, b) => a - b))
    .sort((a, b) => a[0] - b[0]);

  const groups = cycles.map((members): LeftRecursiveGroup => {
    const inGroup = new Set(members);
    const lastInGroup = (item: number) => corners(item).findLastIndex((it) => inGroup.has(it));
    const beginnings = members.flatMap((member) => items.beginnings[member])
      .filter((item) => lastInGroup(item) >= 0);
    const isHidden = beginnings.some((item) => lastInGroup(item) > 0);
    return {
      nonterminals: members.map((member) => items.names[member]),
      rules: beginnings.map((item) => grammar.rules[items.rule[item]]),
      form: isHidden ? "hidden" : members.length > 1 ? "indirect" : "direct",
    };
  });
  return { groups, recursive: new Set(groups.flatMap(({ rules }) => rules)) };
});

/** The first left recursion, with its offending rules, or null if the grammar has none. */
export function findLeftRecursion(grammar: Grammar, budget: Budget): LeftRecursiveGroup | null {
  return leftRecursionOf(grammar, budget).groups[0] ?? null;
}
