import assert from "node:assert/strict";
import { grade } from "../../core/mod.ts";
import { Crowd } from "../../server/analysis/crowd.ts";
import { openLanes } from "../../server/analysis/lanes.ts";
import { LiveAnalysis } from "../../server/analysis/live_analysis.ts";
import { Metrics } from "../../server/base/metrics.ts";
import { fingerprint } from "../../server/protocol.ts";
import { connect, createClass, joinClass, until } from "../support/client.ts";
import { gradeOf } from "./grades.ts";
import { intercept, startNode } from "./nodes.ts";
import { undecidable } from "./undecidable.ts";

function crowdOf(rooms: number, passMs: number, processes = 1, now = () => 0) {
  const crowd = new Crowd(processes, now);
  for (let pass = 0; pass < 5000; pass++) crowd.passTook(passMs, 0);
  for (let key = 0; key < 4 * rooms; key++) crowd.typedIn(`${key % rooms}`);
  return crowd;
}

Deno.test("the rest between passes grows with the rooms and their cost, up to a bound", () => {
  const rest = (rooms, passMs, processes?) => Math.round(crowdOf(rooms, passMs, processes).restMs);
  assert.equal(rest(25, 50), 0);
  assert.deepEqual([rest(50, 1), rest(100, 1), rest(100, 2)], [200, 400, 800]);
  assert.equal(rest(100, 2, 2), 400);
  assert.equal(rest(1000, 20), 1500);
});

Deno.test("grades wait for a longer pause while passes lag, and never for ever", () => {
  const pauses = [0, 1000, 60_000].map((lagMs) => {
    const crowd = crowdOf(100, 1);
    for (let pass = 0; pass < 5000; pass++) crowd.passTook(1, lagMs);
    return Math.round(crowd.pauseMs);
  });
  assert.deepEqual(pauses, [600, 2600, 5000]);
});

Deno.test("a crowd that stops typing is gone within two seconds", () => {
  let now = 0;
  const crowd = crowdOf(100, 1, 1, () => now);
  const sizes = [999, 1001, 2002].map((time) => (now = time, crowd.isLarge));
  assert.deepEqual(sizes, [true, true, false]);
  assert.equal(crowd.searchPauseMs, 0);
});

Deno.test("a resting room's next pass takes its newest text, and only that", async () => {
  const lanes = openLanes(new Metrics(), 60_000, 1);
  await using _closing = { [Symbol.asyncDispose]: async () => void await lanes.close() };
  Object.defineProperty(lanes.crowd, "restMs", { value: 600_000 });
  let text = { grammar: "S -> a", strings: "" };
  const told: string[] = [];
  const live = new LiveAnalysis(lanes, {
    input: () => text,
    owner: () => ({ address: "hall", id: "room" }),
    tell: (news) => (news.type === "analysis" && told.push(news.analysis.fingerprint), 0),
  });
  using _stopping = { [Symbol.dispose]: () => live.stop() };
  await live.update();
  const first = text;
  const passes = [];
  for (const grammar of ["S -> b", "S -> c", "S -> d"]) {
    text = { grammar, strings: "" };
    passes.push(live.update());
    await until(() => live.isResting);
  }
  live.hurry();
  await Promise.all(passes);
  assert.deepEqual(told, [first, text].map(fingerprint));
});

Deno.test("with more cores, searches run side by side in processes that start on demand", async () => {
  const started: string[] = [];
  using _log = intercept(console, "error", () => (line) => started.push(JSON.parse(line).lane));
  const lanes = openLanes(new Metrics(), 60_000, 6);
  await using _closing = { [Symbol.asyncDispose]: async () => void await lanes.close() };
  assert.deepEqual(started, ["quick", "quick", "deep"]);
  const heard = [0, 0];
  const leaves = ["p", "q"].map((key, at) => {
    const search = { kind: "verdict", grammar: undecidable(key), budgetMs: 30_000 } as const;
    return lanes.deep.want({ key, search, owner: { address: key, id: key } }, 0, () => heard[at]++);
  });
  await until(() => heard.every((slices) => slices >= 3));
  for (const leave of leaves) leave();
  assert.deepEqual(started, ["quick", "quick", "deep", "deep"]);
});

Deno.test("in a crowd every room's last text is analysed, and graded as it is alone", async () => {
  await using node = await startNode({ cores: 1, timing: { tickMs: 3000, versionPauseMs: 1e6 } });
  const problem = { id: "p", kind: "grammar", reference: "S -> a S b | ε" } as const;
  const links = await createClass(node.url, { problems: [problem] });
  using stack = new DisposableStack();
  const pairs = await Promise.all(Array.from({ length: 30 }, async (_, pair) => {
    const room = await joinClass(node.url, links, `Pair ${pair}`);
    return stack.use(await connect(node.url, room, { sheet: true }));
  }));
  const answers = ["S -> a S b | ε", "S -> a S b | a b", "S -> a S | ε"];
  for (const typed of [4, 6, 8, 10, 12, 20]) {
    pairs.forEach((pair, at) => pair.setGrammar(answers[at % 3].slice(0, typed)));
    await until(() => pairs.every(({ isSaved }) => isSaved));
  }
  const alone = answers.map((grammar) => JSON.parse(JSON.stringify(grade(problem, { grammar }))));
  for (const [at, pair] of pairs.entries()) {
    await until(() => pair.analysis?.fingerprint === fingerprint(pair.text));
    assert.deepEqual(await gradeOf(pair, "p", { grammar: answers[at % 3] }), alone[at % 3]);
  }
});
