import assert from "node:assert/strict";
import { Backlog } from "../../server/base/backlog.ts";
import { Turns } from "../../server/base/turns.ts";
import { until } from "../support/client.ts";
import { intercept } from "./nodes.ts";

/** Steps that each keep the thread for this long, and note their name. */
function* busy(served: string[], name: string, steps: number, milliseconds: number) {
  for (let step = 0; step < steps; step++) {
    for (const end = performance.now() + milliseconds; performance.now() < end;);
    served.push(name);
    yield;
  }
}

Deno.test("an address with many rooms gets no more turns than one with a single room", async () => {
  const [turns, served] = [new Turns(), [] as string[]];
  const run = (address: string, id: string, steps: number) =>
    turns.run({ address, id }, busy(served, address, steps, 6), false);
  const many = Array.from({ length: 40 }, (_, room) => run("many", `${room}`, 2));
  await Promise.all([...many, run("one", "single", 2)]);
  assert.ok(served.lastIndexOf("one") < served.lastIndexOf("many"), served.join());
});

Deno.test("short work goes ahead of bulky work from its own address that came first", async () => {
  const [turns, served] = [new Turns(), [] as string[]];
  const run = (id: string, milliseconds: number) =>
    turns.run({ address: "hall", id }, busy(served, id, 1, milliseconds), milliseconds > 0);
  await Promise.all([run("a", 100), run("b", 30), run("c", 30), run("short", 0)]);
  assert.ok(served.indexOf("short") < 3, served.join());
});

Deno.test("a room that was once a little slow does not wait behind bulky work", async () => {
  const [turns, served] = [new Turns(), [] as string[]];
  let skippedMs = 0;
  using _clock = intercept(performance, "now", (now) => () => now.call(performance) + skippedMs);
  const run = (id: string, milliseconds: number, isBulky: boolean, meanwhile = () => {}) => {
    const step = () => {
      skippedMs += milliseconds;
      served.push(id);
      meanwhile();
      return false;
    };
    turns.request({ owner: { address: "hall", id }, isBulky, step });
  };
  run("slow", 30, false);
  run("first", 8000, true, () => {
    run("second", 0, true);
    run("slow", 0, false);
  });
  await until(() => served.length === 4);
  assert.deepEqual(served, ["slow", "first", "slow", "second"]);
});

Deno.test("when readers together are too far behind, the slowest are dropped", () => {
  const dropped: number[] = [];
  const readers = [8, 0, ...Array(63).fill(4), 7, 1].map((mebibytes) => ({
    unsentBytes: mebibytes * 2 ** 20,
    drop: () => void dropped.push(mebibytes),
  }));
  new Backlog(readers).sent(2 ** 25);
  assert.deepEqual(dropped, [7, 8]);
});
