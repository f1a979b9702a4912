// Sentences that are longer than a comparison length by length has reached.
import type { Budget } from "../../base/budget.ts";
import { type BinaryForm, toBinaryForm, UP_TO_TWO } from "../../grammar/binary_form.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import { Shortest } from "../../language/shortest.ts";

export const LONGEST_PROBE = 200;

/** The symbols on either side of one, in a form that some other symbol derives. */
interface Around {
  before: number[];
  after: number[];
}

export class Probes {
  readonly #form: BinaryForm;
  readonly #shortest: Shortest;

  constructor(grammar: Grammar, private readonly budget: Budget) {
    this.#form = toBinaryForm(usefulPart(grammar), UP_TO_TWO, budget);
    this.#shortest = new Shortest(this.#form, budget);
  }

  /** For each rule that no string of `reached` tokens uses, a shortest that does; null if too long. */
  *ofUnusedRules(reached: number): Generator<string[] | null> {
    const shortest = this.#shortest;
    for (const [symbol, expansions] of this.#form.expansions.entries()) {
      for (const { parts } of expansions) {
        const length = shortest.contextLength(symbol) + this.#lengthOf(parts);
        if (length <= reached) continue;
        yield length > LONGEST_PROBE
          ? null
          : shortest.sentenceAround(symbol, shortest.string(parts));
      }
    }
  }

  /** For each recursive rule, a sentence of about `length` tokens that repeats its recursion. */
  *pumped(length: number): Generator<string[]> {
    const shortest = this.#shortest;
    for (let symbol = 0; symbol < this.#form.nonterminalCount; symbol++) {
      const room = length - shortest.contextLength(symbol) - shortest.length(symbol);
      for (const { parts } of this.#form.expansions[symbol]) {
        const around = this.#wayBack(parts, symbol);
        const times = around && room / this.#lengthOf([...around.before, ...around.after]);
        if (!around || !(times! >= 1 && times! < Infinity)) continue;
        const repeated = (symbols: number[]) => Array(Math.floor(times!)).fill(symbols).flat();
        const symbols = [...repeated(around.before), symbol, ...repeated(around.after)];
        yield shortest.sentenceAround(symbol, shortest.string(symbols));
      }
    }
  }

  #lengthOf(symbols: number[]): number {
    return symbols.reduce((sum, symbol) => sum + this.#shortest.length(symbol), 0);
  }

  /** Breadth first from a right side down to `goal`. */
  #wayBack(first: number[], goal: number): Around | undefined {
    const reached = new Map<number, Around>();
    const descend = (parts: number[], { before, after }: Around) =>
      parts.forEach((part, side) => {
        this.budget.spend(4 + before.length + after.length);
        if (reached.has(part)) return;
        reached.set(part, {
          before: [...before, ...parts.slice(0, side)],
          after: [...parts.slice(side + 1), ...after],
        });
      });
    descend(first, { before: [], after: [] });
    for (const [symbol, around] of reached) {
      if (symbol === goal) return around;
      for (const { parts } of this.#form.expansions[symbol]) descend(parts, around);
    }
  }
}
