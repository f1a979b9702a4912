import type { Budget } from "../../../../core/base/budget.ts";
import type { Lookahead } from "../../../../core/determinism/items.ts";
import type { DottedItem } from "../../../../core/determinism/tables/automaton.ts";
import { columnOf, type Place } from "../../../../core/determinism/tables/cells.ts";
import { outlineOf, type TableOutline } from "../../../../core/determinism/tables/outline.ts";
import type { Method } from "../../../../core/determinism/tables/rows.ts";
import {
  type Table,
  tableOf,
  type TableOptions,
} from "../../../../core/determinism/tables/table.ts";
import type { Move } from "../../../../core/determinism/traces/trace.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import { isSame } from "../../plain_data.ts";
import type { Item, NumberedRule, ShownMove, Spot } from "./shown.ts";

export interface ParserInput extends TableOptions {
  grammar: Grammar;
  method: Method;
}

/** The newest, and the one that the page still shows while it waits for that. */
let recent: Grammar[] = [];

/** The engine keeps its tables by the grammar object, but each question brings a copy of its own. */
export function keptGrammar(copy: Grammar): Grammar {
  const kept = recent.find((grammar) => isSame(grammar, copy)) ?? copy;
  if (kept !== recent[0]) recent = [kept, ...recent.slice(0, 1)];
  return kept;
}

/** A table, and the translation between the engine's indices and the page's data. */
export class Parser {
  readonly table: Table;
  readonly outline: TableOutline;
  readonly isTopDown: boolean;

  constructor({ grammar, method, keepUseless, ignorePrecedence }: ParserInput, budget: Budget) {
    this.table = tableOf(keptGrammar(grammar), method, budget, { keepUseless, ignorePrecedence });
    this.outline = outlineOf(this.table);
    this.isTopDown = method === "ll1";
  }

  readonly name = (lookahead: Lookahead): string => lookahead ?? this.outline.endMark;

  spot({ row, lookahead }: Place): Spot {
    return { row, column: this.name(lookahead) };
  }

  /** Null for a goto, and for a cell that this table lacks. */
  place({ row, column }: Spot): Place | null {
    const lookahead = column === this.outline.endMark ? null : column;
    const exists = row in this.table.rows && columnOf(this.table, lookahead) !== undefined;
    return exists ? { row, lookahead } : null;
  }

  rule(index: number): NumberedRule {
    const { lhs, rhs } = this.table.grammar.rules[index] ?? this.outline.addedRule;
    return { lhs, rhs, number: index + 1 };
  }

  item({ rule, dot }: DottedItem): Item {
    const { lhs, rhs } = this.rule(rule);
    return { lhs, rhs, dot };
  }

  readonly move = (move: Move): ShownMove =>
    "rule" in move ? { kind: move.kind, rule: this.rule(move.rule) } : move;
}
