// Derivations made by hand, and what can be said of them.
import type { Budget } from "../../../core/base/budget.ts";
import type { Count } from "../../../core/base/count.ts";
import { type Grammar, ruleKey } from "../../../core/grammar/grammar.ts";
import { tokensOf } from "../../../core/grammar/tree.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import { type Derivation, partialTree, treeKey } from "../../../core/parsing/derivation.ts";
import { isNonterminal } from "../../ui/symbol_name.ts";

/** As much of a derivation as holds in this grammar, which may have been edited since. */
export function validPart({ start, steps }: Derivation, grammar: Grammar): Derivation {
  const rules = new Set(grammar.rules.map(ruleKey));
  const broken = start === grammar.start
    ? steps.findIndex(({ rule }) => !rules.has(ruleKey(rule)))
    : 0;
  return { start: grammar.start, steps: broken < 0 ? steps : steps.slice(0, broken) };
}

export function isFinished(derivation: Derivation, grammar: Grammar): boolean {
  return !tokensOf(partialTree(derivation).tree).some((name) => isNonterminal(grammar, name));
}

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

export function isSame<Value extends Derivation | string[]>(a: Value, b: Value): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
