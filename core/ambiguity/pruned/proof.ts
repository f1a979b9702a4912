import { attempt, Budget, OutOfBudget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { toTerminalFirst } from "../../normal_forms/greibach.ts";
import type { ProofMethod } from "../proofs/proof.ts";
import { Explorer, isMeeting } from "./explorer.ts";
import { Patterns } from "./patterns.ts";

/** A search that closes does so early, so one that outgrows these is given up. */
const MOST_BYTES = 2 * 2 ** 20;
const MOST_SIZE = 4000;

/** The length of the longest prefix, if the search closes and no two derivations meet. */
function closingLevel(grammar: Grammar, budget: Budget): number | null {
  const greibach = toTerminalFirst(grammar, budget).grammar;
  if (greibach.rules.some(({ weight }) => weight !== 1)) return null;
  const explorer = new Explorer(new Patterns(greibach, budget), true, budget, MOST_SIZE);
  const nodes = [explorer.root];
  for (const node of nodes) {
    for (const child of explorer.children(node)) {
      if ([...child.entries.values()].some(isMeeting)) return null;
      nodes.push(child);
    }
  }
  return nodes.at(-1)!.prefix.length;
}

export const PRUNED_SEARCH: ProofMethod = {
  name: "pruned search",
  prove(grammar, budget): string | null {
    const capped = new Budget(budget.remainingMs, Math.min(budget.bytes, MOST_BYTES));
    const level = attempt(() => closingLevel(grammar, capped));
    if (level instanceof OutOfBudget && level.resource === "time") throw level;
    if (typeof level !== "number") return null;
    return "the pruned search of its leftmost derivations ends without two of them meeting: by " +
      `level ${level}, every branch is finished or only repeats what an earlier one has tried.`;
  },
};
