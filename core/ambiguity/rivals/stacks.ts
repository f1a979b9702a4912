import type { Budget } from "../../base/budget.ts";

/** The states that an LR parser has above some *base* state. Equal stacks have equal numbers. */
export type Stack = number;

export const EMPTY: Stack = 0;
/** Lies at the bottom of a stack whose lower states, if it had any, have been forgotten. */
const GAP: Stack = 1;

const BYTES_PER_ENTRY = 96;

/**
 * Stacks that keep only their top `depth` states. Of the rest they remember which state has lain
 * directly on which, so a stack with a gap stands for every way to fill it with such steps.
 */
export class Stacks {
  readonly #below: Stack[] = [EMPTY, EMPTY];
  readonly #tops = [-1, -1];
  readonly #heights = [0, 0];
  readonly #hasGap = [false, true];
  readonly #numbers = new Map<number, Stack>();
  /** For each state, those that have been forgotten right under it. */
  readonly #forgotten = new Map<number, Set<number>>();
  #forgottenCount = 0;

  constructor(
    private readonly stateCount: number,
    private readonly depth: number,
    private readonly budget: Budget,
  ) {}

  /** Whenever this grows, a gap that has already been popped may have had more ways. */
  get forgottenCount(): number {
    return this.#forgottenCount;
  }

  get bytes(): number {
    return BYTES_PER_ENTRY * (this.#tops.length + this.#forgottenCount);
  }

  topOf(stack: Stack, base: number): number {
    return stack === EMPTY ? base : this.#tops[stack];
  }

  heightOf(stack: Stack): number {
    return this.#heights[stack];
  }

  isSingle(stack: Stack): boolean {
    return this.#heights[stack] === 1 && !this.#hasGap[stack];
  }

  pushed(base: number, stack: Stack, state: number): Stack {
    const whole = this.#numberOf(stack, state);
    if (this.#heights[whole] <= this.depth) return whole;
    const states = this.#statesOf(whole);
    if (!this.#hasGap[whole]) this.#forget(base, states[0]);
    this.#forget(states[0], states[1]);
    return this.#onto(GAP, states.slice(1));
  }

  /** One stack on another. The base of the upper is the top of the lower. */
  joined(base: number, lower: Stack, upper: Stack): Stack {
    if (!this.#hasGap[upper]) {
      for (const state of this.#statesOf(upper)) lower = this.pushed(base, lower, state);
      return lower;
    }
    this.#statesOf(lower).forEach((state, at, states) => {
      if (at > 0) this.#forget(states[at - 1], state);
      else if (!this.#hasGap[lower]) this.#forget(base, state);
    });
    return upper;
  }

  /** All that may be left of a stack that is not empty, without its top. */
  popped(base: number, stack: Stack): Stack[] {
    if (this.#below[stack] !== GAP) return [this.#below[stack]];
    const under = this.#forgotten.get(this.#tops[stack]) ?? new Set<number>();
    const left = [...under].map((state) => this.#numberOf(GAP, state));
    return under.has(base) ? [EMPTY, ...left] : left;
  }

  #numberOf(below: Stack, state: number): Stack {
    this.budget.spend();
    const key = below * this.stateCount + state;
    let stack = this.#numbers.get(key);
    if (stack === undefined) {
      this.#numbers.set(key, stack = this.#tops.push(state) - 1);
      this.#below.push(below);
      this.#heights.push(this.#heights[below] + 1);
      this.#hasGap.push(this.#hasGap[below]);
    }
    return stack;
  }

  #onto(stack: Stack, states: number[]): Stack {
    return states.reduce((below, state) => this.#numberOf(below, state), stack);
  }

  /** From the bottom up. */
  #statesOf(stack: Stack): number[] {
    const states: number[] = [];
    for (; stack > GAP; stack = this.#below[stack]) states.push(this.#tops[stack]);
    return states.reverse();
  }

  #forget(lower: number, upper: number): void {
    this.budget.spend(2);
    let under = this.#forgotten.get(upper);
    if (!under) this.#forgotten.set(upper, under = new Set());
    if (!under.has(lower)) this.#forgottenCount++;
    under.add(lower);
  }
}
