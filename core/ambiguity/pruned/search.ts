import { attempt, Budget, OutOfBudget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { toTerminalFirst } from "../../normal_forms/greibach.ts";
import { Explorer, type Node } from "./explorer.ts";
import { Patterns } from "./patterns.ts";
import { Recorder } from "./recorder.ts";
import type { PrunedSearch, PrunedSearchOptions } from "./search_tree.ts";
import { ambiguousEmptyRule, derivationsThrough, witnessOf } from "./witness.ts";

/** The rest of the time is kept for the witness. */
const SHARE_OF_TIME = 0.9;

function grow(
  explorer: Explorer,
  recorder: Recorder,
  { maxLevel = 10, stopAtAmbiguity = true }: PrunedSearchOptions,
): PrunedSearch["ending"] {
  let nodes = [explorer.root];
  for (let level = 0;; level++) {
    if (stopAtAmbiguity && recorder.meetings.length > 0) return "ambiguity";
    if (recorder.levels[level]?.every(({ closed }) => closed) ?? true) return "closed";
    if (level >= maxLevel) return "level";
    const next: Node[] = [];
    for (const node of nodes) {
      for (const child of explorer.children(node)) {
        recorder.add(child);
        next.push(child);
      }
    }
    nodes = next;
  }
}

/**
 * Searches the leftmost derivations of the grammar's Greibach form breadth first, and records the
 * tree. Only the conversion throws `OutOfBudget`: after it, a limit just ends the record.
 */
export function prunedSearch(
  grammar: Grammar,
  options: PrunedSearchOptions,
  budget: Budget,
): PrunedSearch {
  const greibach = toTerminalFirst(grammar, budget);
  const patterns = new Patterns(greibach.grammar, budget);
  const share = new Budget(budget.remainingMs * SHARE_OF_TIME, budget.bytes);
  const { pruning = true, maxSize = 50_000 } = options;
  const explorer = new Explorer(patterns, pruning, share, maxSize);
  const recorder = new Recorder(patterns, explorer);
  recorder.add(explorer.root);

  const { levels, meetings } = recorder;
  const emptyRule = ambiguousEmptyRule(greibach.grammar);
  if (emptyRule) {
    const entry = explorer.root.entries.get(patterns.start)!;
    meetings.push({ entry, place: { level: 0, node: 0, pattern: 0 } });
    levels[0][0].patterns[0].meeting = true;
  }
  const grown = attempt(() => grow(explorer, recorder, options));
  const ending = grown instanceof OutOfBudget ? grown.resource === "time" ? "time" : "size" : grown;
  // With no string but ε, expanding the root gives no child that would mark it as expanded.
  if (ending === "closed" && levels.length === 1) levels[0][0].patterns[0].fate = "expanded";

  const witness = attempt(() => {
    if (meetings.length === 0) return null;
    const { entry } = meetings[0];
    const derivations = emptyRule
      ? [[emptyRule]]
      : derivationsThrough(greibach.grammar, entry, patterns.symbols(entry.pattern), budget);
    return witnessOf(greibach, derivations, budget);
  });
  const expandedByLevel = levels.map((nodes) =>
    nodes.flatMap((node) => node.patterns).filter(({ fate }) => fate === "expanded").length
  );
  return {
    greibach,
    levels,
    expandedByLevel,
    expanded: expandedByLevel.reduce((sum, count) => sum + count),
    ending,
    outcome: meetings.length > 0 ? "ambiguous" : ending === "closed" ? "unambiguous" : "unknown",
    meetings: meetings.map(({ place }) => place),
    witness: witness instanceof OutOfBudget ? null : witness,
  };
}
