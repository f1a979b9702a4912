import assert from "node:assert/strict";
import { Lane } from "../../web/engine/lane.ts";
import { isSame } from "../../web/engine/plain_data.ts";

const NEVER = 600_000;

function openLane(patience = {}) {
  const workers: Worker[] = [];
  const lane = new Lane(() => {
    workers.push(new Worker(new URL("./lane_worker.ts", import.meta.url), { type: "module" }));
    return workers.at(-1);
  }, { afterCancelMs: NEVER, pastBudgetMs: NEVER, ...patience });

  function ask(name: string, input: unknown, budgetMs = NEVER) {
    const replies = [];
    const [first, last] = [Promise.withResolvers(), Promise.withResolvers()];
    const cancel = lane.ask({ name, input, budgetMs }, (reply) => {
      replies.push(reply);
      first.resolve(reply);
      if (reply.state !== "working") last.resolve(reply);
    });
    return { replies, cancel, first: first.promise, last: last.promise };
  }
  return { ask, workers, [Symbol.dispose]: () => workers.forEach((worker) => worker.terminate()) };
}

Deno.test("a cancelled question is not heard, nor begun if it was still waiting", async () => {
  using lane = openLane();
  const [running, waiting, kept] = ["running", "waiting", "kept"].map((text) =>
    lane.ask("note", text)
  );
  running.cancel();
  waiting.cancel();
  assert.deepEqual(await kept.last, { state: "done", value: ["running", "kept"] });
  assert.deepEqual([running.replies, waiting.replies, lane.workers.length], [[], [], 1]);
});

Deno.test("a question that pauses tells its progress, and lets others take a turn", async () => {
  using lane = openLane();
  const endless = lane.ask("count", Infinity);
  const short = lane.ask("count", 2);
  await short.last;
  endless.cancel();
  assert.deepEqual(short.replies.map(({ value }) => value), [0, 1, 2]);
  const heard = endless.replies.length;
  await lane.ask("echo", null).last;
  assert.ok(heard > 0 && endless.replies.length === heard);
});

Deno.test("each way to fail has its name, and the worker goes on", async () => {
  using lane = openLane();
  assert.deepEqual(await lane.ask("spin", null, 5).last, { state: "outOfTime" });
  assert.deepEqual(await lane.ask("grow", null).last, { state: "tooLarge" });
  assert.match((await lane.ask("crash", {}).last).message, /^TypeError/);
  assert.deepEqual([(await lane.ask("echo", 7n).last).value, lane.workers.length], [7n, 1]);
});

Deno.test("a worker that is stuck is replaced, and a paused question begins again", async () => {
  using lane = openLane({ pastBudgetMs: 0 });
  const paused = lane.ask("count", 3);
  await paused.first;
  assert.deepEqual(await lane.ask("sleep", NEVER, 10).last, { state: "outOfTime" });
  assert.deepEqual([(await paused.last).value, lane.workers.length], [3, 2]);
  assert.equal(paused.replies.filter(({ value }) => value === 0).length, 2);
});

Deno.test("a worker that stays busy with a cancelled question is replaced", async () => {
  using lane = openLane({ afterCancelMs: 10 });
  const slow = lane.ask("sleep", NEVER);
  slow.cancel();
  assert.equal((await lane.ask("echo", "next").last).value, "next");
  assert.deepEqual([slow.replies, lane.workers.length], [[], 2]);
});

Deno.test("a tree deeper than the call stack goes there and back, with its nodes' identity", async () => {
  using lane = openLane();
  const leaf = { symbol: "a" };
  let tree = leaf;
  for (let depth = 0; depth < 20_000; depth++) tree = { symbol: "S", children: [tree] };
  const { value } = await lane.ask("echo", { tree, leaf }).last;
  assert.ok(isSame(value.tree, tree));
  let bottom = value.tree;
  while (bottom.children) bottom = bottom.children[0];
  assert.ok(bottom === value.leaf);
  leaf.symbol = "b";
  assert.ok(!isSame(value.tree, tree));
});

Deno.test("data is the same only if all of it is", () => {
  const make = () => [
    null,
    0,
    1n,
    "1",
    [],
    {},
    [[]],
    { a: 1 },
    { b: 1 },
    new Map([["a", 1]]),
    new Map([["a", 2]]),
    new Map(),
  ];
  for (const [i, a] of make().entries()) {
    for (const [j, b] of make().entries()) assert.equal(isSame(a, b), i === j, `${i} and ${j}`);
  }
});
