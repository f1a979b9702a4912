import type { Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { type DeepSearch, LONGEST_DEEP_WITNESS, Stretches } from "../stretches.ts";
import { building, type Direction } from "./automaton.ts";
import { Parsers } from "./parsers.ts";
import { symbolsOf } from "./passage.ts";
import { meetings } from "./rivals.ts";

/**
 * Lets two parsers keep their whole stacks, so that where they meet there is a witness. The grammar
 * must be free of useless symbols.
 */
export function* rivalSearch(
  grammar: Grammar,
  direction: Direction,
  budget: Budget,
): DeepSearch {
  const stretches = new Stretches(grammar, budget);
  const automaton = yield* building(stretches.grammar, direction, budget);
  for (const meeting of meetings(automaton, new Parsers(automaton, Infinity, budget), budget)) {
    if (meeting && meeting.passage.length <= LONGEST_DEEP_WITNESS) {
      const symbols = symbolsOf(meeting.passage, budget);
      if (direction === "backwards") symbols.reverse();
      const witness = stretches.sentenceAround(meeting.nonterminal, symbols);
      if (witness) return yield* stretches.shrinking(witness);
    }
    yield null;
  }
}
