import { raceFrom } from "../ambiguity/conflicts/judge.ts";
import { Allowance } from "../base/allowance.ts";
import { attempt, type Budget, OutOfBudget } from "../base/budget.ts";
import { REPORT_BYTES } from "../base/limits.ts";
import { type Cell, conflictsOf } from "../determinism/tables/cells.ts";
import { remembered } from "../base/remembered.ts";
import { type Table, tableOf } from "../determinism/tables/table.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Diagnostic, PrecedenceReport } from "../report.ts";

/** First a short race from many conflicts, then a long one from a few of those left open. */
const RACES = [{ conflicts: 100, pairs: 200 }, { conflicts: 5, pairs: 4000 }];

export interface PrecedenceFindings {
  /** Absent if the table could not be built, and then a diagnostic says why. */
  precedence?: PrecedenceReport;
  diagnostics: Diagnostic[];
  outOfTime: boolean;
}

/** What a grammar's declared precedence makes of its LALR(1) table. */
export function reportPrecedence(grammar: Grammar, budget: Budget): PrecedenceFindings {
  const table = attempt(() => tableOf(grammar, "lalr1", budget));
  if (table instanceof OutOfBudget) {
    const diagnostic: Diagnostic = {
      severity: "warning",
      code: "precedence-not-applied",
      message: "What the declared precedence settles is not known: the LALR(1) table ran out of " +
        `${table.resource}.`,
      source: "grammar",
      line: 1,
      column: 1,
    };
    return { diagnostics: [diagnostic], outOfTime: table.resource === "time" };
  }
  const precedence: PrecedenceReport = { settled: table.settled!, unsettled: table.conflicts };
  const witness = attempt(() => unsettledWitness(table, budget));
  if (Array.isArray(witness)) precedence.witness = witness;
  const outOfTime = witness instanceof OutOfBudget && witness.resource === "time";
  return { precedence, diagnostics: [], outOfTime };
}

const unsettledWitness = remembered((table: Table, budget: Budget): string[] | null => {
  let open: Iterable<Cell> = conflictsOf(table, budget);
  for (const { conflicts, pairs } of RACES) {
    const undecided: Cell[] = [];
    let raced = 0;
    for (const cell of open) {
      const found = raceFrom(table, cell, pairs, budget);
      if (found.kind === "ambiguity") {
        if (new Allowance(REPORT_BYTES.precedence).take(found.witness)) return found.witness;
      }
      // A race that the clock has ended says only "unknown".
      budget.spend(Infinity);
      if (found.kind === "unknown") undecided.push(cell);
      if (++raced === conflicts) break;
    }
    open = undecided;
  }
  return null;
});
