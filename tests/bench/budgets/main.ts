// deno task bench:budgets [--budget MS] [--command NAME]... [--plain-runtime] [PART_OF_A_NAME]...
// Runs each command on each input in a process of its own, and exits with 1 if any overruns.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { LIMITS, REPORT_BYTES } from "../../../core/base/limits.ts";
import { temporaryFolder } from "../../support/command.ts";
import { INPUTS, TILES } from "./inputs.ts";

const MEASURED = fileURLToPath(new URL("measured.ts", import.meta.url));
/** As the `twintree` command starts. A program that uses the library may have a plain runtime. */
const AS_LAUNCHED = "--v8-flags=--max-semi-space-size=4,--heap-growing-percent=30";
const MOST_MEBIBYTES = 512;

const { values: flags, positionals: wanted } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    budget: { type: "string", default: String(LIMITS.defaultBudgetMs) },
    "plain-runtime": { type: "boolean" },
    command: { type: "string", multiple: true },
  },
});
await using folder = await temporaryFolder();
const [grammar, other, strings, usageFile] = ["grammar", "other", "strings", "usage"]
  .map((name) => `${folder.path}/${name}`);
const runtimeFlags = flags["plain-runtime"] ? [] : [AS_LAUNCHED];
const budget = ["--budget", flags.budget];
const COMMANDS = {
  check: ["check", grammar, "--strings", strings, ...budget],
  json: ["check", grammar, "--strings", strings, "--json", ...budget],
  same: ["compare", grammar, grammar, ...budget],
  differ: ["compare", grammar, other, ...budget],
  cnf: ["convert", grammar, "--to", "cnf"],
  gnf: ["convert", grammar, "--to", "gnf"],
};

let overruns = 0;
async function measure(name: string, command: string, args: string[]) {
  if (flags.command && !flags.command.includes(command)) return;
  const budgetMs = args[0] === "convert" ? LIMITS.longestBudgetMs : Number(flags.budget);
  await Deno.writeTextFile(usageFile, "{}");
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", ...runtimeFlags, MEASURED, ...args],
    env: { USAGE_FILE: usageFile },
    signal: AbortSignal.timeout(10 * budgetMs + 10_000),
  }).output();
  const { processorMs = NaN, mebibytes = NaN } = JSON.parse(
    await Deno.readTextFile(usageFile),
  );
  const outputBytes = stdout.length + stderr.length;
  const hasCrashed = /^\s+at /m.test(new TextDecoder().decode(stderr));
  const holds = processorMs <= 2 * budgetMs && mebibytes <= MOST_MEBIBYTES && !hasCrashed &&
    outputBytes <= REPORT_BYTES.whole;
  if (!holds) overruns++;
  if (hasCrashed) console.error(new TextDecoder().decode(stderr.subarray(-2000)));
  console.log(
    `${name.padEnd(28)}${command.padEnd(7)}exit ${code}`,
    `${(processorMs / budgetMs).toFixed(2).padStart(6)} budgets`,
    `${mebibytes.toFixed(0).padStart(5)} MiB`,
    `${(outputBytes / 1024).toFixed(0).padStart(6)} KiB printed`,
    holds ? "" : hasCrashed ? "CRASHED" : "OVER",
  );
}

const chosen = <T>(all: Record<string, T>) =>
  Object.entries(all).filter(([name]) => !wanted.length || wanted.some((it) => name.includes(it)));

await Deno.writeTextFile(other, "S -> S");
for (const [name, make] of chosen(INPUTS)) {
  const input = make();
  await Deno.writeTextFile(grammar, input.grammar);
  await Deno.writeTextFile(strings, input.strings?.join("\n") ?? "");
  for (const [command, args] of Object.entries(COMMANDS)) await measure(name, command, args);
}
for (const [name, make] of chosen(TILES)) await measure(name, "pcp", ["pcp", ...budget, ...make()]);
console.log(`${overruns} over twice the budget, ${MOST_MEBIBYTES} MiB or the ceiling on output`);
Deno.exitCode = overruns > 0 ? 1 : 0;
