import { ADDED, type Lookahead } from "../../determinism/items.ts";
import type { Action } from "../../determinism/tables/cells.ts";
import type { Stop } from "../form.ts";
import { code } from "../message.ts";
import type { Answer } from "../problem.ts";
import { readEntries, saysEmpty, sifted } from "../typed/entries.ts";
import type { TypedItem } from "../typed/items.ts";
import { readLrMove, readState } from "../typed/moves.ts";
import { Misread } from "../typed/pieces.ts";
import type { Automaton, ItemSet } from "./automaton.ts";
import { HIGHEST_STATE, lrFieldsOf, stateOfField } from "./fields.ts";

/** One of the student's states, under their own number. */
export interface TypedRow {
  number: number;
  /** Those that could be read; null where the field is blank. */
  items: ItemSet | null;
  stop?: Stop;
  /** The cells that are not blank, by terminal or nonterminal. A goto is held as a shift. */
  cells: Map<Lookahead, Action[] | Misread>;
  /** Where its shifts and gotos lead. */
  moves: Map<string, number>;
}

const TOO_HIGH = new Misread(`States are numbered from 0 to ${HIGHEST_STATE}.`);

/** The states that have any text, or that some entry leads to, by rising number. */
export function readRows(answer: Answer, automaton: Automaton): TypedRow[] {
  const { grammar } = automaton.table;
  const fields = lrFieldsOf(grammar);
  const numbers = new Set(Object.keys(answer).map((field) => stateOfField(field)!));
  const rows: TypedRow[] = [];
  for (const number of numbers) {
    const row: TypedRow = { number, items: null, cells: new Map(), moves: new Map() };
    const text = answer[fields.items(number)];
    if (text) Object.assign(row, readItems(text, automaton));
    for (const column of [...grammar.terminals, null, ...grammar.nonterminals]) {
      const isGoto = automaton.symbols.isNonterminal(column ?? "");
      const text = answer[isGoto ? fields.goto(number, column!) : fields.action(number, column)];
      if (!text) continue;
      const actions = saysEmpty(text) ? [] : isGoto ? readGoto(text) : readActions(text, automaton);
      row.cells.set(column, actions);
      const shift = actions instanceof Misread
        ? undefined
        : actions.find((it) => it.kind === "shift");
      if (!shift || column === null) continue;
      row.moves.set(column, shift.state);
      numbers.add(shift.state);
    }
    rows.push(row);
  }
  return rows.sort((a, b) => a.number - b.number);
}

function readItems(text: string, automaton: Automaton): Pick<TypedRow, "items" | "stop"> {
  const { notation, hasLookaheads } = automaton;
  const readOne = (part: string, previous?: TypedItem): TypedItem | Misread => {
    const item = notation.read(part, hasLookaheads, previous);
    if (item instanceof Misread || (item.lookaheads !== undefined) === hasLookaheads) return item;
    if (!hasLookaheads) return new Misread("The items of this automaton have no lookaheads.");
    if (item.rule === ADDED) return { ...item, lookaheads: [null] };
    return new Misread(`${notation.code(item)} needs its lookaheads, after a comma.`);
  };
  const orElse = [/;/, /(?<=\])\s*,?(?=\s*\[)/, ...hasLookaheads ? [] : [/[,;]/, /[,;|]/]];
  const { read, stop } = sifted(text, readEntries(text, { orElse }, readOne));
  return { items: automaton.setOf(read.map(({ value }) => value)), stop };
}

function readGoto(text: string): Action[] | Misread {
  const state = readState(text);
  if (state === undefined) {
    return new Misread(`A goto is a state's number, and ${code(text)} is none.`);
  }
  return state > HIGHEST_STATE ? TOO_HIGH : [{ kind: "shift", state }];
}

function readActions(text: string, { symbols }: Automaton): Action[] | Misread {
  const readOne = (part: string): Action | Misread => {
    const move = readLrMove(part, symbols);
    if (move instanceof Misread || move.kind === "accept" || "rule" in move) return move;
    if (move.kind === "error" || move.state === undefined) {
      return new Misread("An action is a shift with its state, as in `s5`, or `r2`, or `acc`.");
    }
    return move.state > HIGHEST_STATE ? TOO_HIGH : { kind: "shift", state: move.state };
  };
  const { read, stop } = sifted(
    text,
    readEntries(text, { orElse: [/[/|;,]/, /[/|;,\s]/] }, readOne),
  );
  if (stop) return new Misread(stop.message);
  const actions = read.map(({ value }) => value);
  const targets = new Set(actions.flatMap((action) => action.kind === "shift" ? action.state : []));
  return targets.size > 1 ? new Misread("A cell has at most one shift.") : actions;
}
