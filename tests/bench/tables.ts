// deno task bench:tables CORPUS_FOLDER
import { judgeConflict } from "../../core/ambiguity/conflicts/judge.ts";
import { decide } from "../../core/ambiguity/verdict.ts";
import { Budget } from "../../core/base/budget.ts";
import { conflictsOf } from "../../core/determinism/tables/cells.ts";
import { rowOf } from "../../core/determinism/tables/outline.ts";
import { tableOf } from "../../core/determinism/tables/table.ts";
import { reachCell } from "../../core/determinism/traces/reach.ts";
import { assertBisonAgrees, hasBison, runBison } from "../bison/bison.ts";
import { ample } from "../support/grammars.ts";
import { readCorpus } from "./corpus.ts";

const RUNS = 30;
const MS_PER_CONFLICT = 250;

const shown = (ms: number) => `${ms.toFixed(1)} ms`;
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

if (Deno.args.length !== 1 || !hasBison()) {
  console.error("Usage: deno task bench:tables CORPUS_FOLDER. Bison must be on PATH.");
  Deno.exit(2);
}
const entries = [...readCorpus(Deno.args[0]).values()].flat();
let failed = false;

for (const { name, grammar } of entries.filter(({ name }) => ["C.0", "Java.0"].includes(name))) {
  const [built, listed, checked, written] = [[], [], [], []];
  for (let run = 0; run < RUNS; run++) {
    const began = performance.now();
    // A copy shares nothing that was remembered for the last run.
    const table = tableOf({ ...grammar }, "lalr1", ample());
    built.push(performance.now() - began);
    for (const row of table.rows.keys()) rowOf(table, row, ample());
    listed.push(performance.now() - began);
    checked.push((await runBison(grammar, ["--feature=syntax-only"])).ms);
    written.push((await runBison(grammar, [])).ms);
  }
  // The best run is the one that other processes disturbed least.
  const [ours, all, bison, whole] = [built, listed, checked, written].map((it) => Math.min(...it));
  console.log(
    `LALR(1) of ${name}: ${shown(ours)}, ${shown(all)} with every cell listed,`,
    `${shown(built[0])} in the first run; Bison ${shown(whole)}, ${shown(bison)} writing nothing`,
  );
  failed ||= all > whole;
}

for (const method of ["lalr1", "lr1"] as const) {
  const outcomes = [];
  for (const { name, grammar } of entries) {
    const agreeing = assertBisonAgrees(tableOf({ ...grammar }, method, ample()));
    outcomes.push(await agreeing.catch((error) => console.log(`  ${name}: ${error.message}`)));
  }
  const count = (outcome) => outcomes.filter((it) => it === outcome).length;
  console.log(
    `${method}: ${count(true)} of ${entries.length} tables are Bison's, ${
      count(undefined)
    } differ;`,
    `Bison refuses ${count(false)} empty languages`,
  );
  failed ||= count(undefined) > 0;
}

const kinds = [];
const times = [];
for (const { grammar } of entries) {
  const table = tableOf(grammar, "lalr1", ample());
  const verdict = table.conflicts > 0 ? decide(grammar) : null;
  for (const cell of conflictsOf(table, ample())) {
    const began = performance.now();
    reachCell(table, cell, ample());
    kinds.push(judgeConflict(table, cell, new Budget(MS_PER_CONFLICT), verdict).kind);
    times.push(performance.now() - began);
  }
}
const tally = [...Map.groupBy(kinds, (kind) => kind)].map(([kind, all]) => `${all.length} ${kind}`);
console.log(`LALR(1) conflicts: ${tally.join(", ")}; median ${shown(median(times))} each`);
Deno.exit(failed ? 1 : 0);
