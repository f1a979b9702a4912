import type { Budget } from "../../base/budget.ts";

const BYTES_PER_PAIR = 48;

/**
 * A depth-first search over unordered pairs of states: where two runs of one automaton can stand
 * after the same input. Iterating gives each added pair once, those added meanwhile too.
 */
export class PairSearch {
  /** Many small sets, because one large set stops for too long whenever it grows. */
  readonly #partners = new Map<number, Set<number>>();
  readonly #pending: [number, number][] = [];
  #size = 0;

  constructor(private readonly budget: Budget) {}

  add(one: number, other: number): void {
    this.budget.spend();
    const low = Math.min(one, other);
    const high = Math.max(one, other);
    let partners = this.#partners.get(low);
    if (!partners) this.#partners.set(low, partners = new Set());
    else if (partners.has(high)) return;
    partners.add(high);
    this.#pending.push([low, high]);
    this.budget.spend(2);
    // Half of the memory is left to the automaton.
    this.budget.hold(2 * BYTES_PER_PAIR * ++this.#size);
  }

  *[Symbol.iterator](): Generator<[number, number]> {
    while (this.#pending.length > 0) yield this.#pending.pop()!;
  }
}
