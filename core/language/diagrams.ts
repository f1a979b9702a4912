import type { Budget } from "../base/budget.ts";

/** A set of strings of one length, each marked once or many. Equal sets are the same number. */
export type Diagram = number;

/** The empty set. */
export const NONE: Diagram = 0;
/** Just ε, derived once. */
export const ONCE: Diagram = 1;
/** Just ε, derived in several ways. */
export const MANY: Diagram = 2;

/** Sums and products recurse once for each token, so lengths are bounded well within the stack. */
export const LONGEST_STRING = 1000;

const FIRST_SLOTS = 256;
const CACHE_WORDS = 3;
const MOST_CACHE_ENTRIES = 1 << 18;

/**
 * A store of hash-consed sequence decision diagrams. Where the usual node is (terminal, rest, next
 * sibling), a node here holds all its siblings in one run, which costs one hash look-up in place of
 * one for each terminal:
 *
 *     [2 × branches + (1 if a path leads to MANY), terminal, rest, terminal, rest, …]
 *
 * A diagram is the offset of its run. Terminals ascend within a run, and no rest is NONE.
 */
export class Diagrams {
  #words = new Int32Array(FIRST_SLOTS * 4);
  #end = MANY + 1;
  /** Open addressing; each slot is a hash and a diagram. */
  #slots = new Int32Array(FIRST_SLOTS * 2);
  #nodes = 0;
  /** Direct-mapped: two operands and a result. A product's first operand is negated. */
  #cache = new Int32Array(FIRST_SLOTS * CACHE_WORDS);
  #cacheMask = FIRST_SLOTS - 1;
  /** The branches of the nodes being built, innermost last. */
  #stack = new Int32Array(FIRST_SLOTS);
  #top = 0;
  #bytesBeside = 0;

  /** Where `tellsMany` is false, a string derived twice is still marked ONCE: plain sets. */
  constructor(readonly tellsMany: boolean, readonly budget: Budget) {
    this.#words[MANY] = 1;
  }

  /** Counts a table of the store's user towards the same budget. */
  holdBeside(bytes: number): void {
    this.#bytesBeside += bytes;
    this.#hold(0);
  }

  hasMany(diagram: Diagram): boolean {
    return (this.#words[diagram] & 1) === 1;
  }

  branches(diagram: Diagram): { terminal: number; rest: Diagram }[] {
    return Array.from({ length: this.#words[diagram] >> 1 }, (_, at) => (
      { terminal: this.#words[diagram + 1 + 2 * at], rest: this.#words[diagram + 2 + 2 * at] }
    ));
  }

  single(terminal: number): Diagram {
    const base = this.#reserve(2);
    this.#stack[base] = terminal;
    this.#stack[base + 1] = ONCE;
    return this.#intern(base, base + 2);
  }

  /** The strings of both, which must be of one length. */
  sum(a: Diagram, b: Diagram): Diagram {
    if (a === NONE) return b;
    if (b === NONE) return a;
    if (a === b && !this.tellsMany) return a;
    if (a <= MANY) return MANY;
    if (a > b) return this.sum(b, a);
    const known = this.#recall(a, b);
    if (known !== NONE) return known;

    // A nested call may move the store; this view of the old nodes stays valid all the same.
    const words = this.#words;
    const aEnd = a + 1 + (words[a] & ~1);
    const bEnd = b + 1 + (words[b] & ~1);
    const base = this.#reserve(aEnd - a + bEnd - b);
    let out = base;
    for (let i = a + 1, j = b + 1; i < aEnd || j < bEnd; out += 2) {
      let terminal: number, rest: Diagram;
      if (j === bEnd || (i < aEnd && words[i] < words[j])) {
        terminal = words[i++];
        rest = words[i++];
      } else if (i === aEnd || words[j] < words[i]) {
        terminal = words[j++];
        rest = words[j++];
      } else {
        terminal = words[i];
        rest = this.sum(words[i + 1], words[j + 1]);
        i += 2;
        j += 2;
      }
      this.#stack[out] = terminal;
      this.#stack[out + 1] = rest;
    }
    return this.#remember(a, b, this.#intern(base, out));
  }

  /** Each string of `a` followed by each string of `b`. */
  product(a: Diagram, b: Diagram): Diagram {
    if (a === ONCE || b === NONE) return b;
    if (b === ONCE || a === NONE) return a;
    if (a === MANY) return this.sum(b, b);
    const known = this.#recall(-a, b);
    if (known !== NONE) return known;

    const words = this.#words;
    const size = words[a] & ~1;
    const base = this.#reserve(size);
    for (let at = 0; at < size; at += 2) {
      const rest = this.product(words[a + 2 + at], b);
      this.#stack[base + at] = words[a + 1 + at];
      this.#stack[base + at + 1] = rest;
    }
    return this.#remember(-a, b, this.#intern(base, base + size));
  }

  #cacheEntry(a: number, b: number): number {
    const hash = Math.imul(Math.imul(a, 0x9e3779b1) ^ b, 0x85ebca6b);
    return ((hash ^ hash >>> 15) & this.#cacheMask) * CACHE_WORDS;
  }

  #recall(a: number, b: number): Diagram {
    const at = this.#cacheEntry(a, b);
    return this.#cache[at] === a && this.#cache[at + 1] === b ? this.#cache[at + 2] : NONE;
  }

  #remember(a: number, b: number, result: Diagram): Diagram {
    const at = this.#cacheEntry(a, b);
    this.#cache[at] = a;
    this.#cache[at + 1] = b;
    return this.#cache[at + 2] = result;
  }

  #reserve(size: number): number {
    const base = this.#top;
    this.#top += size;
    if (this.#top > this.#stack.length) this.#stack = this.#grown(this.#stack, this.#top);
    return base;
  }

  /** Pops the branches in `stack[base, end)`, and gives the one node that has them. */
  #intern(base: number, end: number): Diagram {
    this.#top = base;
    const stack = this.#stack;
    const size = end - base;
    this.budget.spend(1 + (size >> 5));
    let hash = 0;
    for (let at = base; at < end; at += 2) {
      hash = Math.imul(hash ^ (stack[at] << 20) ^ stack[at + 1], 0x9e3779b1);
      hash ^= hash >>> 15;
    }

    if (this.#end + size >= this.#words.length) {
      this.#words = this.#grown(this.#words, this.#end + size + 1);
    }
    const words = this.#words;
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== NONE; slot = (slot + 2) & mask) {
      const node = slots[slot + 1];
      if (slots[slot] !== hash || (words[node] & ~1) !== size) continue;
      let at = 0;
      while (at < size && words[node + 1 + at] === stack[base + at]) at++;
      if (at === size) return node;
    }

    const node = this.#end;
    let many = 0;
    for (let at = 0; at < size; at += 2) {
      words[node + 1 + at] = stack[base + at];
      many |= words[words[node + 2 + at] = stack[base + at + 1]];
    }
    words[node] = size | (many & 1);
    this.#end += size + 1;
    slots[slot] = hash;
    slots[slot + 1] = node;
    if (++this.#nodes * 3 > slots.length) this.#rehash();
    return node;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = this.#slots = this.#allocate(old.length * 2);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === NONE) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== NONE) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    if (old.length > MOST_CACHE_ENTRIES) return;
    this.#cache = this.#allocate(old.length * CACHE_WORDS);
    this.#cacheMask = old.length - 1;
  }

  #grown(old: Int32Array, atLeast: number): Int32Array<ArrayBuffer> {
    const grown = this.#allocate(Math.max(atLeast, old.length * 2));
    grown.set(old);
    return grown;
  }

  /** The array being replaced lives on for a while, so it counts beside the new one. */
  #allocate(length: number): Int32Array<ArrayBuffer> {
    this.#hold(length);
    return new Int32Array(length);
  }

  #hold(moreWords: number): void {
    const words = this.#words.length + this.#slots.length + this.#cache.length + this.#stack.length;
    this.budget.hold((words + moreWords) * Int32Array.BYTES_PER_ELEMENT + this.#bytesBeside);
  }
}
