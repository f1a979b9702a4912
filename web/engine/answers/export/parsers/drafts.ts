import type { Budget } from "../../../../../core/base/budget.ts";
import type { Grammar } from "../../../../../core/grammar/grammar.ts";
import { METHOD_TITLES } from "../../../../../core/problems/problem.ts";
import {
  type Piece,
  rulePieces,
  separated,
  sign,
  symbolPiece,
  words,
} from "../../../../ui/pieces.ts";
import { STOPS } from "../../../../ui/trace_stops.ts";
import { type Detail, itemPieces } from "../../parsers/automaton.ts";
import { columnsOf, gridRow } from "../../parsers/grid.ts";
import type { Parser } from "../../parsers/parser.ts";
import { lineOf, type RunInput, runOf, type TraceLine } from "../../parsers/run.ts";
import { firstAndFollow, type Member, type SetsInput } from "../../parsers/sets.ts";
import type { GridCell } from "../../parsers/shown.ts";
import { shownState } from "../../parsers/state.ts";
import type { Cell, Draft } from "./tabulation.ts";

/** Of a trace's stack, and of its input. */
const MOST_IN_A_LINE = 30;

const column = (heading: string, align: "l" | "c" | "r" = "l") =>
  ({ heading: heading ? [words(heading)] : [], align }) as const;

/** A row is made only when it is taken, so that an export is refused before it fills the memory. */
function* rowsFrom<Source>(
  sources: Iterable<Source>,
  rowOf: (source: Source) => Cell[],
): Generator<Cell[]> {
  for (const source of sources) yield rowOf(source);
}

export function setsDraft(input: Omit<SetsInput, "done">, budget: Budget): Draft {
  const { rows } = firstAndFollow({ ...input, done: null, chosen: null, reach: Infinity }, budget);
  const setOf = (members: Member[]): Cell => {
    const pieces = members.map(({ symbol }) => symbol === null ? sign("ε") : symbolPiece(symbol));
    return [pieces.length > 0 ? [sign("{"), ...separated(pieces, ","), sign("}")] : [sign("∅")]];
  };
  return {
    title: "FIRST and FOLLOW",
    columns: ["", "FIRST", "FOLLOW"].map((heading) => column(heading)),
    rows: rowsFrom(rows, ({ nonterminal, first, follow }) => [
      [[symbolPiece(nonterminal, input.grammar)]],
      setOf(first),
      setOf(follow),
    ]),
    isRuled: false,
    notes: [],
  };
}

export function tableDraft(parser: Parser, budget: Budget): Draft {
  const { table: { grammar, rows }, outline, isTopDown } = parser;
  const names = columnsOf(parser);

  function cellOf({ entries, isSettled }: GridCell = { entries: [] }): Cell {
    if (isTopDown) {
      return entries.flatMap((it) => typeof it === "string" ? [] : [rulePieces(it, grammar)]);
    }
    const codes = separated(entries.map((code) => words(`${code}${isSettled ? "*" : ""}`)), "/");
    return codes.length > 0 ? [codes] : [];
  }

  const numbered = (isTopDown ? [] : [-1, ...grammar.rules.keys()]).map((rule) => [
    words(`(${rule + 1})`),
    ...rulePieces(parser.rule(rule), grammar),
  ]);
  return {
    title: `The ${METHOD_TITLES[outline.method]} table`,
    columns: [
      column(isTopDown ? "" : "State", "c"),
      ...names.map((name, at) => ({
        heading: [symbolPiece(name, grammar)],
        align: "c" as const,
        band: isTopDown ? undefined : at <= outline.terminals.length ? "ACTION" : "GOTO",
      })),
    ],
    rows: rowsFrom(rows.keys(), (row) => {
      const cells = gridRow(parser, row, budget);
      const name = isTopDown ? symbolPiece(outline.nonterminals[row], grammar) : words(row);
      return [[[name]], ...names.map((name) => cellOf(cells.get(name)))];
    }),
    isRuled: true,
    notes: [...outline.settled ? [[words("* settled by precedence")]] : [], ...numbered],
  };
}

/** An automaton as a list, for one that no page could hold as a drawing. */
export function statesDraft(parser: Parser, detail: Detail, budget: Budget): Draft {
  const { grammar, rows, method } = parser.table;
  function* itemRows(): Generator<Cell[]> {
    for (const state of rows.keys()) {
      const { items, transitions } = shownState(parser, state, budget);
      // Each transition has an item of its own, so there is a line for each.
      yield* rowsFrom(items.entries(), ([at, item]) => [
        at === 0 ? [[words(state)]] : [],
        [itemPieces(item, grammar, detail)],
        transitions.slice(at, at + 1).map(({ symbol, state }) => [
          words("on"),
          symbolPiece(symbol, grammar),
          words(`to ${state}`),
        ]),
      ]);
    }
  }
  return {
    title: `The ${METHOD_TITLES[method]} states`,
    columns: [column("State", "r"), column("Items"), column("Transitions")],
    rows: itemRows(),
    isRuled: false,
    notes: [],
  };
}

export function traceDraft(input: RunInput, budget: Budget): Draft {
  const { parser, trace } = runOf(input, budget);
  const { isTopDown } = parser;
  const { grammar } = input;
  return {
    title: `The ${METHOD_TITLES[input.method]} parser's steps`,
    columns: [
      column("", "r"),
      column("Stack", isTopDown ? "r" : "l"),
      column("Input", "r"),
      column("Action"),
    ],
    rows: rowsFrom(trace.steps.keys(), (step) => {
      const line = lineOf(parser, trace, step, MOST_IN_A_LINE);
      const { entries, bottom } = line.stack;
      const stack = [
        bottom === null ? sign("…") : isTopDown ? symbolPiece(bottom) : words(bottom),
        ...entries.flatMap(({ symbol, state }) => [
          symbolPiece(symbol, grammar),
          ...state === undefined ? [] : [words(state)],
        ]),
      ];
      return [
        [[words(step + 1)]],
        [isTopDown ? stack.reverse() : stack],
        [[...line.input.map((token) => symbolPiece(token)), ...line.isCut ? [sign("…")] : []]],
        [actionOf(line, grammar) ?? [words(STOPS[trace.end.kind])]],
      ];
    }),
    isRuled: false,
    notes: [],
  };
}

function actionOf({ move, input, target, isChoice }: TraceLine, grammar: Grammar): Piece[] | null {
  return move && [
    words(move.kind === "shift" ? `shift ${move.state}` : move.kind),
    ...move.kind === "match" ? [symbolPiece(input[0])] : [],
    ..."rule" in move ? rulePieces(move.rule, grammar) : [],
    ...target === undefined ? [] : [sign(","), words(`goto ${target}`)],
    ...isChoice ? [words("(chosen)")] : [],
  ];
}
