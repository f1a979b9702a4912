// After Isradisaikul and Myers, "Finding Counterexamples from Parsing Conflicts" (2015): two parsers
// start at the conflict, and their stack is made up only as far down as a reduction reaches. Where
// the paper walks items, this walks the table's states, so that declared precedence prunes the race.
import type { Budget } from "../../base/budget.ts";
import { groupBy } from "../../base/group_by.ts";
import { isTerminal } from "../../determinism/items.ts";
import { lr0Of, predecessorsOf } from "../../determinism/lr0.ts";
import { shortestYieldsOf } from "../../determinism/shortest_inputs.ts";
import { type Place, terminalAt } from "../../determinism/tables/cells.ts";
import { accepts, type Row, shiftsOf } from "../../determinism/tables/rows.ts";
import type { Table } from "../../determinism/tables/table.ts";
import { fullSet, holds, setOf, stepsPerSet } from "../../determinism/terminal_sets.ts";
import { pathsOf } from "../../determinism/traces/reach.ts";
import { finishLr, type LrPair } from "./lr_finish.ts";
import { pairsAmong, type Race } from "./race.ts";

export function lrRace(table: Table, place: Place, budget: Budget): Race<LrPair> {
  const { items, rows } = table;
  const terminal = terminalAt(table, place);
  const cores = lr0Of(items, budget);
  const predecessors = predecessorsOf(rows, budget);
  const { costs } = pathsOf(table, budget);
  const { lengthOf, restLengths, firstTokenOf } = shortestYieldsOf(items, budget);
  const anything = fullSet(items);
  const topOf = ({ stacks, bottoms }: LrPair, side: number) =>
    rows[stacks[side].at(-1) ?? bottoms[0]];
  const leastOwed = ({ items: all, core }: Row) =>
    all.slice(0, cores[core].kernelSize)
      .reduce((least, item) => Math.min(least, restLengths[item]), Infinity);
  const derive = (parent: LrPair, changes: Partial<LrPair>): LrPair => {
    budget.spend(4 + parent.stacks[0].length + parent.stacks[1].length);
    return { ...parent, event: undefined, ...changes, parent };
  };

  /** The pairs in which one side's stack is at least `height` high. */
  function* deepened(first: LrPair, side: number, height: number): Generator<LrPair> {
    const pending = [first];
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      if (pair.stacks[side].length >= height) {
        yield pair;
        continue;
      }
      for (const bottom of pair.bottoms) {
        const symbol = items.next[rows[bottom].items[0] - 1];
        pending.push(derive(pair, {
          bottoms: predecessors[bottom],
          stacks: pair.stacks.map((stack) => [bottom, ...stack]),
          tokens: pair.tokens + lengthOf(symbol),
          event: { kind: "under", symbol },
        }));
      }
    }
  }

  function* reduced(from: LrPair, side: number, item: number): Generator<LrPair> {
    for (const pair of deepened(from, side, items.dot[item])) {
      const left = pair.stacks[side].slice(0, pair.stacks[side].length - items.dot[item]);
      const gotoOver = (bottom: number) => rows[left.at(-1) ?? bottom].moves.get(items.lhs[item])!;
      budget.spend(2 * pair.bottoms.length);
      for (const [state, bottoms] of groupBy(pair.bottoms, gotoOver)) {
        const stacks = pair.stacks.with(side, [...left, state]);
        yield derive(pair, { bottoms, stacks, event: { kind: "reduce", side, item } });
      }
    }
  }

  /** A nonterminal is shifted whole, and stands for its shortest string. */
  function* shifted(pair: LrPair): Generator<LrPair> {
    const [one, other] = [0, 1].map((side) => topOf(pair, side).moves);
    for (const [symbol, state] of one) {
      budget.spend(stepsPerSet(items));
      if (!other.has(symbol) || !(pair.hasRead || isTerminal(items, symbol))) continue;
      const first = firstTokenOf(symbol);
      if (first === undefined || !holds(items, pair.ahead, first)) continue;
      yield derive(pair, {
        stacks: [[...pair.stacks[0], state], [...pair.stacks[1], other.get(symbol)!]],
        ahead: anything,
        ready: [false, false],
        hasRead: true,
        tokens: pair.tokens + lengthOf(symbol),
        event: { kind: "shift", symbol },
      });
    }
  }

  return {
    *starts(): Generator<LrPair> {
      const row = rows[place.row];
      const reducing = row.claims.filter(({ on }) => holds(items, on, terminal));
      const start: LrPair = {
        bottoms: [place.row],
        stacks: [[], []],
        ahead: setOf(items, terminal),
        ready: [false, false],
        hasRead: false,
        tokens: 0,
      };
      if (row.moves.has(terminal) || (accepts(row) && terminal === items.endOfInput)) {
        for (const { item } of reducing) {
          yield* reduced({ ...start, ready: [true, false] }, 1, item);
        }
      }
      for (const [one, other] of pairsAmong(reducing)) {
        for (const pair of reduced(start, 0, one.item)) yield* reduced(pair, 1, other.item);
      }
    },
    *after(pair): Generator<LrPair> {
      const { ready, stacks } = pair;
      if (ready[0] && ready[1]) return yield* shifted(pair);
      // The higher stack moves first, so that neither reduces far past where the two could meet.
      const side = ready[0] || (!ready[1] && stacks[1].length > stacks[0].length) ? 1 : 0;
      const top = topOf(pair, side);
      const shifts = pair.ahead & shiftsOf(items, top, budget);
      if (shifts !== 0n) yield derive(pair, { ahead: shifts, ready: ready.with(side, true) });
      for (const { item, on } of top.claims) {
        const ahead = pair.ahead & on;
        if (ahead !== 0n) yield* reduced(derive(pair, { ahead }), side, item);
      }
    },
    keyOf: ({ bottoms, stacks, ahead, ready, hasRead }) =>
      `${bottoms} ${stacks[0]} ${stacks[1]} ${ahead.toString(32)} ${ready.map(Number)} ${+hasRead}`,
    // What is owed and what is piled up count double: a pair that is about to meet has little of them.
    rank(pair): number {
      const { bottoms, stacks, tokens } = pair;
      const before = bottoms.reduce((least, bottom) => Math.min(least, costs[bottom]), Infinity);
      const owed = Math.max(leastOwed(topOf(pair, 0)), leastOwed(topOf(pair, 1)));
      return before + tokens + 2 * (owed + stacks[0].length + stacks[1].length);
    },
    haveMet: ({ stacks, hasRead }) =>
      (hasRead || terminal === items.endOfInput) && stacks[0].join() === stacks[1].join(),
    finish: (pair, mostTokens) => finishLr(table, pair, mostTokens, budget),
  };
}
