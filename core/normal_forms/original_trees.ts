import type { Budget } from "../base/budget.ts";
import type { Tree } from "../grammar/tree.ts";
import type { WeightedGrammar, WeightedRule } from "../grammar/weights.ts";
import type { Conversion } from "./step.ts";
import { type Branch, type Choose, type RuleTree, StepUndoer } from "./undo_step.ts";

function treeOfDerivation(grammar: WeightedGrammar, derivation: WeightedRule[]): RuleTree {
  const nonterminals = new Set(grammar.nonterminals);
  // Read backwards, a leftmost derivation finishes a rule's subtrees just before it, last first.
  const finished: RuleTree[] = [];
  for (const rule of derivation.toReversed()) {
    const children = rule.rhs.map((symbol) => nonterminals.has(symbol) ? finished.pop()! : symbol);
    finished.push({ rule, children });
  }
  return finished[0];
}

function plainTree(root: RuleTree): Tree {
  const pending: [RuleTree, Tree][] = [];
  function nodeFor(branch: Branch): Tree {
    if (typeof branch === "string") return { symbol: branch };
    const node = { symbol: branch.rule.lhs };
    pending.push([branch, node]);
    return node;
  }
  const tree = nodeFor(root);
  for (const [{ children }, node] of pending) node.children = children.map(nodeFor);
  return tree;
}

/**
 * The trees over the original rules that a complete leftmost derivation stands for: one, or two of
 * them if a rule's weight is not 1. `derivation` lists rules of `conversion.grammar`, the objects
 * themselves. Different derivations never share a tree.
 */
export function originalTrees(
  { steps, grammar }: Conversion,
  derivation: WeightedRule[],
  budget: Budget,
): Tree[] {
  const undoAll = (choose: Choose) =>
    plainTree(steps.reduceRight(
      (tree, step) => new StepUndoer(step, choose, budget).undo(tree),
      treeOfDerivation(grammar, derivation),
    ));
  const first = undoAll((ways) => ways[0]);
  if (derivation.every(({ weight }) => weight === 1)) return [first];

  let hasTurnedOff = false;
  const second = undoAll((ways) => {
    if (hasTurnedOff || ways.length === 1) return ways[0];
    hasTurnedOff = true;
    return ways[1];
  });
  return [first, second];
}
