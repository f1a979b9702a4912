import type { Budget } from "../../base/budget.ts";
import { firstFollowOf } from "../../determinism/first_follow.ts";
import { isNonterminal, type Lookahead, START_ITEM } from "../../determinism/items.ts";
import { dottedItem, stateOf } from "../../determinism/tables/automaton.ts";
import { columnOf } from "../../determinism/tables/cells.ts";
import { outlineOf } from "../../determinism/tables/outline.ts";
import type { Table } from "../../determinism/tables/table.ts";
import { namesIn, setOf, type TerminalSet } from "../../determinism/terminal_sets.ts";
import { ItemNotation, type TypedItem } from "../typed/items.ts";
import { Symbols } from "../typed/symbols.ts";

/** Each item, by its number in the table, with its lookaheads. LR(0) and SLR(1) items have none. */
export type ItemSet = Map<number, TerminalSet>;

/** The right automaton, and the operations that build it, for use on a student's item sets too. */
export class Automaton {
  readonly symbols: Symbols;
  readonly notation: ItemNotation;
  readonly hasLookaheads: boolean;
  readonly states: { items: ItemSet; moves: Map<string, number> }[];

  /** No rule of the table's grammar is useless. */
  constructor(readonly table: Table, readonly budget: Budget) {
    this.symbols = new Symbols(table.grammar, budget);
    this.notation = new ItemNotation(this.symbols, outlineOf(table).addedRule!);
    this.hasLookaheads = table.method === "lalr1" || table.method === "lr1";
    this.states = table.rows.map((_, state) => {
      const { items, transitions } = stateOf(table, state, budget);
      return {
        items: this.setOf(items),
        moves: new Map(transitions.map((it) => [it.symbol, it.state])),
      };
    });
  }

  setOf(typed: TypedItem[]): ItemSet {
    const set: ItemSet = new Map();
    for (const { rule, dot, lookaheads = [] } of typed) {
      const item = this.table.items.rule.indexOf(rule) + dot;
      set.set(item, lookaheads.reduce((all, it) => all | this.only(it), set.get(item) ?? 0n));
    }
    return set;
  }

  only(lookahead: Lookahead): TerminalSet {
    return setOf(this.table.items, columnOf(this.table, lookahead)!);
  }

  namesOf(lookaheads: TerminalSet): Lookahead[] {
    return namesIn(this.table.items, lookaheads, this.budget);
  }

  code(item: number): string {
    return this.notation.code(dottedItem(this.table, item));
  }

  spell(set: ItemSet): string[] {
    return [...set].map(([item, on]) =>
      this.notation.spell({
        ...dottedItem(this.table, item),
        ...on !== 0n && { lookaheads: this.namesOf(on) },
      })
    );
  }

  /** The symbol after an item's dot, if there is one. */
  next(item: number): string | undefined {
    return this.table.items.names[this.table.items.next[item]];
  }

  isKernel(item: number): boolean {
    return item === START_ITEM || this.table.items.dot[item] > 0;
  }

  kernelOf(set: ItemSet): ItemSet {
    return new Map([...set].filter(([item]) => this.isKernel(item)));
  }

  /** The items of some sets that have `symbol` after the dot, with the dot moved over it. */
  moved(sets: ItemSet[], symbol: string): ItemSet {
    const kernel: ItemSet = new Map();
    for (const [item, on] of sets.flatMap((set) => [...set])) {
      if (this.next(item) === symbol) kernel.set(item + 1, (kernel.get(item + 1) ?? 0n) | on);
    }
    return kernel;
  }

  closure(kernel: ItemSet): ItemSet {
    const { items } = this.table;
    const { restFirst, restNullable } = firstFollowOf(items, this.budget);
    const set = new Map(kernel);
    const pending = [...set.keys()];
    for (const item of pending) {
      if (!isNonterminal(items, items.next[item])) continue;
      const passed = restNullable[item + 1] ? set.get(item)! : 0n;
      const on = this.hasLookaheads ? restFirst[item + 1] | passed : 0n;
      for (const beginning of items.beginnings[items.next[item]]) {
        this.budget.spend(2);
        const known = set.get(beginning);
        if (known !== undefined && (known | on) === known) continue;
        set.set(beginning, (known ?? 0n) | on);
        pending.push(beginning);
      }
    }
    return set;
  }
}

export function areSameItems(a: ItemSet, b: ItemSet): boolean {
  return a.size === b.size && [...a].every(([item, on]) => b.get(item) === on);
}
