import { type Diagram, type Diagrams, NONE, ONCE } from "./diagrams.ts";

const BYTES_PER_SIZE = 80;

/** How many strings each diagram of a store of plain sets holds. */
export class Sizes {
  readonly #known = new Map<Diagram, bigint>([[NONE, 0n], [ONCE, 1n]]);

  constructor(private readonly store: Diagrams) {}

  of(diagram: Diagram): bigint {
    let size = this.#known.get(diagram);
    if (size !== undefined) return size;
    this.store.budget.spend();
    this.store.budget.hold(this.#known.size * BYTES_PER_SIZE);
    size = 0n;
    for (const { rest } of this.store.branches(diagram)) size += this.of(rest);
    this.#known.set(diagram, size);
    return size;
  }
}
