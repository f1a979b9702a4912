import type { Budget } from "../base/budget.ts";
import { COMPLETE, isTerminal, type Items } from "./items.ts";

/** Strings of at most k terminals, each with a number, and FIRSTₖ of what follows each item's dot. */
export class Lookaheads {
  readonly empty = 0;
  readonly #strings: number[][] = [[]];
  /** For each string, the number of each string that is one terminal longer. */
  readonly #extensions = [new Map<number, number>()];
  readonly #restFirst: Set<number>[] = [];
  #bytes = 0;

  constructor(items: Items, private readonly k: number, private readonly budget: Budget) {
    budget.hold(400 * items.next.length);
    for (let item = 0; item < items.next.length; item++) {
      budget.spend(2);
      this.#restFirst.push(new Set());
    }
    this.#solve(items);
  }

  /** How many strings have a number so far. */
  get count(): number {
    return this.#strings.length;
  }

  /** FIRSTₖ of what follows an item's dot, with the string `after` behind it. */
  at(item: number, after: number): number[] {
    const found = new Set<number>();
    for (const front of this.#restFirst[item]) found.add(this.#join(front, after));
    return [...found];
  }

  /** The same set, with one bit for each string. */
  bitsAt(item: number, after: number): bigint {
    let bits = 0n;
    for (const string of this.at(item, after)) {
      this.budget.spend(2 + (this.count >> 8));
      bits |= 1n << BigInt(string);
    }
    return bits;
  }

  /** Spreads each new string leftwards through its rule, and from there to the uses of the rule. */
  #solve(items: Items): void {
    const first = items.beginnings.map(() => new Set<number>());
    const uses = items.beginnings.map((): number[] => []);
    const pending: [item: number, string: number][] = [];
    const add = (item: number, string: number) => {
      if (this.#restFirst[item].has(string)) return;
      this.#restFirst[item].add(string);
      pending.push([item, string]);
      this.budget.hold(this.#bytes += 120);
    };
    items.next.forEach((symbol, item) => {
      if (symbol === COMPLETE) add(item, this.empty);
      else if (!isTerminal(items, symbol)) uses[symbol].push(item);
    });

    while (pending.length > 0) {
      this.budget.spend(2);
      const [item, string] = pending.pop()!;
      const lhs = items.lhs[item];
      if (items.dot[item] > 0) {
        const symbol = items.next[item - 1];
        const fronts = isTerminal(items, symbol)
          ? [this.k === 0 ? this.empty : this.#extend(this.empty, symbol)]
          : first[symbol];
        for (const front of fronts) add(item - 1, this.#join(front, string));
      } else if (lhs >= 0 && !first[lhs].has(string)) {
        first[lhs].add(string);
        for (const use of uses[lhs]) {
          this.budget.spend();
          for (const back of this.#restFirst[use + 1]) add(use, this.#join(string, back));
        }
      }
    }
  }

  /** The first k terminals of one string followed by another. */
  #join(front: number, back: number): number {
    this.budget.spend(2);
    let joined = front;
    for (const terminal of this.#strings[back]) {
      if (this.#strings[joined].length === this.k) break;
      joined = this.#extend(joined, terminal);
    }
    return joined;
  }

  #extend(string: number, terminal: number): number {
    let longer = this.#extensions[string].get(terminal);
    if (longer === undefined) {
      longer = this.#strings.push([...this.#strings[string], terminal]) - 1;
      this.#extensions[string].set(terminal, longer);
      this.#extensions.push(new Map());
      this.budget.hold(this.#bytes += 600);
    }
    return longer;
  }
}
