import { firstFollowOf } from "../../determinism/first_follow.ts";
import { itemsOf } from "../../determinism/items.ts";
import type { Editor } from "./editor.ts";

/** Spells out what nullable symbols derive besides ε, so that none is left at a rule's beginning. */
export class NonEmpty {
  /** Whoever makes a nullable nonterminal adds it. */
  readonly nullable: Set<string>;
  readonly #onlyEmpty: Set<string>;
  readonly #twins = new Map<string, string>();
  readonly #undefinedTwins: string[] = [];

  constructor(private readonly editor: Editor) {
    const { grammar, budget } = editor;
    const { nullable, first } = firstFollowOf(itemsOf(grammar), budget);
    this.nullable = new Set(grammar.nonterminals.filter((_, at) => nullable[at]));
    this.#onlyEmpty = new Set(grammar.nonterminals.filter((_, at) => first[at] === 0n));
  }

  /** The symbols that have only nullable ones before them. */
  leading(symbols: string[]): string[] {
    const solid = symbols.findIndex((symbol) => !this.nullable.has(symbol));
    this.editor.budget.spend(1 + (solid < 0 ? symbols.length : solid));
    return solid < 0 ? symbols : symbols.slice(0, solid + 1);
  }

  /** Right sides that together derive what these symbols do, but ε. None begins with a nullable. */
  formsOf(symbols: string[]): string[][] {
    const forms = this.#forms(symbols);
    for (const name of this.#undefinedTwins) {
      const sides = this.editor.rulesOf(name).flatMap(({ rhs }) => this.#forms(rhs));
      this.editor.step("non-empty", name, [[this.#twins.get(name)!, sides]]);
    }
    this.#undefinedTwins.length = 0;
    return forms;
  }

  #forms(symbols: string[]): string[][] {
    return this.leading(symbols).flatMap((symbol, at) =>
      this.#onlyEmpty.has(symbol)
        ? []
        : [this.editor.join([this.#twinOf(symbol)], symbols.slice(at + 1))]
    );
  }

  #twinOf(symbol: string): string {
    if (!this.nullable.has(symbol)) return symbol;
    if (!this.#twins.has(symbol)) {
      this.#twins.set(symbol, this.editor.numbered(symbol));
      this.#undefinedTwins.push(symbol);
    }
    return this.#twins.get(symbol)!;
  }
}
