import type { Budget } from "../../base/budget.ts";
import type { TerminalSet } from "../../determinism/terminal_sets.ts";
import type { Automaton } from "./automaton.ts";
import { EMPTY, type Stack, Stacks } from "./stacks.ts";

/**
 * One parser above a base state: a stack and a phase. One that is *leaving* is in the middle of a
 * reduction that pops the base too. It is a negated item, whose dot tells how many states are left
 * to pop.
 */
export type Parser = number;

/** It may reduce, or decide to shift. */
const FREE = 0;
/** It has decided to shift. */
const READY = 1;
/** It has made a choice in the conflict at which the rivals part, by deciding to shift. */
const PROMISED = 2;
const PHASES = 3;

export const AT_BASE: Parser = READY;
export const PROMISED_AT_BASE: Parser = PROMISED;

export const isLeaving = (parser: Parser): boolean => parser < 0;
export const isFree = (parser: Parser): boolean => parser >= 0 && parser % PHASES === FREE;
export const stackOf = (parser: Parser): Stack => parser < 0 ? EMPTY : Math.floor(parser / PHASES);

/** Whether it is about to shift, on a state of its own, and nothing depends on its doing so. */
export const mayCall = (parser: Parser): boolean => parser > PHASES && parser % PHASES === READY;

/** The moves of one parser. A move has several results only where a stack has a gap. */
export class Parsers {
  readonly stacks: Stacks;

  constructor(private readonly automaton: Automaton, depth: number, budget: Budget) {
    this.stacks = new Stacks(automaton.rows.length, depth, budget);
  }

  /** Calls `visit` for each move that a free parser has on some of the lookaheads. */
  forMoves(
    base: number,
    parser: Parser,
    ahead: TerminalSet,
    visit: (moved: Parser, ahead: TerminalSet) => void,
  ): void {
    const state = this.stacks.topOf(stackOf(parser), base);
    const shifts = ahead & this.automaton.shifts[state];
    if (shifts !== 0n) visit(parser + READY, shifts);
    for (const { item, on } of this.automaton.rows[state].claims) {
      const shared = ahead & on;
      if (shared === 0n) continue;
      for (const moved of this.reduced(base, stackOf(parser), item)) visit(moved, shared);
    }
  }

  shifted(base: number, parser: Parser, terminal: number): Parser {
    return this.#after(base, stackOf(parser), terminal);
  }

  /** Pops the states before an item's dot, and goes on with its left side. */
  reduced(base: number, stack: Stack, item: number): Parser[] {
    const { lhs, dot } = this.automaton.items;
    const results: Parser[] = [];
    let stacks = [stack];
    for (let left = dot[item]; left > 0 && stacks.length > 0; left--) {
      if (stacks.includes(EMPTY)) results.push(this.leaving(item - dot[item] + left));
      stacks = this.#popped(base, stacks);
    }
    for (const under of stacks) results.push(this.#after(base, under, lhs[item]));
    return results;
  }

  /** Which rule of the nonterminal it was makes no difference any more. */
  leaving(item: number): Parser {
    const { items, longestRules } = this.automaton;
    return -(longestRules[items.lhs[item]] + items.dot[item]);
  }

  /** A parser whose base is the top of `stack`, as it is seen from the base of that. */
  lowered(base: number, stack: Stack, parser: Parser): Parser[] {
    if (isLeaving(parser)) return this.reduced(base, stack, -parser);
    return [this.stacks.joined(base, stack, stackOf(parser)) * PHASES + parser % PHASES];
  }

  /** The same for all parsers that differ only below their tops. */
  outlineOf(parser: Parser): number {
    if (isLeaving(parser)) return parser;
    return (this.stacks.topOf(stackOf(parser), -1) + 1) * PHASES + parser % PHASES;
  }

  #after(base: number, stack: Stack, symbol: number): Parser {
    const state = this.automaton.rows[this.stacks.topOf(stack, base)].moves.get(symbol)!;
    return this.stacks.pushed(base, stack, state) * PHASES + FREE;
  }

  #popped(base: number, stacks: Stack[]): Stack[] {
    if (stacks.length === 1) return stacks[0] === EMPTY ? [] : this.stacks.popped(base, stacks[0]);
    return [
      ...new Set(stacks.flatMap((stack) => stack === EMPTY ? [] : this.stacks.popped(base, stack))),
    ];
  }
}
