import { attempt, Budget, finish, OutOfBudget } from "../../core/base/budget.ts";
import { LIMITS } from "../../core/base/limits.ts";
import { proving } from "../../core/equality/prove.ts";
import { settle } from "../../core/equality/settle.ts";
import { makeGrammar } from "../../core/grammar/grammar.ts";

const grammarIn = ({ start, rules }) =>
  makeGrammar(start, rules.map(([lhs, rhs]) => ({ lhs, rhs })));

function spread(values: number[], unit: string): string {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number) =>
    `${sorted[Math.floor((sorted.length - 1) * share)]?.toFixed(1)} ${unit}`;
  return `median ${at(0.5)}, nine in ten within ${at(0.9)}, worst ${at(1)}`;
}

/** Compares each pair of a corpus at the default budget, and prints how many are proved equal. */
export function scorePairs(folder: string): void {
  const pairs = Deno.readTextFileSync(`${folder}/pairs/pairs.jsonl`).trim().split("\n")
    .map((line) => JSON.parse(line))
    .map((pair) => ({ ...pair, first: grammarIn(pair.first), second: grammarIn(pair.second) }));
  const results = pairs.map((pair) => {
    const began = performance.now(), before = process.cpuUsage();
    const comparison = settle(pair.first, pair.second);
    const { user, system } = process.cpuUsage(before);
    return { ...pair, ...comparison, ms: performance.now() - began, cpuMs: (user + system) / 1000 };
  });

  const agreeing = results.filter(({ known }) => known === "agree");
  const proved = agreeing.filter(({ proof }) => proof);
  console.log(
    `pairs that agree: ${proved.length} of ${agreeing.length} proved`,
    ...agreeing.filter(({ proof }) => !proof).map(({ name, kind }) =>
      kind === "same" ? name : `${name} (differs)`
    ),
  );
  console.log(`  by the clock: ${spread(proved.map(({ ms }) => ms), "ms")}`);
  console.log(`  in processor time: ${spread(proved.map(({ cpuMs }) => cpuMs), "ms")}`);
  console.log(
    `  as JSON: ${spread(proved.map(({ proof }) => JSON.stringify(proof).length / 1024), "KiB")}`,
  );

  const differing = results.filter(({ known }) => known === "different");
  const falselyProved = differing.filter(({ first, second }) => {
    const proof = attempt(() => finish(proving(first, second, new Budget(LIMITS.defaultBudgetMs))));
    return proof && !(proof instanceof OutOfBudget);
  });
  console.log(
    `pairs that differ: ${differing.filter(({ kind }) => kind === "different").length} of`,
    `${differing.length} refuted; with no refutation first, ${falselyProved.length} proved`,
    ...falselyProved.map(({ name }) => name),
  );
  if (falselyProved.length > 0) Deno.exitCode = 1;
}
