import type { Budget } from "../base/budget.ts";
import { firstFollowOf, terminalsAhead } from "./first_follow.ts";
import type { Items } from "./items.ts";
import { membersOf, stepsPerSet } from "./terminal_sets.ts";

/** Two rules of one nonterminal, each given by its first item, that share a cell of the table. */
export interface TableClash {
  earlier: number;
  later: number;
  lookahead: number;
}

/** Every pair of rules in one cell of the LL(1) table, found as the caller asks for them. */
export function* tableClashes(items: Items, budget: Budget): Generator<TableClash> {
  const sets = firstFollowOf(items, budget);
  const steps = stepsPerSet(items);
  for (const beginnings of items.beginnings) {
    let claimed = 0n;
    for (const later of beginnings) {
      budget.spend(steps);
      const predicting = terminalsAhead(items, sets, later);
      const contested = predicting & claimed;
      claimed |= predicting;
      if (contested === 0n) continue;
      for (const earlier of beginnings) {
        if (earlier === later) break;
        budget.spend(steps);
        const shared = contested & terminalsAhead(items, sets, earlier);
        if (shared === 0n) continue;
        for (const lookahead of membersOf(items, shared)) yield { earlier, later, lookahead };
      }
    }
  }
}
