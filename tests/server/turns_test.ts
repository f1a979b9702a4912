import assert from "node:assert/strict";
import { Backlog } from "../../server/base/backlog.ts";
import { Turns } from "../../server/base/turns.ts";
import { until } from "../support/client.ts";
import { intercept } from "./nodes.ts";

Deno.test("an address with many rooms gets no more turns than one with a single room", async () => {
  let now = 0;
  using _clock = intercept(performance, "now", () => () => now);
  const [turns, served] = [new Turns(), [] as string[]];
  function* steps(address: string, count: number) {
    for (; count > 0; count--) {
      now += 6;
      served.push(address);
      yield;
    }
  }
  const run = (address: string, id: string, count: number) =>
    turns.run({ address, id }, steps(address, count), false);
  const many = Array.from({ length: 40 }, (_, room) => run("many", `${room}`, 2));
  await Promise.all([...many, run("one", "single", 10)]);
  assert.ok(served.lastIndexOf("one") <= 22, served.join());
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
