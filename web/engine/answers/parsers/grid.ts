import type { Budget } from "../../../../core/base/budget.ts";
import { remembered } from "../../../../core/base/remembered.ts";
import { type Action, type Cell, conflictsOf } from "../../../../core/determinism/tables/cells.ts";
import { rowOf } from "../../../../core/determinism/tables/outline.ts";
import type { Table } from "../../../../core/determinism/tables/table.ts";
import type { Rule } from "../../../../core/grammar/grammar.ts";
import { terminalText, textWidth } from "../../../ui/symbol_name.ts";
import type { Block } from "../../../ui/table/geometry.ts";
import { GRID } from "../../../ui/table/grid.ts";
import { Parser, type ParserInput } from "./parser.ts";
import type { GridCell, TableFrame } from "./shown.ts";

/** A longer left side is not repeated in every cell of its row. */
const LONGEST_REPEATED = 3;

interface GridPart {
  frame: TableFrame;
  /** The filled cells of the block, by row and then by column. */
  rows: Map<number, Map<string, GridCell>>;
}

export function parserGrid(
  { block, ...input }: ParserInput & { block: Block },
  budget: Budget,
): GridPart {
  const parser = new Parser(input, budget);
  const frame = frameOf(parser.table, parser, budget);
  const wanted = new Set(frame.columns.slice(...block.columns));
  const rows: GridPart["rows"] = new Map();
  for (let row = block.rows[0]; row < Math.min(block.rows[1], parser.outline.rows); row++) {
    rows.set(row, new Map([...gridRow(parser, row, budget)].filter(([name]) => wanted.has(name))));
  }
  return { frame, rows };
}

export function columnsOf({ outline, isTopDown }: Parser): string[] {
  return [...outline.terminals, outline.endMark, ...isTopDown ? [] : outline.nonterminals];
}

export function gridRow(parser: Parser, row: number, budget: Budget): Map<string, GridCell> {
  const { cells, gotos } = rowOf(parser.table, row, budget);
  const filled = new Map(
    cells.map((cell) => [parser.name(cell.lookahead), gridCell(parser, cell)]),
  );
  for (const { nonterminal, state } of gotos) filled.set(nonterminal, { entries: [`${state}`] });
  return filled;
}

function gridCell(parser: Parser, { actions, settled }: Cell): GridCell {
  const entries = actions.length > 0 ? actions.map((it) => entryOf(parser, it)) : ["err"];
  return settled ? { entries, isSettled: true } : { entries };
}

function entryOf({ table }: Parser, action: Action): string | Rule {
  if (action.kind === "accept") return "acc";
  if (action.kind === "shift") return `s${action.state}`;
  return action.kind === "reduce" ? `r${action.rule + 1}` : table.grammar.rules[action.rule];
}

const frameOf = remembered((table: Table, parser: Parser, budget: Budget): TableFrame => {
  const { terminals, nonterminals, rows } = parser.outline;
  const { isTopDown } = parser;
  const columns = columnsOf(parser);
  const firstGoto = terminals.length + 1;
  const widestName = nonterminals.reduce((most, name) => Math.max(most, textWidth(name)), 0);
  const isTerse = widestName > LONGEST_REPEATED;
  const widestCode = textWidth(`s${Math.max(rows, table.grammar.rules.length)}`);
  const contents = new Map(columns.map((name, at) => [
    name,
    Math.max(textWidth(terminalText(name)), at < firstGoto ? widestCode : textWidth(`${rows}`)),
  ]));
  const widen = (name: string, to: number) => contents.set(name, Math.max(contents.get(name)!, to));

  // The heading GOTO needs this much.
  if (!isTopDown) widen(nonterminals[0], 2.2 / nonterminals.length);

  const heights = table.rows.map((_, row) => {
    let lines = 1;
    for (const [name, { entries }] of isTopDown ? gridRow(parser, row, budget) : []) {
      lines = Math.max(lines, Math.min(entries.length, GRID.mostEntries + 1));
      for (const { lhs, rhs } of entries.slice(0, GRID.mostEntries) as Rule[]) {
        budget.spend(rhs.length);
        const right = rhs.map(terminalText).join(" ") || "ε";
        widen(name, textWidth(`${isTerse ? "" : `${lhs} `}→ ${right}`));
      }
    }
    return GRID.row + (lines - 1) * GRID.furtherLine;
  });
  for (const cell of isTopDown ? [] : conflictsOf(table, budget)) {
    const codes = cell.actions.slice(0, GRID.mostEntries + 1).map((it) => entryOf(parser, it));
    widen(parser.name(cell.lookahead), textWidth(codes.join(" / ")));
  }

  const padded = (width: number) =>
    Math.ceil(10 * Math.min(width + GRID.padding, GRID.widest)) / 10;
  return {
    columns,
    firstGoto,
    rowNames: isTopDown ? nonterminals : null,
    nameWidth: padded(isTopDown ? Math.min(widestName + 0.3, GRID.widestName) : textWidth("State")),
    widths: [...contents.values()].map(padded),
    heights,
    isTerse,
  };
});
