import type { Budget } from "../../../core/base/budget.ts";
import type { Count } from "../../../core/base/count.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Chart } from "../../../core/parsing/chart.ts";
import { type CellReason, explainCell } from "../../../core/parsing/explain_cell.ts";
import {
  type CellSize,
  cellSize,
  type CellText,
  cellText,
  type CountStyle,
  type Entry,
} from "../../ui/table/cell_text.ts";
import {
  type Block,
  type Cell,
  isCell,
  type LayoutName,
  LAYOUTS,
} from "../../ui/table/geometry.ts";
import { type ChartInput, chartOf } from "./chart.ts";
import { conversionOf } from "./normal_forms/conversion.ts";
import { namesOf } from "./portions.ts";

export interface TableInput extends ChartInput {
  /** Whether the table is filled by the grammar itself, and not by its Chomsky normal form. */
  asTyped: boolean;
}

export interface TablePart {
  start: string;
  total: Count;
  style: CountStyle;
  size: CellSize;
  /** By "from,to", every cell of the block that was asked for. */
  cells: Map<string, CellText>;
}

export interface CellExplanation {
  entries: Entry[];
  reasons: CellReason[];
  complete: boolean;
  names: Grammar;
  /** Whether the reasons' rules are ones that the editor shows. */
  hasTypedRules: boolean;
}

function filled(
  { grammar: typed, tokens, asTyped }: TableInput,
  budget: Budget,
): { grammar: Grammar; chart: Chart; hasTypedRules: boolean } {
  const conversion = asTyped ? null : conversionOf({ grammar: typed, form: "chomsky" }, budget);
  const grammar = conversion?.grammar ?? typed;
  const hasTypedRules = !conversion?.steps.length;
  return { grammar, chart: chartOf({ grammar, tokens }, budget), hasTypedRules };
}

interface Look {
  layout: LayoutName;
  notation: CountStyle;
  /** Null counts where that tells something: the string has several trees, but not endlessly many. */
  counting: boolean | null;
  /** The widths to fit, in ems, the one preferred first. */
  rooms: number[];
  block: Block;
}

const sizes = new WeakMap<Chart, Record<string, CellSize>>();

export function tablePart(input: TableInput & Look, budget: Budget): TablePart {
  const { tokens: { length }, layout, rooms, block: { rows, columns } } = input;
  const { grammar: { start }, chart } = filled(input, budget);
  const { total } = chart;
  const style = (input.counting ?? (total > 1 && total !== Infinity)) ? input.notation : "sets";
  if (!sizes.has(chart)) sizes.set(chart, {});
  const size = sizes.get(chart)![`${style} ${rooms}`] ??= cellSize(chart, style, rooms);
  const cells = new Map<string, CellText>();
  for (let row = rows[0]; row < rows[1]; row++) {
    for (let column = columns[0]; column < columns[1]; column++) {
      const cell = LAYOUTS[layout].spanAt({ row, column }, length);
      if (isCell(cell, length)) cells.set(String(cell), cellText(chart.cell(...cell), style, size));
    }
  }
  return { start, total, style, size, cells };
}

export function cellExplanation(
  input: TableInput & { cell: Cell },
  budget: Budget,
): CellExplanation {
  const { grammar, chart, hasTypedRules } = filled(input, budget);
  const entries = chart.cell(...input.cell);
  return {
    entries,
    ...explainCell(chart, ...input.cell, budget),
    names: namesOf(grammar),
    hasTypedRules,
  };
}
