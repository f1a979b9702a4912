import { abbreviate } from "../../base/allowance.ts";
import type { Budget } from "../../base/budget.ts";
import { itemsOf } from "../../determinism/items.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import { countsDiffer } from "./counting.ts";
import { LR1, MIRRORED_LR1 } from "./lr1.ts";
import { noncanonicalTest } from "./noncanonical.ts";
import { mayOverlap, NO_OVERLAP, NOT_UNFOLDED } from "./overlap.ts";
import type { ProofMethod } from "./proof.ts";
import { Superset } from "./superset.ts";

const PART_METHODS = [LR1, MIRRORED_LR1, noncanonicalTest(1)];

/**
 * For a grammar whose parts need different arguments, such as palindromes beside statements. No
 * nonterminal of an unambiguous grammar has an overlap, so any proof of a part clears all of its own.
 */
export const PART_BY_PART: ProofMethod = {
  name: "part by part",
  prove(grammar, budget): string | null {
    const items = itemsOf(grammar);
    const plain = new Superset(items, NOT_UNFOLDED, budget);
    const unfolded = new Superset(items, { brackets: 1, recursions: 1 }, budget);
    const cleared = new Set<string>();
    let example = "";
    for (const [nonterminal, name] of grammar.nonterminals.entries()) {
      if (cleared.has(name) || !mayOverlap(items, plain, nonterminal, budget)) continue;
      const part = provedPart(grammar, name, budget);
      if (part) {
        for (const inner of part.nonterminals) cleared.add(inner);
        example ||= ` The rules under ${
          abbreviate(name)
        } pass a test of their own (${part.proof}).`;
      } else if (
        mayOverlap(items, unfolded, nonterminal, budget) &&
        !countsDiffer(items, plain, nonterminal, budget)
      ) return null;
    }
    return `${NO_OVERLAP} This was shown for each nonterminal in turn.${example}`;
  },
};

function provedPart(
  grammar: Grammar,
  start: string,
  budget: Budget,
): { nonterminals: string[]; proof: string } | null {
  budget.spend(4 * itemsOf(grammar).next.length);
  const part = usefulPart({ ...grammar, start });
  // The whole grammar is left to those methods themselves.
  if (part.rules.length === grammar.rules.length) return null;
  const method = PART_METHODS.find((method) => method.prove(part, budget) !== null);
  return method ? { nonterminals: part.nonterminals, proof: method.name } : null;
}
