import type { Budget } from "../../../../core/base/budget.ts";
import { isTerminal, toBinaryForm, UP_TO_TWO } from "../../../../core/grammar/binary_form.ts";
import { components } from "../../../../core/grammar/components.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import { usefulPart } from "../../../../core/grammar/symbol_sets.ts";
import { Shortest } from "../../../../core/language/shortest.ts";

export interface Lengths {
  shortest: number;
  /** Infinity exactly when the language is infinite. */
  longest: number;
}

/** The lengths between which a language's strings lie, or null if it has none. */
export function lengthsOf(grammar: Grammar, budget: Budget): Lengths | null {
  const useful = usefulPart(grammar);
  if (useful.rules.length === 0) return null;
  const form = toBinaryForm(useful, UP_TO_TWO, budget);
  const { expansions } = form;
  const longest = expansions.map((_, symbol): number => isTerminal(form, symbol) ? 1 : 0);
  const lengthOf = (parts: number[]): number => {
    if (parts.some((part) => longest[part] === Infinity)) return Infinity;
    return Math.min(Number.MAX_VALUE, parts.reduce((sum, part) => sum + longest[part], 0));
  };

  for (
    const { members } of components(expansions.map((own) => own.flatMap(({ parts }) => parts)))
  ) {
    budget.spend(members.length);
    const inside = new Set(members);
    const ways = members.flatMap((member) => expansions[member].map(({ parts }) => parts));
    const most = ways.reduce((most, parts) => Math.max(most, lengthOf(parts)), longest[members[0]]);
    for (const member of members) longest[member] = most;
    // A cycle pumps if a token can stand beside it.
    const pumps = ways.some(([left, right]) =>
      (inside.has(left) && longest[right] > 0) || (inside.has(right) && longest[left] > 0)
    );
    if (pumps) { for (const member of members) longest[member] = Infinity; }
  }
  return { shortest: new Shortest(form, budget).length(form.start), longest: longest[form.start] };
}
