import { attempt, type Budget, OutOfBudget } from "../../base/budget.ts";
import type { WeightedGrammar } from "../../grammar/weights.ts";
import { Explorer, type Node } from "./explorer.ts";
import { Patterns } from "./patterns.ts";
import type { PrunedSearchOptions } from "./search_tree.ts";

const expandedIn = ({ entries }: Node): number =>
  [...entries.values()].reduce((count, { terminated }) => count + Number(!terminated), 0);

/**
 * How many patterns the search of a terminal-first grammar expands on each level below `maxLevel`,
 * going on past every meeting. It keeps no tree, and so gets much further than `prunedSearch`. At
 * a limit of size the list ends with the last whole level; running out of time throws.
 */
export function countExpanded(
  grammar: WeightedGrammar,
  { pruning = true, maxLevel = 10, maxSize }: Omit<PrunedSearchOptions, "stopAtAmbiguity">,
  budget: Budget,
): number[] {
  const explorer = new Explorer(new Patterns(grammar, budget), pruning, budget, maxSize);
  const counts = [expandedIn(explorer.root)].slice(0, maxLevel);
  const ending = attempt(() => {
    for (let nodes = [explorer.root]; counts.length < maxLevel;) {
      let count = 0;
      nodes = nodes.flatMap((node) => {
        const children = explorer.children(node);
        for (const child of children) count += expandedIn(child);
        // The last level is often most of the tree, and is only counted.
        return counts.length + 1 < maxLevel ? children : [];
      });
      counts.push(count);
    }
  });
  if (ending instanceof OutOfBudget && ending.resource === "time") throw ending;
  return counts;
}
