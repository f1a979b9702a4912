import type { Budget } from "../base/budget.ts";
import { toBinaryForm, UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { usefulPart } from "../grammar/symbol_sets.ts";
import { Diagrams } from "./diagrams.ts";
import { Sentences } from "./sentences.ts";
import { Shortest } from "./shortest.ts";

/** Some grammars' languages as plain sets in one store, where equal sets are one diagram. */
export interface Languages {
  store: Diagrams;
  /** The terminals by their numbers in the store, in the order in which they were typed. */
  terminals: string[];
  sentences: Sentences[];
  /** A further language in the same store, which has no further terminals. */
  open(grammar: Grammar): Sentences;
}

export function openLanguages(grammars: Grammar[], budget: Budget): Languages {
  const terminals = [...new Set(grammars.flatMap((grammar) => grammar.terminals))];
  const alphabet = new Map(terminals.map((name, number) => [name, number]));
  const store = new Diagrams(false, budget);
  const open = (grammar: Grammar): Sentences => {
    const form = toBinaryForm(usefulPart(grammar), UP_TO_TWO, budget);
    return new Sentences(form, new Shortest(form, budget), store, alphabet);
  };
  return { store, terminals, sentences: grammars.map(open), open };
}
