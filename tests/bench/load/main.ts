import { cpus, loadavg } from "node:os";
import { resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { SCENARIOS } from "./scenarios.ts";

const USAGE = `deno task bench:load [${[...SCENARIOS.keys()].join("|")}]... [options]
  --corpus FOLDER  the .jsonl files that hold g085 and Java.0, for the heavy rooms
  --baseline DIR   a checkout of an earlier release, for the hall that a sheet is held to
  --minutes N      how long each load lasts, up to 60 (0.5; 10 shows whether memory is flat)
  --rooms N        up to 1000 (150)
  --watchers N     up to 999 (500)`;

function refuse(): never {
  console.error(USAGE);
  Deno.exit(2);
}

function amount(text: string, most: number): number {
  return Number(text) > 0 && Number(text) <= most ? Number(text) : refuse();
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: "string" },
    baseline: { type: "string" },
    minutes: { type: "string", default: "0.5" },
    rooms: { type: "string", default: "150" },
    watchers: { type: "string", default: "500" },
  },
});
const settings = {
  corpus: values.corpus && resolve(Deno.env.get("INIT_CWD") ?? "", values.corpus),
  baseline: values.baseline && resolve(Deno.env.get("INIT_CWD") ?? "", values.baseline),
  seconds: amount(values.minutes, 60) * 60,
  rooms: Math.ceil(amount(values.rooms, 1000)),
  watchers: Math.ceil(amount(values.watchers, 999)),
};
const names = positionals.length > 0 ? positionals : [...SCENARIOS.keys()];
const scenarios = names.map((name) => SCENARIOS.get(name) ?? refuse());

// Each y-websocket client listens for the end of the process.
process.setMaxListeners(0);
// Unlike a signal's own way of ending the process, this stops the servers too.
for (const signal of ["SIGINT", "SIGTERM"] as const) {
  Deno.addSignalListener(signal, () => Deno.exit(1));
}

const load = loadavg()[0].toFixed(1);
console.log(`${cpus().length} × ${cpus()[0].model}, load ${load}, Deno ${Deno.version.deno}`);
for (const scenario of scenarios) {
  console.log();
  await scenario(settings);
}
