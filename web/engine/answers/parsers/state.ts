import type { Budget } from "../../../../core/base/budget.ts";
import { mergedStates, stateOf } from "../../../../core/determinism/tables/automaton.ts";
import { cellAt } from "../../../../core/determinism/tables/cells.ts";
import { portion } from "../portions.ts";
import { Parser, type ParserInput } from "./parser.ts";
import type { Item } from "./shown.ts";

export interface ShownState {
  /** An item is contested if it asks for an entry of a conflict. */
  items: (Item & { isContested: boolean })[];
  transitions: { symbol: string; state: number }[];
  predecessors: number[];
  /** What every transition to it reads. */
  symbol: string | null;
  conflicts: string[];
}

export function shownState(parser: Parser, row: number, budget: Budget): ShownState {
  const { items, conflicts, ...links } = stateOf(parser.table, row, budget);
  const actions = conflicts.flatMap((lookahead) =>
    cellAt(parser.table, { row, lookahead }, budget).actions.map((it) => ({ ...it, lookahead }))
  );
  const shifted = new Set(actions.flatMap((it) => it.kind === "shift" ? it.lookahead : []));
  const reduced = new Set(actions.map((it) => "rule" in it ? it.rule : it.kind));
  return {
    ...links,
    conflicts: conflicts.map(parser.name),
    items: items.map(({ rule, dot, kernel, lookaheads }) => {
      const item = parser.item({ rule, dot });
      return {
        ...item,
        ...lookaheads && { lookaheads: lookaheads.map(parser.name) },
        isClosure: !kernel,
        isContested: dot < item.rhs.length
          ? shifted.has(item.rhs[dot])
          : reduced.has(rule < 0 ? "accept" : rule),
      };
    }),
  };
}

type StateInput = ParserInput & { state: number; reach: number };

export function parserState(
  { state, reach, ...input }: StateInput,
  budget: Budget,
): ShownState & { itemCount: number } | null {
  const parser = new Parser(input, budget);
  if (!(state in parser.table.rows)) return null;
  const { items, ...rest } = shownState(parser, state, budget);
  return { ...rest, items: portion(items, reach), itemCount: items.length };
}

export interface Merger {
  /** The LR(1) states that have the items of an LALR(1) state, each with its kernel. */
  parts: { state: number; kernel: Item[] }[];
  total: number;
}

export function parserMerger({ state, reach, ...input }: StateInput, budget: Budget): Merger {
  const { table } = new Parser(input, budget);
  const states = state in table.rows ? mergedStates(table, state, budget) : [];
  const canonical = new Parser({ ...input, method: "lr1" }, budget);
  const parts = portion(states, reach).map((state) => (
    { state, kernel: shownState(canonical, state, budget).items.filter((it) => !it.isClosure) }
  ));
  return { parts, total: states.length };
}
