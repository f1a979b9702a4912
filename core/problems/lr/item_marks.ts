import type { CellMark } from "../cells.ts";
import { code, listed } from "../message.ts";
import { areSameItems, type Automaton, type ItemSet } from "./automaton.ts";
import { lrFieldsOf } from "./fields.ts";
import { itemHint, strayHint } from "./item_hints.ts";
import { hasWrongItems, lostStates, type Matching } from "./matching.ts";
import type { TypedRow } from "./typed_rows.ts";

/** A state that the student has not come to has a mark with no field. */
export function itemMarks(matching: Matching, automaton: Automaton): CellMark[] {
  const fields = lrFieldsOf(automaton.table.grammar);
  const lost = lostStates(matching, automaton);
  const marked = new Set<TypedRow>();

  const markOf = (row: TypedRow, state?: number): CellMark => {
    const { number, items, stop } = row;
    const right = state === undefined ? undefined : automaton.states[state].items;
    const value = right &&
      `State ${number} has ${listed(automaton.spell(right).map(code), "and", 12)}.`;
    const cell = { field: fields.items(number), isDue: right !== undefined, value };
    if (!items) return { ...cell, outcome: "blank", message: `State ${number} has no items yet.` };
    if (stop) {
      const { message, ...range } = stop;
      return { ...cell, outcome: "wrong", message: `In state ${number}: ${message}`, range };
    }
    if (!hasWrongItems(row, matching, automaton)) return { ...cell, outcome: "right" };
    const cause = causeOf(row, marked, matching, automaton);
    marked.add(row);
    if (cause) {
      const message = `State ${number} is wrong only because of your state ${cause.number}.`;
      return { ...cell, outcome: "consequence", message };
    }
    const twin = matching.rows.find((it) =>
      it !== row && it.items && areSameItems(it.items, items)
    );
    const message = twin && (!right || arrivals(row, matching).length === 0)
      ? `State ${number} has the same items as state ${twin.number}. Equal item sets are one state.`
      : right
      ? itemHint(row, items, right, matching, automaton)
      : strayHint(row, items, matching, automaton);
    return { ...cell, outcome: "wrong", message };
  };

  return [
    ...automaton.states.flatMap((_, state) => {
      const row = matching.rowOf.get(state);
      return row ? markOf(row, state) : [];
    }),
    ...matching.rows.filter(({ number }) => !matching.stateOf.has(number)).map((row) =>
      markOf(row)
    ),
    ...[...automaton.states.keys()].filter((state) => !matching.rowOf.has(state)).map((
      state,
    ): CellMark => (
      { field: "", isDue: true, isEmpty: true, outcome: lost.has(state) ? "consequence" : "blank" }
    )),
  ];
}

function arrivals(row: TypedRow, { rows }: Matching): { from: TypedRow; symbol: string }[] {
  return rows.flatMap((from) =>
    [...from.moves].filter(([, number]) => number === row.number).map(([symbol]) => ({
      from,
      symbol,
    }))
  );
}

/** An earlier wrong state from which the row's items come as they should. */
function causeOf(
  row: TypedRow,
  earlier: Set<TypedRow>,
  matching: Matching,
  automaton: Automaton,
): TypedRow | undefined {
  const symbol = [...row.items!.keys()].filter((item) => automaton.table.items.dot[item] > 0)
    .map((item) => automaton.next(item - 1)!)[0];
  if (symbol === undefined) return;
  // The items may be written before the table is, so a state with no entry yet may lead here too.
  const leadsHere = (from: TypedRow) => (from.moves.get(symbol) ?? row.number) === row.number;
  const gives = (sets: ItemSet[]) =>
    areSameItems(automaton.closure(automaton.moved(sets, symbol)), row.items!);
  const merged = automaton.table.method !== "lalr1"
    ? []
    : arrivals(row, matching).flatMap(({ from }) => from.items ?? []);
  return [...earlier].find((from) =>
    leadsHere(from) && (gives([from.items!]) || gives([from.items!, ...merged]))
  );
}
