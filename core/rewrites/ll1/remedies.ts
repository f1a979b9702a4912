import type { Budget } from "../../base/budget.ts";
import { commonPrefixes } from "../../determinism/common_prefixes.ts";
import { firstFollowOf, leadingSymbols } from "../../determinism/first_follow.ts";
import { isNonterminal, type Items, usesOf } from "../../determinism/items.ts";
import { leftRecursionOf } from "../../determinism/left_recursion.ts";
import { remembered } from "../../base/remembered.ts";
import { type Place, terminalAt } from "../../determinism/tables/cells.ts";
import type { Table } from "../../determinism/tables/table.ts";
import { holds, stepsPerSet } from "../../determinism/terminal_sets.ts";
import { components } from "../../grammar/components.ts";
import type { Ll1Remedy } from "./offer.ts";

/** The usual next moves against a conflict of an LL(1) table. A substitution is only worth a try. */
export function remediesFor(table: Table, place: Place, budget: Budget): Ll1Remedy[] {
  const { items } = table;
  const { grammar } = items;
  const terminal = terminalAt(table, place);
  const { claims } = table.rows[place.row];
  budget.spend(4 * claims.length * stepsPerSet(items));
  const clashing = claims.filter(({ on }) => holds(items, on, terminal)).map(({ item }) => item);
  const rules = clashing.map((item) => grammar.rules[items.rule[item]]);
  const nonterminal = items.names[place.row];

  const { groups, recursive } = leftRecursionOf(grammar, budget);
  if (rules.some((rule) => recursive.has(rule))) {
    budget.spend(items.nonterminalCount);
    const group = groups.find(({ nonterminals }) => nonterminals.includes(nonterminal))!;
    return [{ kind: "left-recursion", nonterminal: group.nonterminals[0], ...group }];
  }

  const shared = new Set([...commonPrefixes(rules, budget)].map(({ prefix }) => prefix[0]));
  if (shared.size > 0) {
    const own = claims.map(({ item }) => grammar.rules[items.rule[item]]);
    return [...commonPrefixes(own.filter(({ rhs }) => shared.has(rhs[0])), budget)]
      .map((found) => ({ kind: "left-factoring", ...found }));
  }

  const item = substitutionSite(items, clashing, terminal, budget);
  if (item === undefined) return [];
  const rule = grammar.rules[items.rule[item]];
  return [{ kind: "substitution", nonterminal: rule.lhs, rules: [rule], at: items.dot[item] }];
}

/** The item whose next symbol to spell out, so that the two claims come to stand side by side. */
function substitutionSite(
  items: Items,
  clashing: number[],
  terminal: number,
  budget: Budget,
): number | undefined {
  const { restFirst, restNullable } = firstFollowOf(items, budget);
  const beginWithIt = clashing.filter((item) => holds(items, restFirst[item], terminal));
  const vanishing = clashing.filter((item) => restNullable[item]);
  const rivals = [beginWithIt, vanishing].find(({ length }) => length > 1);
  if (rivals) {
    const heights = heightsOf(items, budget);
    return rivals.filter((item) => isNonterminal(items, items.next[item]))
      .sort((a, b) => heights[items.next[b]] - heights[items.next[a]])[0];
  }

  // The terminal can follow the nonterminal. This finds a rule in which it comes to.
  const endingInIt = new Set([items.lhs[clashing[0]]]);
  for (const symbol of endingInIt) {
    for (const item of usesOf(items)[symbol]) {
      budget.spend(stepsPerSet(items));
      if (holds(items, restFirst[item + 1], terminal)) return item;
      if (restNullable[item + 1]) endingInIt.add(items.lhs[item]);
    }
  }
}

/** Each nonterminal is higher than those that it can begin with, and that cannot begin with it. */
const heightsOf = remembered((items: Items, budget: Budget): number[] => {
  const { nullable } = firstFollowOf(items, budget);
  const corners = items.beginnings.map((own) =>
    own.flatMap((item) => leadingSymbols(items, nullable, item))
      .filter((symbol) => isNonterminal(items, symbol))
  );
  const heights = corners.map(() => 0);
  components(corners).forEach(({ members }, height) => {
    for (const member of members) heights[member] = height;
  });
  return heights;
});
