import type { Budget } from "../base/budget.ts";

/** Nodes that all reach each other. It is cyclic unless it is one node with no edge to itself. */
export interface Component {
  members: number[];
  cyclic: boolean;
}

/**
 * The strongly connected components of a graph on the nodes 0, 1, …, each listed after all that
 * it reaches. Tarjan's algorithm, with a stack of its own because chains of rules can be long.
 */
export function components(
  successors: readonly (readonly number[])[],
  budget?: Budget,
): Component[] {
  const UNSEEN = -1;
  const PLACED = successors.length;
  const order = new Int32Array(successors.length).fill(UNSEEN);
  const lowest = new Int32Array(successors.length);
  const nextEdge = new Int32Array(successors.length);
  const unplaced: number[] = [];
  const found: Component[] = [];
  const path: number[] = [];
  let visited = 0;

  for (let root = 0; root < successors.length; root++) {
    if (order[root] !== UNSEEN) continue;
    path.push(root);
    while (path.length > 0) {
      budget?.spend();
      const node = path[path.length - 1];
      if (order[node] === UNSEEN) {
        order[node] = lowest[node] = visited++;
        unplaced.push(node);
      }
      if (nextEdge[node] < successors[node].length) {
        const next = successors[node][nextEdge[node]++];
        if (order[next] === UNSEEN) path.push(next);
        else lowest[node] = Math.min(lowest[node], order[next]);
        continue;
      }
      path.pop();
      if (lowest[node] < order[node]) {
        const parent = path[path.length - 1];
        lowest[parent] = Math.min(lowest[parent], lowest[node]);
        continue;
      }
      const members = unplaced.at(-1) === node
        ? [unplaced.pop()!]
        : unplaced.splice(unplaced.lastIndexOf(node));
      for (const member of members) order[member] = PLACED;
      found.push({ members, cyclic: members.length > 1 || successors[node].includes(node) });
    }
  }
  return found;
}
