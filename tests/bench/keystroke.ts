// What relaying and saving one keystroke costs the server's main thread, without analysis. Linux only.
import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../core/base/random.ts";
import { connect, createRoom, until } from "../support/client.ts";
import { startServer, threadMs } from "../support/server.ts";

const [ROOMS, WARM_UP, KEYS] = [20, 200, 400];

await using server = await startServer();
using stack = new DisposableStack();
const random = seededRandom(1);
const pairs = await Promise.all(Array.from({ length: ROOMS }, async () => {
  const room = await createRoom(server.url, { grammar: "S -> a S b | ε" });
  const enter = async () => stack.use(await connect(server.url, room, { subscribe: false }));
  return [await enter(), await enter()];
}));

/** Runs of five keys, of which one is a backspace. */
async function type(keys: number): Promise<void> {
  await Promise.all(pairs.map(async ([{ grammar }, partner]) => {
    for (let key = 0, at = 0; key < keys; key++) {
      if (key % 5 === 0) at = random(grammar.length);
      if (key % 5 === 3) grammar.delete(--at, 1);
      else grammar.insert(at++, "a");
      await sleep(random(60));
    }
    await until(() => partner.text.grammar === grammar.toString());
  }));
}

await type(WARM_UP);
const before = threadMs(server);
await type(KEYS);
console.log(`${((threadMs(server) - before) * 1000 / (ROOMS * KEYS)).toFixed(0)} µs a keystroke`);
