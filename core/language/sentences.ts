import { type BinaryForm, isTerminal } from "../grammar/binary_form.ts";
import type { Component } from "../grammar/components.ts";
import { type Diagram, type Diagrams, MANY, NONE, ONCE } from "./diagrams.ts";
import { BYTES_PER_SYMBOL, type Shortest } from "./shortest.ts";

const BYTES_PER_LENGTH = 24;

/** All that a symbol derives at one length. */
export interface Derived {
  symbol: number;
  diagram: Diagram;
}

/**
 * A grammar's sentences, one length after another. L(A, n), the strings of length n that A derives,
 * is the sum over A's rules and splits of L(B, k) · L(C, n − k).
 *
 * A sentence of length N has room for no more of A than N less A's shortest context, so only that
 * much of A is built. Symbols deep in a grammar, where most of the work lies, stay several tokens
 * behind the start symbol; and a string derived twice always extends to a sentence of length N.
 */
export class Sentences {
  /** `#diagrams[symbol][length]`, and the lengths at which it is not NONE. */
  readonly #diagrams: Diagram[][];
  readonly #lengths: number[][];
  /** Within one sentence length: shorter strings first, then links' children first. */
  readonly #order: (Component & { context: number })[];
  #length = -1;

  /** The form must be free of useless symbols. `alphabet` numbers the terminals in the store. */
  constructor(
    private readonly form: BinaryForm,
    shortest: Shortest,
    private readonly store: Diagrams,
    alphabet: Map<string, number>,
  ) {
    store.holdBeside(form.expansions.length * BYTES_PER_SYMBOL);
    this.#diagrams = form.expansions.map((_, symbol) =>
      isTerminal(form, symbol) ? [NONE, store.single(alphabet.get(form.names[symbol])!)] : []
    );
    this.#lengths = this.#diagrams.map((own) => own.length > 0 ? [1] : []);
    this.#order = form.linkOrder
      .filter(({ members }) => !isTerminal(form, members[0]))
      .map(({ members, cyclic }) => ({
        members,
        cyclic,
        context: shortest.contextLength(members[0]),
      }))
      .sort((a, b) => b.context - a.context);
  }

  /** The sentences of a length that has been built. */
  at(length: number): Diagram {
    return this.#diagrams[this.form.start][length];
  }

  /** Builds the next length, from 0 on, and yields each symbol's new strings where it has any. */
  *buildNext(): Generator<Derived> {
    this.#length++;
    this.store.holdBeside(this.#diagrams.length * BYTES_PER_LENGTH);
    for (const { members, cyclic, context } of this.#order) {
      const length = this.#length - context;
      if (length < 0) continue;
      this.store.budget.spend(members.length);
      let diagram = NONE;
      for (const symbol of members) diagram = this.store.sum(diagram, this.#derive(symbol, length));
      if (cyclic) diagram = this.store.sum(diagram, diagram);
      for (const symbol of members) {
        this.#diagrams[symbol][length] = diagram;
        if (diagram !== NONE && length > 0) this.#lengths[symbol].push(length);
      }
      if (diagram !== NONE) yield { symbol: members[0], diagram };
    }
  }

  #derive(symbol: number, length: number): Diagram {
    const { store, form } = this;
    const leaf = (several: boolean): Diagram => several && store.tellsMany ? MANY : ONCE;
    if (length === 0) {
      return form.emptyCounts[symbol] === 0 ? NONE : leaf(form.emptyCounts[symbol] > 1);
    }

    let total = NONE;
    for (const { parts } of form.expansions[symbol]) {
      if (parts.length < 2) continue;
      const [left, right] = parts;
      store.budget.spend(1 + this.#lengths[left].length);
      for (const split of this.#lengths[left]) {
        if (split >= length) break;
        const after = this.#diagrams[right][length - split] ?? NONE;
        total = store.sum(total, store.product(this.#diagrams[left][split], after));
      }
    }
    // A child on the same cycle is not built yet, and counts as NONE: the cycle is summed as a whole.
    for (const { child, weight } of form.links[symbol]) {
      total = store.sum(
        total,
        store.product(leaf(weight > 1), this.#diagrams[child][length] ?? NONE),
      );
    }
    return total;
  }
}
