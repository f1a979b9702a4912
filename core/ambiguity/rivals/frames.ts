import type { Budget } from "../../base/budget.ts";
import { PriorityQueue } from "../../base/priority_queue.ts";
import type { Items } from "../../determinism/items.ts";
import { bytesPerSet, stepsPerSet, type TerminalSet } from "../../determinism/terminal_sets.ts";
import { type Parser, type Parsers, stackOf } from "./parsers.ts";
import type { Passage } from "./passage.ts";
import type { Stack } from "./stacks.ts";

/** Two parsers at one fence post, as far as they lie above the bases of their frame. */
export interface Pair {
  frame: Frame;
  one: Parser;
  other: Parser;
  /** The next tokens that agree with every move since the last shift. */
  ahead: TerminalSet;
  /** What both have read in this frame. */
  passage: Passage;
  /** Whether the same two have been added before, with other lookaheads. */
  isRepeat: boolean;
}

/** A pair in which one is leaving, and the other is leaving too or about to shift. */
export type Exit = Pick<Pair, "one" | "other" | "ahead" | "passage">;

/** Two stacks whose tops are the bases of another frame. */
export interface Caller {
  frame: Frame;
  one: Stack;
  other: Stack;
  /** Whether the top of `one` is the second of those bases. */
  isSwapped: boolean;
  passage: Passage;
}

/** All that two parsers can do from two states on, until one of them pops its state. */
export interface Frame {
  /** In ascending order. */
  bases: [number, number];
  callers: Caller[];
  exits: Exit[];
  /** For each pair, by `keyOf`, the lookaheads with which it has been added. */
  seen: Map<number, TerminalSet>;
  /** How much lay between its bases and the conflict when it was first called, in states. */
  remoteness: number;
}

const BYTES_PER_FRAME = 900;
const BYTES_PER_PAIR = 280;
/** One more state on a stack counts as much as this many tokens. */
const TOKENS_PER_STATE = 1000;

/** No budget holds 2²⁵ parsers, stacks or items. */
const keyOf = (one: number, other: number): number => one * 2 ** 26 + other;

/** The frames, and the pairs that wait for their turn. Each pair gets one turn for a lookahead. */
export class Frames {
  readonly #frames = new Map<number, Frame>();
  readonly #queue = new PriorityQueue<Pair>();
  /** How many pairs have had each two outlines. */
  readonly #outlines = new Map<number, number>();
  #bytes = 0;

  constructor(
    private readonly items: Items,
    private readonly parsers: Parsers,
    private readonly budget: Budget,
  ) {}

  at(one: number, other: number): Frame {
    this.budget.spend();
    const bases: Frame["bases"] = one < other ? [one, other] : [other, one];
    let frame = this.#frames.get(keyOf(...bases));
    if (!frame) {
      frame = { bases, callers: [], exits: [], seen: new Map(), remoteness: 0 };
      this.#frames.set(keyOf(...bases), frame);
      this.#bytes += BYTES_PER_FRAME;
    }
    return frame;
  }

  /**
   * Low stacks go first, however many tokens it took to get them. So do pairs with tops that have
   * seldom been together, since there can be countless ways to fill the stacks below.
   */
  add(frame: Frame, one: Parser, other: Parser, all: TerminalSet, passage: Passage): void {
    this.budget.spend(3 * stepsPerSet(this.items));
    if (frame.bases[0] === frame.bases[1] && one > other) [one, other] = [other, one];
    const key = keyOf(one, other);
    const known = frame.seen.get(key);
    const ahead = known === undefined ? all : all & ~known;
    if (ahead === 0n) return;
    frame.seen.set(key, known === undefined ? ahead : known | ahead);

    const { stacks } = this.parsers;
    const outline = keyOf(this.parsers.outlineOf(one), this.parsers.outlineOf(other));
    const alike = this.#outlines.get(outline) ?? 0;
    this.#outlines.set(outline, alike + 1);
    const states = stacks.heightOf(stackOf(one)) + stacks.heightOf(stackOf(other));
    const rank = (states + 2 * frame.remoteness + alike) * TOKENS_PER_STATE + passage.length;
    this.#queue.push({ frame, one, other, ahead, passage, isRepeat: known !== undefined }, rank);
    this.charge();
  }

  /** Spends and holds what one more pair takes, or one more piece of a passage. */
  charge(): void {
    this.#bytes += BYTES_PER_PAIR + bytesPerSet(this.items);
    this.budget.spend(4);
    this.budget.hold(this.#bytes + this.parsers.stacks.bytes);
  }

  next(): Pair | undefined {
    return this.#queue.pop();
  }
}
