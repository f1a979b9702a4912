import { existsSync } from "node:fs";
import { deciding } from "../../core/ambiguity/verdict.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { Verdict } from "../../core/report.ts";
import { type Entry, readCorpus } from "./corpus.ts";

/** The rest of the budget would only go into shortening a witness. */
function firstVerdict(grammar: Grammar): Verdict {
  const verdicts = deciding(grammar);
  for (;;) {
    const { done, value } = verdicts.next();
    if (done || value.kind !== "unknown") return value;
  }
}

/** Scores the sets under `hard/`, in which most grammars have no known verdict. */
export function scoreHard(folder: string): void {
  if (!existsSync(`${folder}/hard`)) return console.log(`${folder} has no hard/ folder`);
  for (const [set, entries] of readCorpus(`${folder}/hard`)) scoreSet(set, entries);
}

function scoreSet(set: string, entries: Entry[]): void {
  const results = entries.map(({ name, verdict: label, grammar }) => {
    const began = performance.now();
    const { kind } = firstVerdict(grammar);
    return { name, label, kind, ms: performance.now() - began };
  });
  const ofKind = (kind: string, among = results) => among.filter((it) => it.kind === kind);
  const list = (what: string, some: typeof results) =>
    some.length > 0 && console.log(`  ${what}:`, ...some.map(({ name }) => name));

  const times = results.filter(({ kind }) => kind !== "unknown").map(({ ms }) => ms);
  const median = times.toSorted((a, b) => a - b)[times.length >> 1] ?? NaN;
  const labelled = results.filter(({ label }) => label === "ambiguous");
  console.log(
    `${set}: ${times.length} of ${entries.length} decided (${
      ofKind("ambiguous").length
    } witnesses,`,
    `${ofKind("unambiguous").length} proofs) in a median of ${median.toFixed(0)} ms;`,
    `witnesses for ${
      ofKind("ambiguous", labelled).length
    } of the ${labelled.length} labelled ambiguous`,
  );
  list("labelled ambiguous, but proved unambiguous", ofKind("unambiguous", labelled));
  list("unknown", ofKind("unknown"));
}
