import type { Lookahead } from "../../../core/determinism/items.ts";
import type { Place } from "../../../core/determinism/tables/cells.ts";
import { outlineOf, type TableOutline } from "../../../core/determinism/tables/outline.ts";
import type { Table } from "../../../core/determinism/tables/table.ts";
import type { Move } from "../../../core/determinism/traces/trace.ts";
import type { Rule } from "../../../core/grammar/grammar.ts";
import { ruleText } from "../report_text.ts";

/** How the parts of one table are written. Rules are numbered from 1, and S′ → S is 0. */
export class Wording {
  readonly outline: TableOutline;

  constructor(private readonly table: Table) {
    this.outline = outlineOf(table);
  }

  rule(index: number): Rule {
    return this.table.grammar.rules[index] ?? this.outline.addedRule;
  }

  lookahead(lookahead: Lookahead): string {
    return lookahead ?? this.outline.endMark;
  }

  row(row: number): string {
    return this.table.method === "ll1" ? this.outline.nonterminals[row] : `state ${row}`;
  }

  place({ row, lookahead }: Place): string {
    return `${this.row(row)} on ${this.lookahead(lookahead)}`;
  }

  move(move: Move): string {
    if (move.kind === "shift") return `shift ${move.state}`;
    return "rule" in move ? `${move.kind} ${ruleText(this.rule(move.rule))}` : move.kind;
  }
}

/** One very long entry pushes its own line aside, and not all the others. */
const WIDEST_COLUMN = 120;

export function* aligned(rows: string[][]): Generator<string> {
  const widthOf = (text: string) => [...text.slice(0, WIDEST_COLUMN)].length;
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0)
  );
  for (const row of rows) {
    const padded = row.map((text, column) => text + " ".repeat(widths[column] - widthOf(text)));
    yield padded.join("  ").trimEnd();
  }
}
