// The plain data that the page draws a parser from. The end of input is a name like any other here.
import type { Rule } from "../../../../core/grammar/grammar.ts";

/** A cell. Its column is named by a terminal, the end mark, or a nonterminal for a goto. */
export interface Spot {
  row: number;
  column: string;
}

/** Numbered from 1 as typed; S′ → S is 0. */
export interface NumberedRule extends Rule {
  number: number;
}

export interface Item extends Rule {
  /** How many symbols stand before the dot. */
  dot: number;
  lookaheads?: string[];
  isClosure?: boolean;
}

export type ShownMove =
  | { kind: "shift"; state: number }
  | { kind: "accept" }
  | { kind: "match" }
  | { kind: "reduce" | "expand"; rule: NumberedRule };

export interface GridCell {
  /** An LR table has codes such as `s5`, and an LL table has rules. Several are a conflict. */
  entries: (string | Rule)[];
  /** Whether declared precedence has removed an entry. */
  isSettled?: boolean;
}

/** A table's headings and measures, in ems. */
export interface TableFrame {
  columns: string[];
  /** The index of the first goto column; in an LL table, the number of columns. */
  firstGoto: number;
  /** The rows' nonterminals. Null where the rows are states. */
  rowNames: string[] | null;
  nameWidth: number;
  widths: number[];
  heights: number[];
  /** Whether rules are written without their left sides, which are long. */
  isTerse: boolean;
}

/** The top of a parser's stack. */
export interface Stack {
  /** From the bottom up. In an LR parser each symbol has its state. */
  entries: { symbol: string; state?: number }[];
  /** What lies under them: state 0, the end mark, or null for more entries. */
  bottom: string | null;
}
