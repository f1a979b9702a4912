// The short form by default; `deno task soak [--seed N]` runs the full one.
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { startServer } from "../support/server.ts";
import { fuzzApi } from "./fuzz_api.ts";
import { fuzzSocket } from "./fuzz_socket.ts";
import { soak } from "./soak.ts";

const { full, ...flags } = parseArgs({
  args: Deno.args,
  options: { full: { type: "boolean" }, seed: { type: "string", default: "1" } },
}).values;
const seed = Number(flags.seed);
assert.ok(Number.isInteger(seed), `--seed takes a whole number, not "${flags.seed}".`);
const [kills, sockets, requests] = full ? [50, 5000, 5000] : [3, 200, 200];
const SOCKETS_FOR_A_ROOM = 200;

Deno.test(`copies converge and no saved edit is lost over ${kills} kills`, async () => {
  await using server = await startServer();
  const tally = await soak(server, seed, kills);
  if (full) console.log(tally);
  assert.ok(tally.savedBeforeLastKill > 0 && tally.unsavedAtKills > 0 && tally.linksCut > 0);
});

Deno.test(`damaged messages and odd updates on ${sockets} sockets harm nobody else`, async () => {
  await using server = await startServer();
  // In new rooms each time, as making the messages slows down with all that a room gathers.
  for (let sent = 0; sent < sockets; sent += SOCKETS_FOR_A_ROOM) {
    await fuzzSocket(server, seed * sockets + sent, SOCKETS_FOR_A_ROOM);
  }
});

Deno.test(`${requests} damaged requests are answered or refused, and harm nothing`, async () => {
  await using server = await startServer();
  const statuses = await fuzzApi(server, seed, requests);
  if (full) console.log(statuses);
  assert.ok([200, 201, 400, 403, 404].every((status) => statuses.has(status)));
});
