// Usage: deno task bench:soundness [--equality | --method=PART_OF_A_NAME] [number of grammars]
import { PROOF_METHODS } from "../../core/ambiguity/proofs/methods.ts";
import { SEARCH_LENGTH, tryMethods, tryOnPlanted } from "../core/proofs/trial.ts";
import { equalityIsSound } from "./equality_soundness.ts";

const METHOD_MS = 10;
/** Planted grammars are ten times as large, so there are fewer of them, with more time each. */
const PLANTED = { share: 1 / 20, methodMs: 50 };

const given = Deno.args.find((arg) => !arg.startsWith("--"));
const count = Number(given ?? 100_000);
if (!Number.isInteger(count) || count < 1) {
  console.error(`The number of grammars must be a whole number above 0, not "${given}"`);
  Deno.exit(2);
}
const wanted = Deno.args.find((arg) => arg.startsWith("--method="))?.slice("--method=".length);
const methods = PROOF_METHODS.filter(({ name }) => name.includes(wanted ?? ""));
if (methods.length === 0) {
  console.error(`No proof method has "${wanted}" in its name`);
  Deno.exit(2);
}

if (wanted === undefined) {
  if (!equalityIsSound(count)) Deno.exitCode = 1;
  if (Deno.args.includes("--equality")) Deno.exit();
  console.log();
}

const began = performance.now();
const { tallies, grammars } = tryMethods(methods, count, METHOD_MS);
const plantedCount = Math.ceil(count * PLANTED.share);
const planted = tryOnPlanted(methods, plantedCount, PLANTED.methodMs);
const seconds = Math.round((performance.now() - began) / 1000);

console.log(`| method | proved | over ${METHOD_MS} ms | proved falsely |`);
console.log("| --- | --: | --: | --: |");
for (const { method, proved, outOfBudget, falseProofs } of tallies) {
  console.log(`| ${method.name} | ${proved} | ${outOfBudget} | ${falseProofs.length} |`);
}
console.log(`\n| on ${plantedCount} planted | over ${PLANTED.methodMs} ms | proved falsely |`);
console.log("| --- | --: | --: |");
for (const { method, outOfBudget, falseProofs } of planted) {
  console.log(`| ${method.name} | ${outOfBudget} | ${falseProofs.length} |`);
}
console.log(
  `\n${count} grammars in ${seconds} s: ${grammars.ambiguous} ambiguous, ${grammars.proved} ` +
    `proved, ${grammars.open} neither. The search stopped short of ${SEARCH_LENGTH} tokens on ` +
    `${grammars.searchCutShort}.`,
);
for (const { method, falseProofs } of [...tallies, ...planted]) {
  if (falseProofs.length === 0) continue;
  console.error(`\nFalse proof by ${method.name}. ${falseProofs[0]}`);
  Deno.exitCode = 1;
}
