import type { Grammar } from "../grammar/grammar.ts";

/** `S1`, `S_1`, `S₁` and `"S1"` look alike, and the notation reads some of them as one name. */
function plainSpelling(name: string): string {
  return name.normalize("NFKC").replace(/[_{}"]/g, "");
}

/** Hands out names for nonterminals that no symbol of a grammar has, in any spelling. */
export class FreshNames {
  readonly #taken: Set<string>;
  readonly #nextNumbers = new Map<string, number>();

  constructor(grammar: Grammar) {
    const lenders = grammar.precedence?.overrides.map(({ like }) => like) ?? [];
    this.#taken = new Set(
      [...grammar.nonterminals, ...grammar.terminals, ...lenders].map(plainSpelling),
    );
  }

  /** The first free one of `X1`, `X2`, … for the stem `X`. */
  numbered(stem: string, first = 1): string {
    let number = this.#nextNumbers.get(stem) ?? first;
    while (!this.take(stem + number)) number++;
    this.#nextNumbers.set(stem, number + 1);
    return stem + number;
  }

  /** The first free one of `wishes`, or else a numbered form of the first. */
  preferring(...wishes: string[]): string {
    return wishes.find((wish) => this.take(wish)) ?? this.numbered(wishes[0]);
  }

  /** Takes a name, and tells whether it was free. */
  take(name: string): boolean {
    const spelling = plainSpelling(name);
    if (this.#taken.has(spelling)) return false;
    this.#taken.add(spelling);
    return true;
  }
}
