import type { Budget } from "../base/budget.ts";
import { toBinaryForm, UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Diagram, Diagrams, LONGEST_STRING, MANY } from "../language/diagrams.ts";
import { Sentences } from "../language/sentences.ts";
import { Shortest } from "../language/shortest.ts";
import { withoutCoveredTerminals } from "./covered_terminals.ts";

/**
 * A search for ambiguity. Between small steps it yields the length up to which no string is ambiguous.
 * It returns a witness, or null when it has nothing more to try.
 */
export type Search = Generator<number, string[] | null>;

/** Finds a shortest witness among all sentences. The grammar must be free of useless symbols. */
export function* boundedSearch(
  grammar: Grammar,
  maxLength: number,
  budget: Budget,
): Search {
  const form = toBinaryForm(withoutCoveredTerminals(grammar, budget), UP_TO_TWO, budget);
  const shortest = new Shortest(form, budget);
  const store = new Diagrams(true, budget);
  const sentences = new Sentences(form, shortest, store, form.numbers);
  for (let length = 0; length <= Math.min(maxLength, LONGEST_STRING); length++) {
    for (const { symbol, diagram } of sentences.buildNext()) {
      if (store.hasMany(diagram)) {
        const tokens = pathToMany(store, diagram).map((terminal) => form.names[terminal]);
        return shortest.sentenceAround(symbol, tokens);
      }
      yield length - 1;
    }
    yield length;
  }
  return null;
}

function pathToMany(store: Diagrams, diagram: Diagram): number[] {
  const terminals: number[] = [];
  while (diagram !== MANY) {
    const branch = store.branches(diagram).find(({ rest }) => store.hasMany(rest))!;
    terminals.push(branch.terminal);
    diagram = branch.rest;
  }
  return terminals;
}
