import type { Budget } from "../../base/budget.ts";
import { firstFollowOf, leadingSymbols } from "../first_follow.ts";
import { isTerminal, type Lookahead } from "../items.ts";
import { predecessorsOf, statesBefore } from "../lr0.ts";
import { whyInSet } from "../set_reasons.ts";
import type { Addition } from "../set_rounds.ts";
import { holds, namesIn, stepsPerSet } from "../terminal_sets.ts";
import { type DottedItem, dottedItem } from "./automaton.ts";
import { type Cell, cellAt, type Place, terminalAt } from "./cells.ts";
import { type Ruling, rulingsAt } from "./settle.ts";
import { type Table, typedRule } from "./table.ts";

/** A reason for a rule to claim a lookahead. */
export type Ground =
  /** LR(0) reduces whatever comes next. */
  | { kind: "always" }
  /** The right side's symbol at the index `from` is it, or can begin with it as `chain` shows. */
  | { kind: "first"; from: number; chain: Addition[] }
  /** It is in FOLLOW of the left side, for the reasons in `chain`. */
  | { kind: "follow"; chain: Addition[] }
  /**
   * It is a lookahead of the item. Each of `path` has its dot before the left side of the one before
   * it. In the last, the lookahead can come next; the others pass it on. The path is empty if it
   * runs through a state that precedence has removed.
   */
  | { kind: "lookahead"; path: (DottedItem & { state: number })[] };

export interface RuleReason {
  rule: number;
  /** All the lookaheads that the rule claims in this row, before any precedence. */
  claims: Lookahead[];
  /** Empty exactly when the cell's lookahead is not among them. */
  grounds: Ground[];
  /** Present where it met a shift, and precedence was asked. */
  ruling?: Ruling;
}

/** Why a cell holds what it does, and nothing else. */
export interface CellExplanation extends Cell {
  /** The items with the lookahead after the dot, which ask to shift it, or to accept. */
  shifting: DottedItem[];
  /** Each rule of an LL row, or each complete item of a state. */
  rules: RuleReason[];
}

export function explainTableCell(table: Table, place: Place, budget: Budget): CellExplanation {
  const { items, method } = table;
  const terminal = terminalAt(table, place);
  const row = table.rows[place.row].before ?? table.rows[place.row];
  const rulings = table.settled === null ? undefined : rulingsAt(items, row, terminal);
  const shifting = method === "ll1" ? [] : row.items.filter((it) => items.next[it] === terminal);
  let listed = 0;
  return {
    ...cellAt(table, place, budget),
    shifting: shifting.map((item) => dottedItem(table, item)),
    rules: row.claims.map(({ item, on }) => {
      const claims = namesIn(items, on, budget);
      const grounds = holds(items, on, terminal) ? groundsOf(table, place, item, budget) : [];
      const links = grounds.flatMap((it) => "chain" in it ? it.chain : []).length;
      budget.hold(16 * (listed += claims.length + 8 * links));
      const ruling = rulings?.get(item);
      return { rule: typedRule(table, item), claims, grounds, ...ruling && { ruling } };
    }),
  };
}

function groundsOf(table: Table, place: Place, item: number, budget: Budget): Ground[] {
  const { items, method, grammar, options } = table;
  if (method === "lr0") return [{ kind: "always" }];
  if (method === "lalr1" || method === "lr1") return [lookaheadPath(table, place, item, budget)];

  const terminal = terminalAt(table, place);
  const { nullable, first, follow, restNullable } = firstFollowOf(items, budget);
  const why = (set: Addition["set"], symbol: number) => {
    const membership = { set, nonterminal: items.names[symbol], lookahead: place.lookahead };
    return whyInSet(grammar, membership, budget, options);
  };
  const grounds: Ground[] = [];
  const leading = leadingSymbols(items, nullable, item);
  budget.spend(leading.length * stepsPerSet(items));
  const from = leading.findIndex((symbol) =>
    isTerminal(items, symbol) ? symbol === terminal : holds(items, first[symbol], terminal)
  );
  if (from >= 0) grounds.push({ kind: "first", from, chain: why("first", leading[from]) });
  if (restNullable[item] && holds(items, follow[items.lhs[item]], terminal)) {
    grounds.push({ kind: "follow", chain: why("follow", items.lhs[item]) });
  }
  return grounds;
}

/** Searches outwards from a complete item, through the items that its rule was begun for. */
function lookaheadPath(table: Table, place: Place, complete: number, budget: Budget): Ground {
  type Link = { state: number; item: number; inner?: Link };
  const { items, rows } = table;
  const terminal = terminalAt(table, place);
  const { restFirst, restNullable } = firstFollowOf(items, budget);
  const predecessors = predecessorsOf(rows, budget);
  const links: Link[] = [{ state: place.row, item: complete }];
  const seen = new Set<number>();

  for (const inner of links) {
    const lhs = items.lhs[inner.item];
    for (const state of statesBefore(predecessors, inner.state, items.dot[inner.item], budget)) {
      if (seen.has(state * items.nonterminalCount + lhs)) continue;
      seen.add(state * items.nonterminalCount + lhs);
      budget.spend(rows[state].items.length * stepsPerSet(items));
      budget.hold(100 * links.length);
      for (const item of rows[state].items) {
        if (items.next[item] !== lhs) continue;
        if (restNullable[item + 1]) links.push({ state, item, inner });
        if (!holds(items, restFirst[item + 1], terminal)) continue;
        const path = [];
        for (let link: Link = { state, item, inner }; link.inner; link = link.inner) {
          path.push({ state: link.state, ...dottedItem(table, link.item) });
        }
        return { kind: "lookahead", path: path.reverse() };
      }
    }
  }
  return { kind: "lookahead", path: [] };
}
