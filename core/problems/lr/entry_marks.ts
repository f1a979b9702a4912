import { firstFollowOf } from "../../determinism/first_follow.ts";
import { ACCEPT_ITEM, COMPLETE, type Lookahead } from "../../determinism/items.ts";
import { type Action, cellAt } from "../../determinism/tables/cells.ts";
import type { CellMark } from "../cells.ts";
import { code, listed } from "../message.ts";
import { spellAction } from "../typed/moves.ts";
import { Misread } from "../typed/pieces.ts";
import { areEqual, memberCode } from "../typed/sets.ts";
import { areSameItems, type Automaton, type ItemSet } from "./automaton.ts";
import { type Entry, entryHint, rowHint } from "./entry_hints.ts";
import { lrFieldsOf } from "./fields.ts";
import { hasWrongItems, lostStates, type Matching } from "./matching.ts";
import type { TypedRow } from "./typed_rows.ts";

export interface EntryMark extends CellMark {
  /** Of a blank cell that is due: what its row lacks, to follow "lacks". */
  lacking?: string;
}

function entriesOf(actions: Action[]): Set<Entry> {
  return new Set(actions.map((action) => "rule" in action ? action.rule : action.kind));
}

/** Marks the actions and gotos. A goto is treated as a shift of its nonterminal. */
export function entryMarks(matching: Matching, automaton: Automaton): EntryMark[] {
  const { table, states, symbols, budget } = automaton;
  const { grammar } = table;
  const fields = lrFieldsOf(grammar);
  const columns = [...grammar.terminals, null, ...grammar.nonterminals];
  const isGoto = (column: Lookahead): boolean => symbols.isNonterminal(column ?? "");
  const fieldOf = ({ number }: TypedRow, column: Lookahead) =>
    isGoto(column) ? fields.goto(number, column!) : fields.action(number, column);
  const rightActions = (state: number, column: Lookahead): Action[] => {
    if (!isGoto(column)) return cellAt(table, { row: state, lookahead: column }, budget).actions;
    const target = states[state].moves.get(column!);
    return target === undefined ? [] : [{ kind: "shift", state: target }];
  };

  const markOf = (row: TypedRow, state: number, column: Lookahead): EntryMark => {
    const right = rightActions(state, column);
    const place = `state ${row.number} under ${memberCode(column, symbols)}`;
    const spelled = right.map((action) => {
      if (action.kind !== "shift") return code(spellAction(action));
      const number = matching.rowOf.get(action.state)?.number;
      if (number === undefined) return `${isGoto(column) ? "a goto" : "a shift"} to a new state`;
      return code(`${isGoto(column) ? "" : "s"}${number}`);
    });
    const value = `The cell of ${place} holds ${listed(spelled) || "nothing"}.`;
    const cell = { field: fieldOf(row, column), isDue: right.length > 0, value };
    const isBlank = !row.cells.has(column);
    const actions = row.cells.get(column) ?? [];
    if (actions instanceof Misread) {
      return { ...cell, outcome: "wrong", message: `In ${place}: ${actions.message}` };
    }

    const [typed, wanted] = [entriesOf(actions), entriesOf(right)];
    const target = row.moves.get(column ?? "");
    const leadsRight = target === undefined ||
      matching.stateOf.get(target) === states[state].moves.get(column!);
    if (areEqual(typed, wanted) && leadsRight) {
      return { ...cell, outcome: isBlank ? "blank" : "right" };
    }
    const leadsOn = () => {
      const items = matching.rows.find(({ number }) => number === target)!.items;
      return !items ||
        areSameItems(automaton.kernelOf(items), automaton.moved([row.items!], column!));
    };
    const follows = hasWrongItems(row, matching, automaton) &&
      areEqual(typed, impliedEntries(row.items!, column, automaton)) &&
      (target === undefined || (wanted.has("shift") && leadsRight) || leadsOn());
    if (follows) {
      const message = `The cell of ${place} is wrong only because of that state's items.`;
      return {
        ...cell,
        outcome: "consequence",
        isEmpty: typed.size === 0,
        ...!isBlank && { message },
      };
    }
    const reason = entryHint(typed, wanted, states[state].items, column, target, automaton);
    if (!isBlank) {
      return { ...cell, outcome: "wrong", message: `The cell of ${place} is wrong: ${reason}.` };
    }
    return {
      ...cell,
      outcome: "blank",
      message: `The cell of ${place} is still to fill in: ${reason}.`,
      lacking: rowHint([...wanted][0], isGoto(column), automaton),
    };
  };

  const lost = lostStates(matching, automaton);
  const own = states.flatMap((_, state) => {
    const row = matching.rowOf.get(state);
    return row ? columns.map((column) => markOf(row, state, column)) : [];
  });
  const stray = matching.rows.filter(({ number }) => !matching.stateOf.has(number)).flatMap((row) =>
    [...row.cells].filter(([, actions]) => actions instanceof Misread || actions.length > 0)
      .map(([column]): CellMark => ({
        field: fieldOf(row, column),
        isDue: false,
        outcome: row.items ? "consequence" : "wrong",
        message: row.items
          ? `This cell is in the row of state ${row.number}, which the automaton does not have.`
          : `State ${row.number} has entries, but no items, and no right entry leads to it.`,
      }))
  );
  const ahead = [...states.keys()].filter((state) => !matching.rowOf.has(state)).flatMap((state) =>
    columns.filter((column) => rightActions(state, column).length > 0).map((): CellMark => (
      { field: "", isDue: true, isEmpty: true, outcome: lost.has(state) ? "consequence" : "blank" }
    ))
  );
  return [...own, ...stray, ...ahead];
}

/** What the table's method makes of any item set. */
function impliedEntries(set: ItemSet, column: Lookahead, automaton: Automaton): Set<Entry> {
  const { table: { items, method }, symbols, budget } = automaton;
  const entries = new Set<Entry>();
  budget.spend(set.size);
  for (const [item, own] of set) {
    if (automaton.next(item) === column) entries.add("shift");
    if (item === ACCEPT_ITEM && column === null) entries.add("accept");
    if (items.next[item] !== COMPLETE || symbols.isNonterminal(column ?? "")) continue;
    const on = method === "slr1" ? firstFollowOf(items, budget).follow[items.lhs[item]] : own;
    if (method === "lr0" || (on & automaton.only(column)) !== 0n) entries.add(items.rule[item]);
  }
  return entries;
}
