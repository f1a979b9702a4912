import type { Budget } from "../../base/budget.ts";
import { COMPLETE, isNonterminal, type Lookahead } from "../../determinism/items.ts";
import { dottedItem } from "../../determinism/tables/automaton.ts";
import { columnOf, conflictsOf } from "../../determinism/tables/cells.ts";
import { outlineOf } from "../../determinism/tables/outline.ts";
import type { Row } from "../../determinism/tables/rows.ts";
import type { Table } from "../../determinism/tables/table.ts";
import { namesIn, setOf, type TerminalSet } from "../../determinism/terminal_sets.ts";
import { pathsOf } from "../../determinism/traces/reach.ts";
import type { Choice } from "../form.ts";
import { code, ruleCode, symbolsCode } from "../message.ts";
import { ItemNotation } from "../typed/items.ts";
import { Misread } from "../typed/pieces.ts";
import { readRule } from "../typed/rules.ts";
import { Symbols } from "../typed/symbols.ts";

/** Two rivals for one cell. A rival is an item; in LL(1), the one that begins a rule. */
export class Rivalry {
  readonly symbols: Symbols;
  /** Null for LL(1). */
  readonly notation: ItemNotation | null;

  /** No rule of the table's grammar is useless. */
  constructor(readonly table: Table, private readonly budget: Budget) {
    this.symbols = new Symbols(table.grammar, budget);
    const { addedRule } = outlineOf(table);
    this.notation = addedRule && new ItemNotation(this.symbols, addedRule);
  }

  choices(): Choice[] {
    return this.notation?.choices() ??
      this.table.grammar.rules.map((rule) => this.symbols.spellRule(rule)).map((text) => ({
        label: text,
        text,
      }));
  }

  read(text: string): number | Misread {
    const { rule: rules } = this.table.items;
    const read = this.notation
      ? this.notation.read(text.trim(), false)
      : readRule(text, this.symbols);
    if (read instanceof Misread) return read;
    return typeof read === "number" ? rules.indexOf(read) : rules.indexOf(read.rule) + read.dot;
  }

  spell(rival: number): string {
    const item = dottedItem(this.table, rival);
    return this.notation?.spell(item) ??
      this.symbols.spellRule(this.table.grammar.rules[item.rule]);
  }

  code(rival: number): string {
    const item = dottedItem(this.table, rival);
    return this.notation?.code(item) ?? ruleCode(this.table.grammar.rules[item.rule]);
  }

  /** `where` is a sentence that says where to look. */
  firstConflict(): { rivals: number[]; lookahead: Lookahead; where: string } | undefined {
    const { table, budget } = this;
    const { items, rows } = table;
    const [cell] = conflictsOf(table, budget);
    if (!cell) return;
    const column = setOf(items, columnOf(table, cell.lookahead)!);
    const acting = rows[cell.row].items.filter((it) =>
      (this.#actsOn(it, rows[cell.row]) & column) !== 0n
    );
    const first = acting.find((item) => this.#choosesRule(item))!;
    const rivals = [first, acting.find((item) => item !== first)!];
    const stack = this.notation &&
      pathsOf(table, budget).stackAt(cell.row).map((it) => items.names[it]);
    const where = !stack
      ? `the row of ${code(items.names[cell.row])}`
      : stack.length === 0
      ? "the start state"
      : `the state after ${symbolsCode(stack)}`;
    return { rivals, lookahead: cell.lookahead, where: `Look at ${where}.` };
  }

  /** The lookaheads on which two rivals conflict, or why there are none. */
  clashes(first: number, second: number): Set<Lookahead> | Misread {
    const { items, rows } = this.table;
    const both = `${this.code(first)} and ${this.code(second)}`;
    if (first === second) {
      return new Misread(`A conflict takes two different ${this.notation ? "items" : "rules"}.`);
    }
    const shared = rows.filter((row) => row.items.includes(first) && row.items.includes(second));
    if (shared.length === 0) {
      return new Misread(
        this.notation
          ? `No state holds both ${both}.`
          : `${both} have different left sides, so they are in different rows.`,
      );
    }
    const idle = this.notation
      ? [first, second].find((it) => isNonterminal(items, items.next[it]))
      : undefined;
    if (idle !== undefined) {
      return new Misread(
        `${this.code(idle)} neither shifts nor reduces: its dot stands before a nonterminal.`,
      );
    }
    if (!this.#choosesRule(first) && !this.#choosesRule(second)) {
      return new Misread(`Neither of ${both} reduces, and two shifts never conflict.`);
    }
    const on = shared.reduce(
      (all, row) => all | (this.#actsOn(first, row) & this.#actsOn(second, row)),
      0n,
    );
    if (on !== 0n) return new Set(namesIn(items, on, this.budget));
    return new Misread(`${both} do not conflict: no lookahead lets both of them apply.`);
  }

  #choosesRule(item: number): boolean {
    return !this.notation || this.table.items.next[item] === COMPLETE;
  }

  #actsOn(item: number, row: Row): TerminalSet {
    const { items } = this.table;
    if (this.#choosesRule(item)) return row.claims.find((claim) => claim.item === item)?.on ?? 0n;

    return isNonterminal(items, items.next[item]) ? 0n : setOf(items, items.next[item]);
  }
}
