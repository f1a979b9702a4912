import { attempt, finish } from "../../base/budget.ts";
import { type Diagram, NONE, ONCE } from "../../language/diagrams.ts";
import type { Languages } from "../../language/language.ts";
import { Sizes } from "../../language/sizes.ts";

const MOST_STRINGS = 5;

interface Side {
  /** The shortest of the strings that only this language has. */
  strings: string[][];
  count: bigint;
}

/** What each of two languages has and the other lacks, as far as the store's budget reaches. */
export class Tally {
  /** The last length that is counted whole, or -1. */
  upTo = -1;
  readonly sides: Side[] = [{ strings: [], count: 0n }, { strings: [], count: 0n }];
  /** `shared[n]` strings of length n are in both. */
  readonly shared: bigint[] = [];
  readonly sizes: Sizes;

  constructor(readonly languages: Languages, maxLength: number) {
    this.sizes = new Sizes(languages.store);
    attempt(() => {
      while (this.upTo < maxLength) this.#countNext();
    });
  }

  at(side: number, length: number): Diagram {
    return this.languages.sentences[side].at(length);
  }

  isWithin(inner: Diagram, outer: Diagram): boolean {
    return this.languages.store.sum(inner, outer) === outer;
  }

  #countNext(): void {
    const length = this.upTo + 1;
    for (const sentences of this.languages.sentences) finish(sentences.buildNext());
    const both = [this.at(0, length), this.at(1, length)];
    const sizes = both.map((diagram) => this.sizes.of(diagram));
    const shared = sizes[0] + sizes[1] - this.sizes.of(this.languages.store.sum(both[0], both[1]));
    const found = this.sides.map(({ strings }, side) =>
      this.#firstOnlyIn(both[side], both[1 - side], MOST_STRINGS - strings.length)
    );
    // Nothing is kept before all that can run out of budget is done.
    this.sides.forEach((surplus, side) => {
      surplus.strings.push(...found[side]);
      surplus.count += sizes[side] - shared;
    });
    this.shared.push(shared);
    this.upTo = length;
  }

  #firstOnlyIn(own: Diagram, other: Diagram, most: number): string[][] {
    const { store, terminals } = this.languages;
    if (most === 0 || this.isWithin(own, other)) return [];
    if (own === ONCE) return [[]];
    const rests = new Map(store.branches(other).map(({ terminal, rest }) => [terminal, rest]));
    store.budget.spend(4 + rests.size);
    const strings: string[][] = [];
    for (const { terminal, rest } of store.branches(own)) {
      const ends = this.#firstOnlyIn(rest, rests.get(terminal) ?? NONE, most - strings.length);
      strings.push(...ends.map((end) => [terminals[terminal], ...end]));
    }
    return strings;
  }
}
