// What can be said of a derivation that the reader makes.
import type { Budget } from "../../../core/base/budget.ts";
import type { Count } from "../../../core/base/count.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { tokensOf } from "../../../core/grammar/tree.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import {
  countDerivations,
  type Derivation,
  type Order,
  ordersOf,
  partialTree,
  treeKey,
} from "../../../core/parsing/derivation.ts";
import { isSame } from "../plain_data.ts";
import { chartOf } from "./chart.ts";
import { treeIndex } from "./tree_index.ts";

/** How many trees of `tokens` a derivation can still end in, once it has reached `form`. */
export function treesInReach(
  grammar: Grammar,
  form: string[],
  tokens: string[],
  budget: Budget,
): Count {
  const longest = [...grammar.nonterminals, ...grammar.terminals]
    .reduce((a, b) => a.length < b.length ? b : a);
  const start = `${longest}'`;
  const fromForm: Grammar = {
    start,
    nonterminals: [start, ...grammar.nonterminals],
    terminals: grammar.terminals,
    rules: [{ lhs: start, rhs: form }, ...grammar.rules],
  };
  return fillChart(fromForm, tokens, budget).total;
}

/** The numbers, from 1, of the other derivations of the same string, by what tree they build. */
export function relatives(
  derivation: Derivation,
  all: Derivation[],
): { sameTree: number[]; otherTree: number[] } {
  const { tree } = partialTree(derivation);
  const found = { sameTree: [] as number[], otherTree: [] as number[] };
  all.forEach((other, i) => {
    const { tree: otherTree } = partialTree(other);
    if (isSame(other, derivation) || !isSame(tokensOf(otherTree), tokensOf(tree))) return;
    found[treeKey(otherTree) === treeKey(tree) ? "sameTree" : "otherTree"].push(i + 1);
  });
  return found;
}

export function prospect(
  { grammar, form, goal }: { grammar: Grammar; form: string[]; goal: string[] },
  budget: Budget,
): { trees: Count; isDerivable: boolean } {
  const trees = treesInReach(grammar, form, goal, budget);
  const isDerivable = trees !== 0 || chartOf({ grammar, tokens: goal }, budget).total !== 0;
  return { trees, isDerivable };
}

/** Which tree of its string a finished derivation builds, and in how many orders that can be built. */
export function treeBuilt(
  { grammar, derivation }: { grammar: Grammar; derivation: Derivation },
  budget: Budget,
): { tokens: string[]; index: bigint; total: Count; orders: bigint } {
  const { tree } = partialTree(derivation);
  const tokens = tokensOf(tree);
  const chart = chartOf({ grammar, tokens }, budget);
  const [index, orders] = [treeIndex(chart, tree, budget), countDerivations(tree, budget)];
  return { tokens, index, total: chart.total, orders };
}

export interface Finished extends ReturnType<typeof relatives> {
  tokens: string[];
  orders: Order[];
}

/** For each finished derivation, what it made and how it is related to the others. */
export function finished(all: Derivation[]): Finished[] {
  return all.map((derivation) => ({
    tokens: tokensOf(partialTree(derivation).tree),
    orders: ordersOf(derivation),
    ...relatives(derivation, all),
  }));
}
