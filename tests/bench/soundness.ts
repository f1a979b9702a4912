// Usage: deno task bench:soundness [--equality] [number of grammars]
import { PROOF_METHODS } from "../../core/ambiguity/proofs/methods.ts";
import { SEARCH_LENGTH, tryMethods } from "../core/proofs/trial.ts";
import { equalityIsSound } from "./equality_soundness.ts";

const METHOD_MS = 10;

const given = Deno.args.find((arg) => !arg.startsWith("--"));
const count = Number(given ?? 100_000);
if (!Number.isInteger(count) || count < 1) {
  console.error(`The number of grammars must be a whole number above 0, not "${given}"`);
  Deno.exit(2);
}

if (!equalityIsSound(count)) Deno.exitCode = 1;
if (Deno.args.includes("--equality")) Deno.exit();
console.log();

const began = performance.now();
const { tallies, grammars } = tryMethods(PROOF_METHODS, count, METHOD_MS);
const seconds = Math.round((performance.now() - began) / 1000);

console.log(`| method | proved | over ${METHOD_MS} ms | proved falsely |`);
console.log("| --- | --: | --: | --: |");
for (const { method, proved, outOfBudget, falseProofs } of tallies) {
  console.log(`| ${method.name} | ${proved} | ${outOfBudget} | ${falseProofs.length} |`);
}
console.log(
  `\n${count} grammars in ${seconds} s: ${grammars.ambiguous} ambiguous, ${grammars.proved} ` +
    `proved, ${grammars.open} neither. The search stopped short of ${SEARCH_LENGTH} tokens on ` +
    `${grammars.searchCutShort}.`,
);
for (const { method, falseProofs } of tallies) {
  if (falseProofs.length === 0) continue;
  console.error(`\nFalse proof by ${method.name}. ${falseProofs[0]}`);
  Deno.exitCode = 1;
}
