import { findFork, type Fork } from "../../../core/ambiguity/fork.ts";
import type { Budget } from "../../../core/base/budget.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Tree } from "../../../core/grammar/tree.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import { treeKey } from "../../../core/parsing/derivation.ts";
import { treeAt } from "../../../core/parsing/forest.ts";
import { twoTrees } from "../../../core/parsing/two_trees.ts";
import type { Verdict } from "../../../core/report.ts";

/** A string with its tree, or with two of its trees and the place where they part. */
export interface Exhibit {
  grammar: Grammar;
  tokens: string[];
  trees: Tree[];
  fork: Fork | null;
}

export function exhibitOf(
  grammar: Grammar,
  tokens: string[],
  verdict: Verdict | undefined,
  budget: Budget,
): Exhibit {
  const isWitness = verdict?.kind === "ambiguous" &&
    JSON.stringify(verdict.witness) === JSON.stringify(tokens);
  const pair = isWitness ? verdict.trees : twoTrees(grammar, tokens, budget);
  if (pair) return { grammar, tokens, trees: pair, fork: findFork(...pair) };
  const chart = fillChart(grammar, tokens, budget);
  return {
    grammar,
    tokens,
    trees: chart.total === 0 ? [] : [treeAt(chart, 0n, budget)],
    fork: null,
  };
}

/** Keeps the earlier trees where they are the same, so that they stay unfolded and in place. */
export function keepingTrees(next: Exhibit, earlier: Exhibit | null): Exhibit {
  const isSame = earlier?.trees.length === next.trees.length &&
    earlier.trees.every((tree, i) => treeKey(tree) === treeKey(next.trees[i]));
  return isSame ? { ...earlier, grammar: next.grammar, tokens: next.tokens } : next;
}
