import type { Budget } from "../../../../core/base/budget.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import { toChomsky } from "../../../../core/normal_forms/chomsky.ts";
import { fillChart } from "../../../../core/parsing/chart.ts";
import { type CountStyle, type Entry, written } from "../../../ui/table/cell_text.ts";
import { isCell, type TableLayout } from "../../../ui/table/geometry.ts";
import { grammarLatex, hasWeights, WEIGHTS_EXPLAINED } from "./grammar_latex.ts";
import {
  countLatex,
  fitted,
  type Latex,
  nonterminalLatex,
  PAGE_WIDTH,
  type Refusal,
  symbolWidth,
  terminalLatex,
  wrapped,
} from "./latex.ts";

const MOST_TOKENS = 60;
const MOST_ENTRIES = 40;

/** In ems, before a cell takes another line. */
const CELL_WIDTH = 6.5;

/** A table that would have to shrink further to fit a page is cut into blocks. */
const BLOCK = { width: 1.8 * PAGE_WIDTH, lines: 70 };

interface TableOptions {
  layout: TableLayout;
  style: CountStyle;
  asTyped: boolean;
}

/** In ems and in lines. */
interface Box {
  latex: string;
  width: number;
  lines: number;
  framed: boolean;
}

const BLANK: Box = { latex: "", width: 0, lines: 0, framed: false };

/** The CYK table of a string, under the Chomsky normal form that fills it if that is a new grammar. */
export function tableLatex(
  typed: Grammar,
  tokens: string[],
  { layout, style, asTyped }: TableOptions,
  budget: Budget,
): Latex | Refusal {
  const { length } = tokens;
  if (length === 0) return { refusal: "The empty string has no cells." };
  if (length > MOST_TOKENS) {
    return {
      refusal:
        `This string has ${length} tokens, and a table of at most ${MOST_TOKENS} can be exported.`,
    };
  }
  const conversion = asTyped ? null : toChomsky(typed, budget);
  const grammar = conversion?.grammar ?? typed;
  const chart = fillChart(grammar, tokens, budget);

  const grid = tokens.map((_, row) =>
    tokens.map((_, column): Box => {
      const cell = layout.spanAt({ row, column }, length);
      if (!isCell(cell, length)) return BLANK;
      budget.spend(100);
      return cellBox(`(${layout.indices(cell)})`, chart.cell(...cell), style);
    })
  );
  const labels = tokens.map((token): Box => (
    { latex: `$${terminalLatex(token)}$`, width: symbolWidth(token), lines: 1, framed: false }
  ));
  if (layout.tokens === "below") grid.push(labels);
  else if (layout.tokens === "above") grid.unshift(labels);
  else {
    grid.unshift(tokens.map(() => BLANK));
    labels.forEach((label, at) => grid[at][at] = label);
  }

  const normalForm = conversion?.steps.length
    ? [
      "In Chomsky normal form:",
      grammarLatex(grammar).body,
      ...hasWeights(grammar) ? [WEIGHTS_EXPLAINED] : [],
    ]
    : [];
  return {
    packages: ["adjustbox"],
    body: [...normalForm, ...blocksOf(grid).map(tabular)].join("\n"),
  };
}

function cellBox(name: string, entries: Entry[], style: CountStyle): Box {
  const all = written(entries, style);
  const pieces = all.slice(0, MOST_ENTRIES).map(({ symbol, count }) => {
    const latex = nonterminalLatex(symbol);
    if (count === 1) return { latex, width: symbolWidth(symbol) };
    const power = countLatex(count);
    return {
      latex: `${latex.length > 1 ? `{${latex}}` : latex}^{${power}}`,
      width: symbolWidth(symbol) + 0.4 * Math.min(power.length, 12),
    };
  });
  if (all.length > MOST_ENTRIES) {
    pieces.push({ latex: `\\text{${all.length - MOST_ENTRIES} more}`, width: 4 });
  }
  const lines = wrapped(pieces, CELL_WIDTH);
  let content = lines.map((line) => line.map(({ latex }) => latex).join(", ")).join(",$ \\\\ $");
  if (style !== "powers") content = content ? `\\{${content}\\}` : "\\emptyset";
  const widths = lines.map((line) => line.reduce((sum, { width }) => sum + width, 0));
  return {
    latex: `\\cell{${name}}{$${content || "-"}$}`,
    width: Math.max(2.5, ...widths) + 1.5,
    lines: Math.max(1, lines.length) + 1,
    framed: true,
  };
}

/** The grid cut into blocks that fit a page, less the rows of each that hold nothing. */
function blocksOf(grid: Box[][]): Box[][][] {
  const columns = grid[0].map((_, at) => (
    { at, width: Math.max(...grid.map((row) => row[at].width)) }
  ));
  return wrapped(columns, BLOCK.width).flatMap((band) => {
    const rows = grid.map((row) => band.map(({ at }) => row[at]))
      .map((boxes) => ({ boxes, width: Math.max(...boxes.map(({ lines }) => lines)) }))
      .filter(({ width }) => width > 0);
    return wrapped(rows, BLOCK.lines).map((block) => block.map(({ boxes }) => boxes));
  });
}

function tabular(rows: Box[][]): string {
  const ruleAbove = (row: number): string => {
    const ruled = rows[0].map((_, at) =>
      Boolean(rows[row]?.[at].framed || rows[row - 1]?.[at].framed)
    );
    return ruled.includes(true)
      ? ` \\cline{${ruled.indexOf(true) + 1}-${ruled.lastIndexOf(true) + 1}}`
      : "";
  };
  const entry = ({ latex, framed }: Box, at: number, row: Box[]): string => {
    const [left, right] = [framed && at === 0, framed || row[at + 1]?.framed];
    if (!left && !right) return latex;
    return `\\multicolumn{1}{${left ? "|" : ""}c${right ? "|" : ""}}{${latex}}`;
  };
  const setup = [
    "\\def\\cell#1#2{\\begin{tabular}[t]{@{}c@{}}$\\scriptscriptstyle #1$ \\\\ #2\\end{tabular}}",
    "\\renewcommand{\\arraystretch}{1.2}",
  ];
  return fitted([
    `\\begin{tabular}{*{${rows[0].length}}{c}}${ruleAbove(0)}`,
    ...rows.map((row, i) => `  ${row.map(entry).join(" & ")} \\\\${ruleAbove(i + 1)}`),
    "\\end{tabular}",
  ], setup);
}
