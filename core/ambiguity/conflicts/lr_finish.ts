import type { Budget } from "../../base/budget.ts";
import { PriorityQueue } from "../../base/priority_queue.ts";
import { ACCEPT_ITEM, COMPLETE } from "../../determinism/items.ts";
import { shortestYieldsOf } from "../../determinism/shortest_inputs.ts";
import type { Table } from "../../determinism/tables/table.ts";
import type { TerminalSet } from "../../determinism/terminal_sets.ts";
import { pathsOf } from "../../determinism/traces/reach.ts";
import type { Tree } from "../../grammar/tree.ts";
import { historyOf } from "./race.ts";

/** The tops of two LR parsers' stacks. What lies under them is shared, and not yet decided. */
export interface LrPair {
  /** Any one of these states may lie right under both. */
  bottoms: number[];
  stacks: number[][];
  /** The next tokens that agree with every move since the last shift. */
  ahead: TerminalSet;
  /** For each side, whether it has finished reducing, and waits to shift. */
  ready: boolean[];
  /** Whether the conflict's lookahead has been shifted. */
  hasRead: boolean;
  /** How many tokens the stacks stand for. */
  tokens: number;
  parent?: LrPair;
  event?: LrEvent;
}

/** "under" finds that a symbol lay under both stacks all along. */
type LrEvent = { kind: "under" | "shift"; symbol: number } | {
  kind: "reduce";
  side: number;
  item: number;
};

/** Another context is tried only where precedence bars the nearest. */
const MOST_CONTEXTS = 3;

/** The two trees of a pair that has met, in a short context. */
export function* finishLr(
  table: Table,
  pair: LrPair,
  mostTokens: number,
  budget: Budget,
): Generator<[Tree, Tree]> {
  const { items, rows } = table;
  const { costs, stackAt } = pathsOf(table, budget);
  const { treeOf } = shortestYieldsOf(items, budget);
  const events = historyOf(pair).flatMap(({ event }) => event ?? []);
  const under = events.flatMap((event) => event.kind === "under" ? event.symbol : []).reverse();

  for (
    const bottom of pair.bottoms.toSorted((a, b) => costs[a] - costs[b]).slice(0, MOST_CONTEXTS)
  ) {
    const room = mostTokens - costs[bottom] - pair.tokens;
    if (room < 0) return;
    const context = stackAt(bottom);
    const states = [0];
    for (const symbol of context) states.push(rows[states.at(-1)!].moves.get(symbol)!);
    const closing = itemsToClose(table, states.concat(pair.stacks[0]), room, budget);
    if (!closing) continue;

    const treeFor = (side: number) => {
      const trees = [...context, ...under].map((symbol) => treeOf(symbol, budget));
      const close = (item: number) => {
        for (; items.next[item] !== COMPLETE; item++) trees.push(treeOf(items.next[item], budget));
        const children = trees.splice(trees.length - items.dot[item]);
        trees.push({ symbol: items.names[items.lhs[item]], children });
      };
      for (const event of events) {
        if (event.kind === "shift") trees.push(treeOf(event.symbol, budget));
        if (event.kind === "reduce" && event.side === side) close(event.item);
      }
      closing.forEach(close);
      return trees[0];
    };
    yield [treeFor(0), treeFor(1)];
  }
}

/** The items to complete, one after another, that lead a whole stack to accept on the fewest tokens. */
function itemsToClose(
  { items, rows }: Table,
  states: number[],
  mostTokens: number,
  budget: Budget,
): number[] | null {
  type Closing = { height: number; top: number; tokens: number; item?: number; parent?: Closing };
  const { restLengths } = shortestYieldsOf(items, budget);
  const queue = new PriorityQueue<Closing>();
  const seen = new Set<number>();
  queue.push({ height: states.length - 1, top: states.at(-1)!, tokens: 0 }, 0);
  for (let parent = queue.pop(); parent && parent.tokens <= mostTokens; parent = queue.pop()) {
    const key = parent.height * rows.length + parent.top;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const item of rows[parent.top].items) {
      budget.spend(4);
      if (item === ACCEPT_ITEM) return historyOf(parent).flatMap(({ item }) => item ?? []);
      if (items.dot[item] === 0) break;
      const under = parent.height - items.dot[item];
      const top = rows[states[under]].moves.get(items.lhs[item])!;
      const tokens = parent.tokens + restLengths[item];
      queue.push({ height: under + 1, top, tokens, item, parent }, tokens);
    }
  }
  return null;
}
