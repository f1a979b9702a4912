import { type Budget, finish } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { withoutCoveredTerminals } from "../covered_terminals.ts";
import type { PausingMethod } from "../proofs/proof.ts";
import { type Automaton, building, type Direction } from "./automaton.ts";
import { Parsers } from "./parsers.ts";
import { meetings } from "./rivals.ts";

/** How many states a stack keeps, try after try. */
const DEPTHS = [1, 2, 3, 4, 6, 8];

/** With stacks of bounded depth there are finitely many pairs, and they stand for all real ones. */
export function rivalParsers(direction: Direction): PausingMethod {
  const way = direction === "forwards" ? "left to right" : "right to left";
  function* proving(grammar: Grammar, budget: Budget): Generator<null, string | null> {
    const automaton = yield* building(withoutCoveredTerminals(grammar, budget), direction, budget);
    for (const depth of DEPTHS) {
      const parsers = new Parsers(automaton, depth, budget);
      if (yield* neverMeet(automaton, parsers, budget)) {
        return `a shift-reduce parser that reads from ${way} never has two choices that both work ` +
          "out. Two copies of it were sent different ways at every conflict, and on any input one " +
          "of them gets stuck.";
      }
      // Nothing was forgotten, so the meeting is real.
      if (parsers.stacks.forgottenCount === 0) break;
    }
    return null;
  }
  return {
    name: direction === "forwards" ? "rival parsers" : "mirrored rival parsers",
    proving,
    prove: (grammar, budget) => finish(proving(grammar, budget)),
  };
}

/** Only a pass that forgets nothing new has popped each gap in every way. */
function* neverMeet(
  automaton: Automaton,
  parsers: Parsers,
  budget: Budget,
): Generator<null, boolean> {
  for (let known = -1; known < parsers.stacks.forgottenCount;) {
    known = parsers.stacks.forgottenCount;
    for (const meeting of meetings(automaton, parsers, budget)) {
      if (meeting) return false;
      yield null;
    }
  }
  return true;
}
