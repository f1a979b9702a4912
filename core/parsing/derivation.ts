import type { Budget } from "../base/budget.ts";
import type { Rule } from "../grammar/grammar.ts";
import { preorder, ruleAt, tokensOf, type Tree } from "../grammar/tree.ts";

export type Order = "leftmost" | "rightmost";

/** Applies `rule` to the symbol at `position`, from 0, of the sentential form before it. */
export interface DerivationStep {
  position: number;
  rule: Rule;
}

/** It need not be finished. The forms are left out, as together they are quadratic in size. */
export interface Derivation {
  start: string;
  steps: DerivationStep[];
}

/** A tree's nodes in the order in which a derivation rewrites them, each with its position then. */
export function rewritings(tree: Tree, order: Order): { node: Tree; position: number }[] {
  const found: { node: Tree; position: number }[] = [];
  const pending = [tree];
  let passed = 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!node.children) {
      passed++;
      continue;
    }
    found.push({ node, position: order === "leftmost" ? passed : pending.length });
    const lastFirst = order === "leftmost" ? node.children.toReversed() : node.children;
    for (const child of lastFirst) pending.push(child);
  }
  return found;
}

export function derivationOf(tree: Tree, order: Order): Derivation {
  const steps = rewritings(tree, order).map(({ node, position }) => (
    { position, rule: ruleAt(node) }
  ));
  return { start: tree.symbol, steps };
}

/**
 * The tree after `count` steps, in which a nonterminal that is still open has no `children`, and
 * the node that the last of those steps rewrote.
 */
export function partialTree(
  { start, steps }: Derivation,
  count: number = steps.length,
): { tree: Tree; newest?: Tree } {
  const tree: Tree = { symbol: start };
  // The form is cut at the last step's position, so a step nearby moves few symbols.
  const before: Tree[] = [];
  const afterReversed = [tree];
  let newest: Tree | undefined;
  for (const { position, rule } of steps.slice(0, count)) {
    while (before.length > position) afterReversed.push(before.pop()!);
    while (before.length < position && afterReversed.length > 0) before.push(afterReversed.pop()!);
    newest = afterReversed.pop();
    if (newest?.symbol !== rule.lhs) {
      throw new RangeError(`Cannot rewrite ${rule.lhs}: it is not at position ${position}`);
    }
    newest.children = rule.rhs.map((symbol) => ({ symbol }));
    for (const child of newest.children.toReversed()) afterReversed.push(child);
  }
  return { tree, newest };
}

/** The sentential form after `first` steps, and then the one after each further step. */
export function* sententialForms(derivation: Derivation, first = 0): Generator<string[]> {
  let form = tokensOf(partialTree(derivation, first).tree);
  yield form;
  for (const { position, rule } of derivation.steps.slice(first)) {
    yield form = form.slice(0, position).concat(rule.rhs, form.slice(position + 1));
  }
}

/** Equal for two trees exactly when they are the same tree. */
export function treeKey(tree: Tree): string {
  return JSON.stringify([...preorder(tree)].map((node) => [node.symbol, node.children?.length]));
}

/** Which of the two orders a finished derivation keeps to: both, one or neither. */
export function ordersOf(derivation: Derivation): Order[] {
  const { tree } = partialTree(derivation);
  return (["leftmost", "rightmost"] as const).filter((order) =>
    rewritings(tree, order).every(({ position }, i) => position === derivation.steps[i].position)
  );
}

/** In how many orders a tree's rules can be applied: n! over the sizes of its n subtrees. */
export function countDerivations(tree: Tree, budget: Budget): bigint {
  const sizes = new Map<Tree, number>();
  let [factorial, product] = [1n, 1n];
  for (const { node } of rewritings(tree, "leftmost").reverse()) {
    budget.spend(sizes.size);
    const size = node.children!.reduce((sum, child) => sum + (sizes.get(child) ?? 0), 1);
    sizes.set(node, size);
    factorial *= BigInt(sizes.size);
    product *= BigInt(size);
  }
  return factorial / product;
}
