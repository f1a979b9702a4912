import type { Budget } from "../../base/budget.ts";

/** An edge that adds `change` to one counter. */
export interface CountedEdge {
  from: number;
  to: number;
  counter: number;
  change: -1 | 0 | 1;
}

/** Every node lies on some path from `source` to `sink`. */
export interface CountedGraph {
  nodeCount: number;
  counterCount: number;
  edges: CountedEdge[];
  source: number;
  sink: number;
}

/** Sums of prices up to this size along any path are exact in a double. */
const HIGHEST_PRICE = 2n ** 24n;

/**
 * True only if no path from source to sink leaves every counter at 0. The evidence is a price for
 * each counter under which every such path costs more than 0, while a balanced one would cost 0.
 * The simplex method proposes prices, and a cheapest path or cycle refutes them or bears them out;
 * so a fault in the proposing could lose a proof, but never make one.
 */
export function isNeverBalanced(graph: CountedGraph, budget: Budget): boolean {
  budget.hold(64 * (graph.counterCount + 1) ** 2);
  const mixture = new Mixture(graph.counterCount, budget);
  for (let prices = mixture.prices(); prices; prices = mixture.prices()) {
    if (prices.some((price) => price > HIGHEST_PRICE || price < -HIGHEST_PRICE)) return false;
    const walk = freeWalk(graph, prices.map(Number), budget);
    if (!walk) return true;
    const totals = new Array<bigint>(graph.counterCount).fill(0n);
    for (const { counter, change } of walk.edges) if (change) totals[counter] += BigInt(change);
    mixture.add([walk.isCycle ? 0n : 1n, ...totals]);
  }
  return false;
}

/** A cycle that costs less than 0, or else a path that costs at most 0. By Bellman and Ford. */
function freeWalk(
  graph: CountedGraph,
  prices: number[],
  budget: Budget,
): { edges: CountedEdge[]; isCycle: boolean } | null {
  const costs = new Array<number>(graph.nodeCount).fill(Infinity);
  const arrivals = new Array<CountedEdge | undefined>(graph.nodeCount).fill(undefined);
  const walkBack = (node: number) => {
    const edges: CountedEdge[] = [];
    for (let edge = arrivals[node]; edge; edge = arrivals[edge.from]) {
      edges.push(edge);
      if (edge.from === node) break;
    }
    return edges;
  };
  costs[graph.source] = 0;
  for (let improved = true; improved;) {
    improved = false;
    budget.spend(1 + (graph.edges.length >> 1));
    for (const edge of graph.edges) {
      const cost = costs[edge.from] + (edge.change ? edge.change * prices[edge.counter] : 0);
      if (cost >= costs[edge.to]) continue;
      costs[edge.to] = cost;
      arrivals[edge.to] = edge;
      improved = true;
    }
    const onCycle = nodeOnCycle(arrivals);
    if (onCycle !== null) return { edges: walkBack(onCycle), isCycle: true };
  }
  return costs[graph.sink] > 0 ? null : { edges: walkBack(graph.sink), isCycle: false };
}

function nodeOnCycle(arrivals: (CountedEdge | undefined)[]): number | null {
  const reachedFrom = new Int32Array(arrivals.length).fill(-1);
  for (let start = 0; start < arrivals.length; start++) {
    let node: number | undefined = start;
    for (; node !== undefined && reachedFrom[node] < 0; node = arrivals[node]?.from) {
      reachedFrom[node] = start;
    }
    if (node !== undefined && reachedFrom[node] === start) return node;
  }
  return null;
}

/**
 * Phase one of the revised simplex method, in exact integers. It seeks amounts of the walks added so
 * far that make up one whole path (coordinate 0) and leave every counter (the others) at 0.
 */
class Mixture {
  /** The inverse of the basis, times `#scale`. Its first column is the current solution. */
  #inverse: bigint[][];
  #scale = 1n;
  /** The rows that no walk has taken over yet. */
  readonly #artificial: Set<number>;

  constructor(counterCount: number, private readonly budget: Budget) {
    const indices = Array.from({ length: counterCount + 1 }, (_, index) => index);
    this.#inverse = indices.map((row) => {
      budget.spend(indices.length);
      return indices.map((column) => row === column ? 1n : 0n);
    });
    this.#artificial = new Set(indices);
  }

  /** The dual solution, or null once the walks can be mixed to balance. */
  prices(): bigint[] | null {
    const duals = this.#inverse.map(() => 0n);
    for (const row of this.#artificial) {
      this.budget.spend(duals.length);
      this.#inverse[row].forEach((entry, column) => duals[column] -= entry);
    }
    return duals[0] === 0n ? null : duals.slice(1);
  }

  /** One pivot, on a walk that refuted the last prices. The lexicographic rule prevents circling. */
  add(walk: bigint[]): void {
    const inverse = this.#inverse;
    const entering = inverse.map((row) => {
      this.budget.spend(3 * row.length);
      return row.reduce((sum, entry, column) => sum + entry * walk[column], 0n);
    });
    const precedes = (one: number, other: number) => {
      const differences = inverse[one]
        .map((entry, column) => entry * entering[other] - inverse[other][column] * entering[one]);
      return differences.find((difference) => difference !== 0n)! < 0n;
    };
    const leaving = [...entering.keys()]
      .filter((row) => entering[row] > 0n)
      .reduce((best, row) => precedes(row, best) ? row : best);
    const pivot = entering[leaving];
    this.#inverse = inverse.map((entries, row) => {
      this.budget.spend(3 * entries.length);
      return row === leaving
        ? entries
        : entries.map((entry, column) =>
          (entry * pivot - entering[row] * inverse[leaving][column]) / this.#scale
        );
    });
    this.#scale = pivot;
    this.#artificial.delete(leaving);
  }
}
