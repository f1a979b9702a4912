import type { Budget } from "../../../core/base/budget.ts";
import type { Example } from "../../../core/grammar/examples.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { readStrings } from "../../../core/notation/read_strings.ts";
import { type Exhibit, exhibit } from "./exhibit.ts";

export interface Showcase {
  /** Each example's grammar as read, by its id. */
  grammars: Map<string, Grammar>;
  /** The first example's first string, with its two trees. */
  frontispiece: Exhibit & { grammar: Grammar };
}

export function showcase(examples: readonly Example[], budget: Budget): Showcase {
  const grammars = new Map(examples.map(({ id, grammar }) => [id, readGrammar(grammar).grammar!]));
  const [{ id, strings: [string] }] = examples;
  const grammar = grammars.get(id)!;
  const { tokens } = readStrings(string, grammar).strings[0];
  const { shown } = exhibit({ grammar, tokens, witness: null }, budget);
  return { grammars, frontispiece: { ...shown!, grammar } };
}
