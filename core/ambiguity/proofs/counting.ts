// The overlap test, with counting added. A superset forgets where it entered a recursive nonterminal
// and may continue after any use of it; a real derivation leaves each use as often as it enters it.
// So an overlap is false if no path through the two runs keeps all those counts in balance. That
// tells aⁿbⁿ from aⁿb²ⁿ, which no finite automaton can.
import { abbreviate } from "../../base/allowance.ts";
import type { Budget } from "../../base/budget.ts";
import { COMPLETE, type Items, itemsOf } from "../../determinism/items.ts";
import { type CountedEdge, type CountedGraph, isNeverBalanced } from "./balance.ts";
import { mayOverlap, NO_OVERLAP, NOT_UNFOLDED, rivalRules } from "./overlap.ts";
import type { ProofMethod } from "./proof.ts";
import { type State, Superset } from "./superset.ts";

export const COUNTING: ProofMethod = {
  name: "horizontal and vertical, with counting",
  prove(grammar, budget): string | null {
    const items = itemsOf(grammar);
    const superset = new Superset(items, NOT_UNFOLDED, budget);
    let example = "";
    for (let nonterminal = 0; nonterminal < items.nonterminalCount; nonterminal++) {
      if (!mayOverlap(items, superset, nonterminal, budget)) continue;
      if (!countsDiffer(items, superset, nonterminal, budget)) return null;
      const name = abbreviate(items.names[nonterminal]);
      example ||= ` For ${name}, counting shows this: two different readings ` +
        "of one string could never agree on how many symbols each part has.";
    }
    return NO_OVERLAP + example;
  },
};

/** True only if the nonterminal has no overlap. */
export function countsDiffer(
  items: Items,
  superset: Superset,
  nonterminal: number,
  budget: Budget,
): boolean {
  for (const [one, other] of rivalRules(items, nonterminal, budget)) {
    const graph = trimmed(pairedRuns(items, superset, one, other, budget), budget);
    if (graph && !isNeverBalanced(graph, budget)) return false;
  }
  return true;
}

const SINK = 0;
const SOURCE = 1;
const BYTES_PER_EDGE = 400;

type Runs = [State, State];

/** The edges into each node of the product of two rules' supersets. A use of either has a counter. */
function pairedRuns(
  items: Items,
  superset: Superset,
  oneRule: number,
  otherRule: number,
  budget: Budget,
): CountedEdge[][] {
  const edgesInto: CountedEdge[][] = [[]];
  const nodes = new Map<number, { node: number; runs: Runs; parted: boolean }>();
  const nodeOf = (runs: Runs, parted: boolean) => {
    // Cantor's pairing keeps the keys small, and small keys are the fastest.
    const sum = runs[0].id + runs[1].id;
    const key = sum * (sum + 1) + 2 * runs[0].id + Number(parted);
    if (!nodes.has(key)) nodes.set(key, { node: edgesInto.push([]) - 1, runs, parted });
    return nodes.get(key)!.node;
  };
  let edgeCount = 0;
  const link = (from: number, to: number, counter = 0, change: CountedEdge["change"] = 0) => {
    budget.spend(10);
    budget.hold(2 * BYTES_PER_EDGE * ++edgeCount);
    edgesInto[to].push({ from, to, counter, change });
  };

  nodeOf([superset.startAt(oneRule), superset.startAt(otherRule)], oneRule !== otherRule);
  for (const { node, runs, parted } of nodes.values()) {
    const [one, other] = runs;
    const side = runs.findIndex((state) => superset.movesSilently(state));
    if (side >= 0) {
      const state = runs[side];
      const leaves = items.next[state.item] === COMPLETE;
      for (const target of superset.silentMoves(state)) {
        const to = nodeOf(side === 0 ? [target, other] : [one, target], parted);
        const afterUse = leaves ? target : superset.afterSymbol(state);
        if (target.copy !== state.copy) link(node, to);
        else link(node, to, 2 * afterUse.id + side, leaves ? -1 : 1);
      }
    } else if (items.next[one.item] !== items.next[other.item]) continue;
    else if (items.next[one.item] === COMPLETE) {
      if (parted) link(node, SINK);
    } else if (parted || one.outerItem <= other.outerItem) {
      // Only one run may be the first to get ahead, or a path and its mirror image would cancel.
      const after: Runs = [superset.afterSymbol(one), superset.afterSymbol(other)];
      link(node, nodeOf(after, parted || one.outerItem !== other.outerItem));
    }
  }
  return edgesInto;
}

/** Keeps what leads to the sink, and numbers the counters from 0. Null if the source does not. */
function trimmed(edgesInto: CountedEdge[][], budget: Budget): CountedGraph | null {
  const nodes = new Map([[SINK, 0]]);
  const counters = new Map<number, number>();
  const numberIn = (numbers: Map<number, number>, key: number) => {
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key)!;
  };
  const edges: CountedEdge[] = [];
  for (const [node, to] of nodes) {
    for (const { from, counter, change } of edgesInto[node]) {
      budget.spend(3);
      const renumbered = change === 0 ? 0 : numberIn(counters, counter);
      edges.push({ from: numberIn(nodes, from), to, counter: renumbered, change });
    }
  }
  const source = nodes.get(SOURCE);
  if (source === undefined) return null;
  // Edges nearest to the source come first, so that costs spread far in one round.
  edges.reverse();
  return { nodeCount: nodes.size, counterCount: counters.size, edges, source, sink: 0 };
}
