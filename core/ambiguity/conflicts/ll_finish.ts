import type { Budget } from "../../base/budget.ts";
import { ADDED, COMPLETE, isNonterminal, type Items, START_ITEM } from "../../determinism/items.ts";
import { remembered } from "../../base/remembered.ts";
import { shortestYieldsOf } from "../../determinism/shortest_inputs.ts";
import { leastCosts } from "../../grammar/least_costs.ts";
import type { Tree } from "../../grammar/tree.ts";
import { historyOf } from "./race.ts";

/** What two LL parsers each still expect within one node. What lies around it is not yet decided. */
export interface LlPair {
  /** That node's nonterminal. Above the start symbol it is `ADDED`, and the end of input follows. */
  root: number;
  /** The next symbol comes first. */
  rests: number[][];
  /** How many tokens of the node have been matched. */
  tokens: number;
  /** Whether the conflict's lookahead is among them. */
  hasRead: boolean;
  parent?: LlPair;
  event:
    | { kind: "part"; items: readonly number[] }
    | { kind: "expand"; side: number; item: number }
    | { kind: "match" }
    /** The node is found to stand after the dot of an item. */
    | { kind: "surround"; item: number };
}

export function symbolsFrom({ next }: Items, item: number): number[] {
  return next.slice(item, next.indexOf(COMPLETE, item));
}

/** For each nonterminal, the fewest tokens that make a sentence around it, and its item there. */
export const contextsOf = remembered((items: Items, budget: Budget) => {
  const { lengthOf, restLengths } = shortestYieldsOf(items, budget);
  const recipes = items.next.flatMap((node, item) => {
    budget.spend();
    if (!isNonterminal(items, node)) return [];
    if (item === START_ITEM) return { node, item, cost: 0, parts: [] };
    const whole = restLengths[item - items.dot[item]];
    const cost = whole === Infinity ? whole : whole - lengthOf(node);
    return { node, item, cost, parts: [items.lhs[item]] };
  });
  return leastCosts(items.nonterminalCount, recipes, budget);
});

/** The two trees of a pair that has met, in a shortest context. */
export function finishLl(
  items: Items,
  pair: LlPair,
  mostTokens: number,
  budget: Budget,
): [Tree, Tree][] {
  const { treeOf, lengthOf } = shortestYieldsOf(items, budget);
  const { costs, cheapest } = contextsOf(items, budget);
  const length = pair.rests[0].reduce((sum, symbol) => sum + lengthOf(symbol), pair.tokens);
  // Above the start symbol, the end of input has been counted as a token.
  if (length + (pair.root === ADDED ? -1 : costs[pair.root]) > mostTokens) return [];
  const events = historyOf(pair).map(({ event }) => event);
  for (let root = pair.root; root !== ADDED; root = items.lhs[cheapest[root]!.item]) {
    events.push({ kind: "surround", item: cheapest[root]!.item });
  }

  const nodesFrom = (item: number): Tree[] =>
    symbolsFrom(items, item).map((symbol) => ({ symbol: items.names[symbol] }));
  const fill = (node: Tree) => Object.assign(node, treeOf(items.numbers.get(node.symbol)!, budget));
  const treeFor = (side: number) => {
    let root: Tree = { symbol: "" };
    let expected: Tree[] = [];
    for (const event of events) {
      budget.spend(1 + expected.length);
      if (event.kind === "match") expected.splice(0, 1).forEach(fill);
      else if (event.kind === "part") {
        expected = nodesFrom(event.items[side]);
        root = { symbol: items.names[items.lhs[event.items[side]]], children: expected.slice() };
      } else if (event.kind === "expand") {
        if (event.side !== side) continue;
        expected[0].children = nodesFrom(event.item);
        expected = expected[0].children.concat(expected.slice(1));
      } else if (event.item !== START_ITEM) {
        const at = items.dot[event.item];
        const children = nodesFrom(event.item - at).with(at, root);
        children.slice(0, at).forEach(fill);
        expected = expected.concat(children.slice(at + 1));
        root = { symbol: items.names[items.lhs[event.item]], children };
      }
    }
    expected.forEach(fill);
    return root;
  };
  return [[treeFor(0), treeFor(1)]];
}
