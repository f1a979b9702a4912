import { findFork, type Fork } from "../../../core/ambiguity/fork.ts";
import type { Budget } from "../../../core/base/budget.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Tree } from "../../../core/grammar/tree.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import { treeAt } from "../../../core/parsing/forest.ts";
import { twoTrees } from "../../../core/parsing/two_trees.ts";
import { isSame } from "../plain_data.ts";

/** A string with its tree, or with two of its trees and the place where they part. */
export interface Exhibit {
  tokens: string[];
  trees: Tree[];
  fork: Fork | null;
}

interface ExhibitInput {
  grammar: Grammar;
  tokens: string[] | null;
  /** An ambiguous verdict's, shown in place of a string that has fewer than two trees. */
  witness: { tokens: string[]; trees: [Tree, Tree] } | null;
}

export function exhibit(
  { grammar, tokens, witness }: ExhibitInput,
  budget: Budget,
): { shown: Exhibit | null; passedOver?: { tokens: string[]; trees: number } } {
  const asked = tokens && !isSame(tokens, witness?.tokens)
    ? exhibitOf(grammar, tokens, budget)
    : null;
  if (asked?.fork || !witness) return { shown: asked };
  const shown = { ...witness, fork: findFork(...witness.trees) };
  return asked ? { shown, passedOver: { ...asked, trees: asked.trees.length } } : { shown };
}

function exhibitOf(grammar: Grammar, tokens: string[], budget: Budget): Exhibit {
  const pair = twoTrees(grammar, tokens, budget);
  if (pair) return { tokens, trees: pair, fork: findFork(...pair) };
  const chart = fillChart(grammar, tokens, budget);
  return { tokens, trees: chart.total === 0 ? [] : [treeAt(chart, 0n, budget)], fork: null };
}
