import { attempt, type Budget, OutOfBudget } from "../../base/budget.ts";
import { PriorityQueue } from "../../base/priority_queue.ts";
import { LONGEST_EXAMPLE } from "../../determinism/shortest_inputs.ts";
import type { Place } from "../../determinism/tables/cells.ts";
import type { Table } from "../../determinism/tables/table.ts";
import type { Tree } from "../../grammar/tree.ts";
import { type Parting, partingOf } from "./parting.ts";

/** Two parsers that have chosen differently in one cell, and go on over the same input. */
export interface Race<Pair> {
  starts(): Iterable<Pair>;
  /** Every way to go on, so that a race that runs out of pairs has missed none. */
  after(pair: Pair): Iterable<Pair>;
  /** Equal for pairs with the same future. */
  keyOf(pair: Pair): string;
  /** Lower for those to try first. It must grow along every endless way. */
  rank(pair: Pair): number;
  /** Whether the two have the same stack again, and the cell's lookahead behind them. */
  haveMet(pair: Pair): boolean;
  /** For a pair that has met: ways to finish both trees. The table may still refuse them. */
  finish(pair: Pair, mostTokens: number): Iterable<[Tree, Tree]>;
}

const BYTES_PER_PAIR = 500;
/** The first witness is not always the shortest, but a shorter one is seldom far behind. */
const PAIRS_FOR_SHORTER = 200;

/** "dead-end" proves that no input lets two of the cell's entries both lead to acceptance. */
export function runRace<Pair>(
  race: Race<Pair>,
  table: Table,
  { row, lookahead }: Place,
  mostPairs: number,
  budget: Budget,
): Parting | "dead-end" | "undecided" {
  const queue = new PriorityQueue<{ pair: Pair; key: string }>();
  const seen = new Set<string>();
  let bytes = 0;
  let anyMet = false;
  const enqueue = (pairs: Iterable<Pair>) => {
    for (const pair of pairs) {
      const key = race.keyOf(pair);
      budget.spend(8 + (key.length >> 2));
      if (seen.has(key)) continue;
      budget.hold(bytes += BYTES_PER_PAIR + 6 * key.length);
      queue.push({ pair, key }, race.rank(pair));
    }
  };

  enqueue(race.starts());
  let best: Parting | undefined;
  const ending = attempt(() => {
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { pair, key } = next;
      budget.spend();
      if (seen.has(key)) continue;
      if (seen.add(key).size > mostPairs) return "undecided";
      if (race.haveMet(pair)) {
        anyMet = true;
        for (const trees of race.finish(pair, (best?.witness.length ?? LONGEST_EXAMPLE + 1) - 1)) {
          const parting = partingOf(table, trees, budget);
          if (parting?.place.row !== row || parting.place.lookahead !== lookahead) continue;
          best = parting;
          mostPairs = Math.min(mostPairs, seen.size + PAIRS_FOR_SHORTER);
          break;
        }
      }
      enqueue(race.after(pair));
    }
    return anyMet ? "undecided" : "dead-end";
  });
  return best ?? (ending instanceof OutOfBudget ? "undecided" : ending);
}

/** The pairs on the way to one, from a start on. */
export function historyOf<Pair extends { parent?: Pair }>(last: Pair): Pair[] {
  const history = [last];
  for (let pair = last.parent; pair; pair = pair.parent) history.push(pair);
  return history.reverse();
}

export function* pairsAmong<T>(things: T[]): Generator<[T, T]> {
  for (let later = 1; later < things.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) yield [things[earlier], things[later]];
  }
}
