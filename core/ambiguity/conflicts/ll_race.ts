import type { Budget } from "../../base/budget.ts";
import { firstFollowOf } from "../../determinism/first_follow.ts";
import { ADDED, isNonterminal, isTerminal, usesOf } from "../../determinism/items.ts";
import { shortestYieldsOf } from "../../determinism/shortest_inputs.ts";
import { type Place, terminalAt } from "../../determinism/tables/cells.ts";
import type { Table } from "../../determinism/tables/table.ts";
import { holds, setOf, stepsPerSet, type TerminalSet } from "../../determinism/terminal_sets.ts";
import { contextsOf, finishLl, type LlPair, symbolsFrom } from "./ll_finish.ts";
import { pairsAmong, type Race } from "./race.ts";

/** Two LL parsers start at the conflict, and what surrounds it is made up only when one needs it. */
export function llRace(table: Table, place: Place, budget: Budget): Race<LlPair> {
  const { items, rows } = table;
  const terminal = terminalAt(table, place);
  const { nullable, first, follow } = firstFollowOf(items, budget);
  const { lengthOf } = shortestYieldsOf(items, budget);
  const { costs } = contextsOf(items, budget);
  const lengthOfAll = (symbols: number[]) => symbols.reduce((sum, it) => sum + lengthOf(it), 0);

  const aheadOf = ({ root }: LlPair, rest: number[]): TerminalSet => {
    let ahead = 0n;
    for (const symbol of rest) {
      budget.spend(stepsPerSet(items));
      if (isTerminal(items, symbol)) return ahead | setOf(items, symbol);
      ahead |= first[symbol];
      if (!nullable[symbol]) return ahead;
    }
    return root === ADDED ? setOf(items, items.endOfInput) : ahead | follow[root];
  };
  const mayAgree = (pair: LlPair) => {
    const shared = aheadOf(pair, pair.rests[0]) & aheadOf(pair, pair.rests[1]);
    return pair.hasRead ? shared !== 0n : holds(items, shared, terminal);
  };

  function* successors(parent: LlPair): Generator<LlPair> {
    const { root, rests, tokens, hasRead } = parent;
    if (rests[0].length === 0 || rests[1].length === 0) {
      for (const item of usesOf(items)[root] ?? []) {
        const behind = symbolsFrom(items, item + 1);
        const before = items.next.slice(item - items.dot[item], item);
        budget.spend(before.length + behind.length);
        yield {
          root: items.lhs[item],
          rests: rests.map((rest) => rest.concat(behind)),
          tokens: tokens + lengthOfAll(before),
          hasRead,
          parent,
          event: { kind: "surround", item },
        };
      }
      return;
    }
    const symbol = rests[0][0];
    // A nonterminal is matched whole, and stands for its shortest string.
    if (symbol === rests[1][0] && (hasRead || symbol === terminal)) {
      const after = {
        rests: rests.map((rest) => rest.slice(1)),
        tokens: tokens + lengthOf(symbol),
      };
      yield { root, ...after, hasRead: true, parent, event: { kind: "match" } };
    }
    for (const side of [0, 1].filter((side) => isNonterminal(items, rests[side][0]))) {
      for (const item of items.beginnings[rests[side][0]]) {
        const rest = symbolsFrom(items, item).concat(rests[side].slice(1));
        budget.spend(rest.length);
        const event = { kind: "expand", side, item } as const;
        yield { root, rests: rests.with(side, rest), tokens, hasRead, parent, event };
      }
    }
  }

  return {
    *starts(): Generator<LlPair> {
      const claims = rows[place.row].claims.filter(({ on }) => holds(items, on, terminal));
      for (const [one, other] of pairsAmong(claims.map(({ item }) => item))) {
        const rests = [one, other].map((item) => symbolsFrom(items, item));
        const event = { kind: "part", items: [one, other] } as const;
        yield { root: place.row, rests, tokens: 0, hasRead: false, event };
      }
    },
    *after(parent): Generator<LlPair> {
      for (const pair of successors(parent)) if (mayAgree(pair)) yield pair;
    },
    keyOf: ({ root, rests, hasRead }) => `${root} ${rests[0]} ${rests[1]} ${+hasRead}`,
    rank: ({ root, rests, tokens }) =>
      (costs[root] ?? 0) + tokens + Math.max(...rests.map(lengthOfAll)) + rests.flat().length,
    haveMet: ({ rests, hasRead }) => hasRead && rests[0].join() === rests[1].join(),
    finish: (pair, mostTokens) => finishLl(items, pair, mostTokens, budget),
  };
}
