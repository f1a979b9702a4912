// Prints the patterns expanded on the grammars of Cheung and Uzgalis, for docs/pruned_search.md.
import { countExpanded } from "../../core/ambiguity/pruned/count.ts";
import { Budget } from "../../core/base/budget.ts";
import { toTerminalFirst } from "../../core/normal_forms/greibach.ts";
import { PAPER_GRAMMARS } from "../core/pruned/paper_grammars.ts";
import { grammarOf } from "../support/grammars.ts";

/** Patterns, cores and pairs: a minute's work or so. */
const MAX_SIZE = 60_000_000;

for (const [name, lines] of Object.entries(PAPER_GRAMMARS)) {
  for (const pruning of [true, false]) {
    const budget = new Budget(Infinity, Infinity);
    const { grammar } = toTerminalFirst(grammarOf(...lines), budget);
    const counts = countExpanded(grammar, { pruning, maxSize: MAX_SIZE }, budget);
    const total = counts.reduce((sum, count) => sum + count);
    const search = `${name}, ${pruning ? "pruned" : "unpruned"}`;
    console.log(`${search}, to level ${counts.length}: ${total} = ${counts.join(" + ")}`);
  }
}
