#!/usr/bin/env node
// The `twintree` command of the npm package. Node runs it, and it runs the bundle under Deno.
import { spawn } from "node:child_process";
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { permissionsFor } from "./permissions.js";

const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

function fail(error) {
  console.error(
    `twintree: Cannot start Deno: ${error.message.split("\n")[0]}\n` +
      "It comes as an optional dependency, so install again without --omit=optional.",
  );
  process.exit(2);
}

function findDeno() {
  try {
    // This finds the binary even where npm has not let the package's install script run.
    return realpathSync(createRequire(import.meta.url)("deno/install_api.cjs").runInstall());
  } catch (error) {
    fail(error);
  }
}

const args = process.argv.slice(2);
const deno = findDeno();
// Left to itself, V8 sizes its young generation by the machine, and a busy server holds 100 MiB more.
// It also lets the heap grow to four times what is in use, and a long search then passes 512 MiB.
// The server gets more room than a search, as each collection holds up relaying; and it collects on
// its own thread, which costs less in all.
const V8_FLAGS = args[0] === "serve"
  ? "--v8-flags=--max-semi-space-size=16,--heap-growing-percent=100,--single-threaded-gc"
  : "--v8-flags=--max-semi-space-size=4,--heap-growing-percent=30";
const flags = [
  "--no-config",
  "--no-prompt",
  V8_FLAGS,
  ...permissionsFor(args, { deno, dist: DIST }),
];
const child = spawn(deno, ["run", ...flags, join(DIST, "main.js"), ...args], {
  stdio: "inherit",
  env: { ...process.env, DENO_NO_UPDATE_CHECK: "1", DENO_NO_PACKAGE_JSON: "1" },
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
// Passed on as it is, a hang-up would end the server before it has saved.
process.on("SIGHUP", () => child.kill("SIGTERM"));
child.on("error", fail);
child.on("exit", (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
