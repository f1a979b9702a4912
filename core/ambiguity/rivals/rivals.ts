// Two runs of the LALR(1) parser that accept one string part at a conflict, and later *meet*: each
// has reduced the same tokens to the same nonterminal. This follows all such runs at once.
//
// What the two do from a pair of states on does not depend on what lies under those, until one is
// popped. So it is worked out once, in a *frame*, and handed to every pair that comes to those
// states, as in Sharir and Pnueli's summaries of procedures (1981). Nesting that both parsers go
// through then adds nothing to their stacks. Two parsers in one state are not followed at all:
// either they finish one of its items together, or they part at a conflict, where the search begins.
import type { Budget } from "../../base/budget.ts";
import { COMPLETE } from "../../determinism/items.ts";
import { fullSet, membersOf, type TerminalSet } from "../../determinism/terminal_sets.ts";
import { pairsAmong } from "../conflicts/race.ts";
import type { Automaton } from "./automaton.ts";
import { type Caller, type Exit, Frames, type Pair } from "./frames.ts";
import {
  AT_BASE,
  isFree,
  isLeaving,
  mayCall,
  type Parser,
  type Parsers,
  PROMISED_AT_BASE,
  stackOf,
} from "./parsers.ts";
import { joined, NOTHING, type Passage } from "./passage.ts";
import { EMPTY } from "./stacks.ts";

/** Unless a stack has had a gap, the nonterminal derives the passage in two ways. */
export interface Meeting {
  nonterminal: number;
  passage: Passage;
}

const PAIRS_PER_PAUSE = 32;

/** Yields each meeting, and null now and then. It ends when no pair is left. */
export function* meetings(
  automaton: Automaton,
  parsers: Parsers,
  budget: Budget,
): Generator<Meeting | null, void> {
  const { items, rows, shifts, predecessors, yields } = automaton;
  const { stacks } = parsers;
  const frames = new Frames(items, parsers, budget);
  const anything = fullSet(items);
  const symbolBefore = (state: number) => items.next[rows[state].items[0] - 1];
  const passageOf = (symbol: number): Passage => ({ length: yields.lengthOf(symbol), symbol });

  function part(state: number): void {
    const choices = rows[state].claims
      .map(({ item, on }) => ({ parser: parsers.reduced(state, EMPTY, item)[0], on }));
    choices.push({ parser: PROMISED_AT_BASE, on: shifts[state] });
    for (const [one, other] of pairsAmong(choices)) {
      frames.add(frames.at(state, state), one.parser, other.parser, one.on & other.on, NOTHING);
    }
  }

  function move({ frame, one, other, ahead, passage }: Pair): void {
    const add = (first: Parser, second: Parser, on: TerminalSet) =>
      frames.add(frame, first, second, on, passage);
    if (isFree(one)) parsers.forMoves(frame.bases[0], one, ahead, (it, on) => add(it, other, on));
    else parsers.forMoves(frame.bases[1], other, ahead, (it, on) => add(one, it, on));
  }

  function shift({ frame, one, other, ahead, passage }: Pair): void {
    for (const terminal of membersOf(items, ahead)) {
      if (terminal === items.endOfInput) continue;
      const first = parsers.shifted(frame.bases[0], one, terminal);
      const second = parsers.shifted(frame.bases[1], other, terminal);
      frames.add(frame, first, second, anything, joined(passage, passageOf(terminal)));
    }
  }

  /** The lookaheads are left behind: whatever both go on to shift was one of them. */
  function call({ frame, one, other, passage }: Pair): void {
    const [first, second] = [stackOf(one), stackOf(other)];
    const [top, rival] = [stacks.topOf(first, -1), stacks.topOf(second, -1)];
    const callee = frames.at(top, rival);
    if (callee.callers.length === 0 && top === rival) finishTogether(top, callee.exits);
    else if (callee.callers.length === 0) {
      callee.remoteness = frame.remoteness + stacks.heightOf(first) + stacks.heightOf(second) - 1;
      frames.add(callee, AT_BASE, AT_BASE, shifts[top] & shifts[rival], NOTHING);
    }
    const caller = { frame, one: first, other: second, isSwapped: top > rival, passage };
    callee.callers.push(caller);
    for (const exit of callee.exits) resume(caller, exit, top === rival);
  }

  function finishTogether(state: number, exits: Exit[]): void {
    for (const { item, on } of automaton.endingsOf(state, budget)) {
      let passage = NOTHING;
      for (let rest = item; items.next[rest] !== COMPLETE; rest++) {
        passage = joined(passage, passageOf(items.next[rest]));
        frames.charge();
      }
      exits.push({ one: parsers.leaving(item), other: parsers.leaving(item), ahead: on, passage });
    }
  }

  function leave(exit: Pair): void {
    const { bases: [base, rival], exits, callers } = exit.frame;
    exits.push(exit);
    for (const caller of callers) resume(caller, exit, base === rival);
    if (base !== rival) return;
    // The two may have come here as one, and then any state can lie under both.
    const passage = passageOf(symbolBefore(base));
    for (const under of predecessors[base]) {
      const stack = stacks.pushed(under, EMPTY, base);
      const frame = frames.at(under, under);
      resume({ frame, one: stack, other: stack, isSwapped: false, passage }, exit, false);
    }
  }

  /** A frame with equal bases keeps each pair in one order, which then stands for both. */
  function resume(caller: Caller, exit: Exit, inBothOrders: boolean): void {
    const { frame, isSwapped } = caller;
    const passage = joined(caller.passage, exit.passage);
    const add = (one: Parser, other: Parser) => {
      const seconds = parsers.lowered(frame.bases[1], caller.other, other);
      for (const first of parsers.lowered(frame.bases[0], caller.one, one)) {
        for (const second of seconds) frames.add(frame, first, second, exit.ahead, passage);
      }
    };
    if (!isSwapped) add(exit.one, exit.other);
    if (isSwapped || (inBothOrders && exit.one !== exit.other)) add(exit.other, exit.one);
  }

  rows.forEach(({ contested }, state) => contested !== 0n && part(state));
  for (let pair = frames.next(), count = 1; pair; pair = frames.next(), count++) {
    const { frame: { bases }, one, other, passage } = pair;
    const stack = stackOf(one);
    if (bases[0] === bases[1] && stack === stackOf(other) && stacks.isSingle(stack)) {
      yield { nonterminal: symbolBefore(stacks.topOf(stack, -1)), passage };
    } else if (isFree(one) || isFree(other)) move(pair);
    else if (isLeaving(one) || isLeaving(other)) leave(pair);
    else if (!mayCall(one) || !mayCall(other)) shift(pair);
    else if (!pair.isRepeat) call(pair);
    if (count % PAIRS_PER_PAUSE === 0) yield null;
  }
}
