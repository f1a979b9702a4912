import type { Budget } from "../../../../core/base/budget.ts";
import { leftRecursionOf } from "../../../../core/determinism/left_recursion.ts";
import type { Addition } from "../../../../core/determinism/set_rounds.ts";
import { stateOf } from "../../../../core/determinism/tables/automaton.ts";
import type { Place } from "../../../../core/determinism/tables/cells.ts";
import { explainTableCell, type Ground } from "../../../../core/determinism/tables/explain.ts";
import type { Ruling } from "../../../../core/determinism/tables/settle.ts";
import { namesIn } from "../../../../core/determinism/terminal_sets.ts";
import { columnsOf, gridRow } from "./grid.ts";
import { Parser, type ParserInput } from "./parser.ts";
import type { Item, NumberedRule, ShownMove, Spot } from "./shown.ts";

/** With no column, the row's most telling cell; null for the table's. */
export type WantedSpot = { row: number; column?: string } | null;

export type ShownGround =
  | Exclude<Ground, { kind: "lookahead" }>
  | { kind: "lookahead"; path: (Item & { state: number })[] };

/** Why a rule of an LL row, or a complete item of a state, asks for a cell or does not. */
export interface Claim {
  rule: NumberedRule;
  /** Empty if it does not. */
  grounds: ShownGround[];
  /** All the columns that it asks for. */
  columns: string[];
  ruling?: Ruling;
}

export interface CellStory {
  spot: Spot;
  /** The row's nonterminal, in an LL table. */
  nonterminal: string | null;
  endMark: string;
  isGoto: boolean;
  /** What the cell holds, unless it is a goto. */
  moves: ShownMove[];
  isSettled: boolean;
  /** The state that the cell shifts or goes to. */
  target: number | null;
  /** The items that have the column's symbol after the dot, or that accept. */
  advancing: Item[];
  claims: Claim[];
  /** Of an LL conflict. Two rules that both derive ε share ε in their FIRST sets. */
  cause: "left-recursion" | "first/first" | "first/follow" | null;
  /** Its own number from 1, if it is a conflict, and the nearest ones, round the table's end. */
  conflicts: { number: number | null; total: number; previous: Spot; next: Spot } | null;
}

/** Null for a table without rows. A cell that the table lacks gives way to one that it has. */
export function parserCell(
  { wanted, ...input }: ParserInput & { wanted: WantedSpot },
  budget: Budget,
): CellStory | null {
  const parser = new Parser(input, budget);
  const { table, outline, isTopDown } = parser;
  if (outline.rows === 0) return null;
  const conflicts = table.rows.flatMap(({ contested }, row) =>
    contested === 0n
      ? []
      : namesIn(table.items, contested, budget).map((lookahead) => parser.spot({ row, lookahead }))
  );
  const spot = resolve(parser, wanted, conflicts, budget);
  const place = parser.place(spot);
  return {
    spot,
    nonterminal: isTopDown ? outline.nonterminals[spot.row] : null,
    endMark: outline.endMark,
    isGoto: !place,
    conflicts: amongConflicts(spot, conflicts, columnsOf(parser)),
    ...place ? entryReasons(parser, place, budget) : gotoReasons(parser, spot, budget),
  };
}

function resolve(parser: Parser, wanted: WantedSpot, conflicts: Spot[], budget: Budget): Spot {
  const row = wanted && wanted.row in parser.table.rows ? wanted.row : conflicts[0]?.row ?? 0;
  const columns = columnsOf(parser);
  if (row === wanted?.row && columns.includes(wanted.column!)) return wanted as Spot;
  const [filled = columns[0]] = gridRow(parser, row, budget).keys();
  return conflicts.find((spot) => spot.row === row) ?? { row, column: filled };
}

function amongConflicts(spot: Spot, conflicts: Spot[], columns: string[]): CellStory["conflicts"] {
  const total = conflicts.length;
  if (total === 0) return null;
  const order = ({ row, column }: Spot) =>
    row - spot.row || columns.indexOf(column) - columns.indexOf(spot.column);
  const before = conflicts.findLastIndex((other) => order(other) < 0) + 1;
  const isOne = before < total && order(conflicts[before]) === 0;
  return {
    number: isOne ? before + 1 : null,
    total,
    previous: conflicts.at(before - 1)!,
    next: conflicts[(before + Number(isOne)) % total],
  };
}

type Reasons = Pick<CellStory, "moves" | "isSettled" | "target" | "advancing" | "claims" | "cause">;

function gotoReasons(parser: Parser, { row, column }: Spot, budget: Budget): Reasons {
  const { items, transitions } = stateOf(parser.table, row, budget);
  const target = transitions.find(({ symbol }) => symbol === column)?.state ?? null;
  const advancing = items.map((it) => parser.item(it)).filter((it) => it.rhs[it.dot] === column);
  return { moves: [], isSettled: false, target, advancing, claims: [], cause: null };
}

function entryReasons(parser: Parser, place: Place, budget: Budget): Reasons {
  const { actions, settled, shifting, rules } = explainTableCell(parser.table, place, budget);
  const shown = (ground: Ground): ShownGround =>
    ground.kind !== "lookahead" ? ground : {
      kind: ground.kind,
      path: ground.path.map((link) => ({ ...parser.item(link), state: link.state })),
    };
  const claims = rules.map(({ rule, claims, grounds, ruling }) => (
    {
      rule: parser.rule(rule),
      grounds: grounds.map(shown),
      columns: claims.map(parser.name),
      ruling,
    }
  ));
  return {
    moves: actions.map(parser.move),
    isSettled: settled === true,
    target: actions[0]?.kind === "shift" ? actions[0].state : null,
    advancing: shifting.map((it) => parser.item(it)),
    claims,
    cause: parser.isTopDown && actions.length > 1 ? causeOf(parser, claims, budget) : null,
  };
}

function causeOf({ table }: Parser, claims: Claim[], budget: Budget): CellStory["cause"] {
  const { recursive } = leftRecursionOf(table.items.grammar, budget);
  const rivals = claims.filter(({ grounds }) => grounds.length > 0);
  if (rivals.some(({ rule }) => recursive.has(table.grammar.rules[rule.number - 1]))) {
    return "left-recursion";
  }
  const isShared = (set: Addition["set"]) =>
    rivals.filter(({ grounds }) => grounds.some(({ kind }) => kind === set)).length > 1;
  return isShared("first") || isShared("follow") ? "first/first" : "first/follow";
}
