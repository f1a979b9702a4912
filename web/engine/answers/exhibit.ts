import { findFork, type Fork } from "../../../core/ambiguity/fork.ts";
import { sharedFormOf } from "../../../core/ambiguity/shared_form.ts";
import type { Budget } from "../../../core/base/budget.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Tree } from "../../../core/grammar/tree.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import { treeAt } from "../../../core/parsing/forest.ts";
import { twoTrees } from "../../../core/parsing/two_trees.ts";
import type { SharedForm } from "../../../core/report.ts";
import { isSame } from "../plain_data.ts";

/** A string with its tree, or with two of its trees and the place where they part. */
export interface Exhibit {
  tokens: string[];
  trees: Tree[];
  fork: Fork | null;
  form?: SharedForm;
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
  const shown = forked(witness.tokens, witness.trees);
  return asked ? { shown, passedOver: { ...asked, trees: asked.trees.length } } : { shown };
}

function forked(tokens: string[], trees: [Tree, Tree]): Exhibit {
  const fork = findFork(...trees)!;
  return { tokens, trees, fork, form: sharedFormOf(tokens, fork) };
}

function exhibitOf(grammar: Grammar, tokens: string[], budget: Budget): Exhibit {
  const pair = twoTrees(grammar, tokens, budget);
  if (pair) return forked(tokens, pair);
  const chart = fillChart(grammar, tokens, budget);
  return { tokens, trees: chart.total === 0 ? [] : [treeAt(chart, 0n, budget)], fork: null };
}
