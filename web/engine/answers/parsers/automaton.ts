import { attempt, type Budget, OutOfBudget } from "../../../../core/base/budget.ts";
import { mergedStates } from "../../../../core/determinism/tables/automaton.ts";
import type { Table } from "../../../../core/determinism/tables/table.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import {
  brokenLine,
  lineWidth,
  type Piece,
  rulePieces,
  separated,
  sign,
  symbolPiece,
  words,
} from "../../../ui/pieces.ts";
import { layoutAutomaton } from "./automaton_layout.ts";
import type { AutomatonLayout, BoxLine, Figure, Measure } from "./drawing.ts";
import { Parser, type ParserInput } from "./parser.ts";
import type { Item } from "./shown.ts";
import { type ShownState, shownState } from "./state.ts";

/** Past any of these, the page draws one state and its neighbours. */
const WHOLE = { states: 60, items: 400, transitions: 300 };
const NEIGHBOURS = { sources: 12, exits: 60 };
const WIDEST_LINE = 19;

/** How much of a state a box holds. */
export interface Detail {
  items: number;
  symbols: number;
  lookaheads: number;
  measure: Measure;
}

const ON_THE_PAGE: Detail = { items: 24, symbols: 24, lookaheads: 8, measure: lineWidth };
const OF_A_NEIGHBOUR: Detail = { ...ON_THE_PAGE, items: 3, lookaheads: 0 };

export function isDrawnWhole({ rows }: Table): boolean {
  return rows.length <= WHOLE.states &&
    rows.reduce((sum, { items }) => sum + items.length, 0) <= WHOLE.items &&
    rows.reduce((sum, { moves }) => sum + moves.size, 0) <= WHOLE.transitions;
}

/** The whole automaton; or one state and its neighbours, less `omitted` transitions. */
export function parserAutomaton(
  { around, ...input }: ParserInput & { around: number | null },
  budget: Budget,
): { layout: AutomatonLayout; omitted: number } {
  const parser = new Parser(input, budget);
  if (around === null) return { layout: wholeAutomaton(parser, ON_THE_PAGE, budget), omitted: 0 };

  const { grammar, rows } = parser.table;
  const middle = around in rows ? around : 0;
  const own = shownState(parser, middle, budget);
  const exits = own.transitions.slice(0, NEIGHBOURS.exits).map(({ symbol, state }) => {
    const next = shownState(parser, state, budget);
    const kernel = { ...next, items: next.items.filter(({ isClosure }) => !isClosure) };
    const lines = state === middle ? [] : boxLines(state, kernel, grammar, OF_A_NEIGHBOUR);
    return { symbol: symbolPiece(symbol, grammar), to: { state, lines, exits: [] } };
  });
  const others = own.predecessors.filter((state) => state !== middle);
  const sources = others.slice(0, NEIGHBOURS.sources)
    .map((state) => ({ state, symbol: symbolPiece(own.symbol!, grammar) }));
  const root = { state: middle, lines: boxLines(middle, own, grammar, ON_THE_PAGE), exits };
  return {
    layout: layoutAutomaton(root, lineWidth, sources),
    omitted: own.transitions.length - exits.length + others.length - sources.length,
  };
}

export function wholeAutomaton(parser: Parser, detail: Detail, budget: Budget): AutomatonLayout {
  const { table } = parser;
  const merged = table.method === "lalr1" && isDrawnWhole(table) &&
    attempt(() => table.rows.map((_, state) => mergedStates(table, state, budget.part(1 / 2))));
  const root: Figure = { state: 0, lines: [], exits: [] };
  const drawn = new Map([[0, root]]);
  for (const [state, figure] of drawn) {
    const shown = shownState(parser, state, budget);
    const parts = !merged || merged instanceof OutOfBudget ? [] : merged[state];
    figure.lines = boxLines(state, shown, table.grammar, detail, parts);
    figure.exits = shown.transitions.map(({ symbol, state }) => {
      const to: Figure = { state, lines: [], exits: [] };
      if (!drawn.has(state)) drawn.set(state, to);
      return { symbol: symbolPiece(symbol, table.grammar), to };
    });
  }
  return layoutAutomaton(root, detail.measure);
}

function cut(pieces: Piece[], most: number): Piece[] {
  return pieces.length > most ? [...pieces.slice(0, most), sign("…")] : pieces;
}

export function itemPieces(item: Item, grammar: Grammar, detail: Detail): Piece[] {
  const from = Math.max(
    0,
    Math.min(item.dot - detail.symbols / 2, item.rhs.length - detail.symbols),
  );
  const [lhs, arrow, ...right] = rulePieces(item, grammar);
  const lookaheads = (detail.lookaheads > 0 && item.lookaheads || []).map((it) => symbolPiece(it));
  return [
    lhs,
    arrow,
    ...from > 0 ? [sign("…")] : [],
    ...cut(right.slice(from), detail.symbols + 1),
    ...lookaheads.length > 0 ? [sign(",")] : [],
    ...separated(cut(lookaheads, detail.lookaheads), "/"),
  ];
}

function boxLines(
  state: number,
  { items, conflicts }: ShownState,
  grammar: Grammar,
  detail: Detail,
  merged: number[] = [],
): BoxLine[] {
  const lines: BoxLine[] = [{ pieces: [words(state)], role: "heading" }];
  function add(pieces: Piece[], role: BoxLine["role"], isContested = false): void {
    brokenLine(pieces, WIDEST_LINE, detail.measure).forEach((pieces, at) =>
      lines.push({ pieces, role, isContested, isIndented: at > 0 })
    );
  }
  const listed = (pieces: Piece[]) => separated(cut(pieces, detail.lookaheads || 2), ",");
  if (merged.length > 1) add([words("merges"), ...listed(merged.map(words))], "note");
  if (conflicts.length > 0) {
    add([words("conflict on"), ...listed(conflicts.map((it) => symbolPiece(it)))], "note", true);
  }
  const roleOf = ({ isClosure }: Item) => isClosure ? "closure" : "kernel";
  for (const item of items.slice(0, detail.items)) {
    add(itemPieces(item, grammar, detail), roleOf(item), item.isContested);
  }
  const rest = items.length - detail.items;
  if (rest > 0) add([words(`and ${rest} more`)], roleOf(items.at(-1)!));
  return lines;
}
