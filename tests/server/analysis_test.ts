import assert from "node:assert/strict";
import { analyze } from "../../core/analysis/analyze.ts";
import { betterComparison, betterVerdict } from "../../server/analysis/findings.ts";
import { fingerprint } from "../../server/protocol.ts";
import { call, connect, createRoom, metric, until } from "../support/client.ts";
import { intercept, sharedNode, startNode } from "./nodes.ts";
import { undecidable } from "./undecidable.ts";

const node = sharedNode({ timing: { versionPauseMs: 600_000 } });

const EXPRESSIONS = "E -> E + E | E * E | id";

const jobs = (lane: string) => metric(node.url, `analysis_jobs_total{lane="${lane}"}`);

/** Starts a node, and collects the ids of its analysis processes from its log. */
async function observedNode(stuckMs: number) {
  const processes: { lane: string; pid: number }[] = [];
  const stack = new AsyncDisposableStack();
  stack.use(intercept(console, "error", () => (line) => {
    if (line.includes("analysis_process_started")) processes.push(JSON.parse(line));
  }));
  const { url } = stack.use(await startNode({ timing: { stuckMs, versionPauseMs: 600_000 } }));
  return {
    url,
    pids: (lane: string) => processes.filter((each) => each.lane === lane).map(({ pid }) => pid),
    [Symbol.asyncDispose]: () => stack.disposeAsync(),
  };
}

Deno.test("the API gives the engine's own report, for an unreadable grammar too", async () => {
  for (const grammar of [EXPRESSIONS, "E -> id + E | id", "no grammar"]) {
    const strings = ["id + id * id", "id +", "?"];
    const { status, body } = await call(node.url, "POST /api/analyze", {
      body: { grammar, strings },
    });
    assert.equal(status, 200);
    assert.deepEqual(body, JSON.parse(JSON.stringify(analyze(grammar, strings))));
  }
});

Deno.test("the API keeps to a maximum length", async () => {
  const request = { grammar: undecidable("z"), maxLength: 4 };
  const { body } = await call(node.url, "POST /api/analyze", { body: request });
  assert.deepEqual(body.verdict, { kind: "unknown", clearUpTo: 4 });
});

Deno.test("a very deep pair of trees reaches the caller", async () => {
  const chain = Array.from({ length: 4900 }, (_, n) => `A${n} -> A${n + 1}`);
  const grammar = ["S -> A0 | a", ...chain, "A4900 -> a"].join("\n");
  const { body } = await call(node.url, "POST /api/analyze", {
    body: { grammar, strings: ["?"], budgetMs: 30_000 },
  });
  assert.deepEqual(body.verdict.witness, ["a"]);
});

Deno.test("each change is analysed for all, and a burst collapses into few jobs", async () => {
  const room = await createRoom(node.url, { grammar: "E -> id", strings: ["id + id * id"] });
  using author = await connect(node.url, room);
  using watcher = await connect(node.url, room, { key: room.viewKey });
  assert.equal((await watcher.analysed()).report.verdict?.kind, "unambiguous");
  author.setGrammar(`${EXPRESSIONS} // `);
  for (let count = 0; count < 300; count++) author.grammar.insert(author.grammar.length, "x");
  await until(() => fingerprint(watcher.text) === fingerprint(author.text));
  for (const client of [author, watcher]) {
    const { report } = await client.analysed();
    assert.deepEqual([report.strings[0].trees, report.verdict?.kind], ["2", "ambiguous"]);
  }
  assert.ok(watcher.heard("analysis").length < 150);
});

Deno.test("a room's report follows a change of precedence alone", async () => {
  const room = await createRoom(node.url, { grammar: `%left +\n${EXPRESSIONS}` });
  using author = await connect(node.url, room);
  const { precedence } = (await author.analysed()).report;
  assert.deepEqual([precedence?.settled, precedence?.unsettled, precedence?.witness?.length], [
    1,
    3,
    5,
  ]);
  author.grammar.insert(0, "%left *\n");
  assert.deepEqual((await author.analysed()).report.precedence, { settled: 4, unsettled: 0 });
});

Deno.test("rooms share one search, and a comment or a string restarts none", async () => {
  const rooms = await Promise.all(
    [1, 2].map(() => createRoom(node.url, { grammar: undecidable("p") })),
  );
  using first = await connect(node.url, rooms[0]);
  const { verdict } = (await first.analysed()).report;
  assert.equal(verdict?.kind, "unknown");
  assert.ok(first.heard("analysis")[0].analysis.searching && first.heard("progress").length > 0);

  using second = await connect(node.url, rooms[1]);
  await second.analysed("quick");
  second.grammar.insert(0, "# a comment\n");
  await second.analysed("quick");
  second.strings.insert(0, "x x");
  await second.analysed("quick");
  for (const { analysis } of second.heard("analysis")) {
    assert.deepEqual([analysis.searching, analysis.report.verdict], [false, verdict]);
  }
});

Deno.test("a longer search is dropped when the grammar changes", async () => {
  const room = await createRoom(node.url, { grammar: undecidable("p") });
  using client = await connect(node.url, room);
  await client.analysed();
  const before = await jobs("long");
  client.send({ type: "searchLonger" });
  await until(async () => client.analysis?.searching && await jobs("long") > before + 1);
  client.setGrammar(EXPRESSIONS);
  await client.analysed();
  // The lane would be busy with the old search for 30 s, and this one would then share it.
  const body = { grammar: undecidable("q"), budgetMs: 2001, maxLength: 2 };
  await call(node.url, "POST /api/analyze", { body });
  const after = await jobs("long");
  await call(node.url, "POST /api/analyze", { body: { grammar: undecidable("r"), budgetMs: 400 } });
  assert.ok(await jobs("long") <= after + 1, "at most the message that drops a search");
});

Deno.test("strings too slow for a quick pass are counted later", async () => {
  const strings = Array.from({ length: 3 }, (_, index) => "a".repeat(150 + index));
  const before = await jobs("long");
  const body = { grammar: "S -> S S | a", strings, budgetMs: 30_000 };
  const { body: report } = await call(node.url, "POST /api/analyze", { body });
  assert.ok(await jobs("long") > before);
  const catalan = (n: bigint): bigint => n === 0n ? 1n : catalan(n - 1n) * (4n * n - 2n) / (n + 1n);
  assert.equal(report.strings[2].trees, `${catalan(151n)}`);
});

Deno.test("a quick pass waits for neither a deep pass nor a heavy grammar", async () => {
  await using observed = await observedNode(600_000);
  const { url } = observed;
  const large = Array.from({ length: 400 }, (_, n) => `A${n} -> a A${n + 1} | b`).join("\n");
  using heavy = await connect(url, await createRoom(url, { grammar: large }));
  await heavy.analysed("quick");
  for (const pid of [...observed.pids("heavy"), ...observed.pids("deep")]) {
    Deno.kill(pid, "SIGSTOP");
  }
  heavy.grammar.insert(0, "S -> A0\n");
  await until(() => heavy.isSaved);
  // On a loaded machine any one pass may overrun, and be sent to the stopped lane.
  await until(async () => {
    using light = await connect(url, await createRoom(url, { grammar: "S -> a" }));
    await until(() => light.isSaved);
    return light.analysis?.report.grammar;
  });
  assert.notEqual(heavy.analysis?.fingerprint, fingerprint(heavy.text));
});

Deno.test("a stuck process is replaced, and its room is told", async () => {
  await using observed = await observedNode(1500);
  const { url } = observed;
  for (const pid of observed.pids("quick")) Deno.kill(pid, "SIGSTOP");
  using client = await connect(url, await createRoom(url, { grammar: EXPRESSIONS }));
  const failure = await until(() => client.heard("analysisFailed")[0]);
  assert.match(failure.reason, /stuck/);
  assert.equal(failure.fingerprint, fingerprint(client.text));
  assert.equal((await client.analysed()).report.verdict?.kind, "ambiguous");
});

Deno.test("the API's queue is bounded, and a caller who hangs up frees a place", async () => {
  const hangUp = new AbortController();
  const ask = (name: string) =>
    fetch(`${node.url}/api/analyze`, {
      method: "POST",
      body: JSON.stringify({ grammar: undecidable(name), budgetMs: 30_000 }),
      signal: hangUp.signal,
    }).then((response) => response.json());
  const asked = Array.from({ length: 18 }, (_, index) => ask(`t${index}`));
  assert.equal((await Promise.race(asked)).error.code, "too_many_requests");
  hangUp.abort();
  await Promise.allSettled(asked);
  const body = { grammar: EXPRESSIONS, budgetMs: 30_000 };
  await until(async () => (await call(node.url, "POST /api/analyze", { body })).status === 200);
});

Deno.test("a search that starts afresh never takes back what is known", () => {
  const clear = (clearUpTo: number) => ({ kind: "unknown", clearUpTo } as const);
  const tree = { symbol: "S" };
  const witness = (length: number, shortest: boolean) => ({
    kind: "ambiguous" as const,
    witness: Array(length).fill("a"),
    shortest,
    trees: [tree, tree] as [typeof tree, typeof tree],
  });
  const worstFirst = [clear(-1), clear(3), witness(9, false), witness(5, false), witness(5, true)];
  worstFirst.forEach((better, index) => {
    for (const worse of worstFirst.slice(0, index)) {
      assert.deepEqual([betterVerdict(worse, better), betterVerdict(better, worse)], [
        better,
        better,
      ]);
    }
  });
  const [near, far] = [{ kind: "same", upTo: 2 }, { kind: "same", upTo: 6 }] as const;
  assert.deepEqual([betterComparison(near, far), betterComparison(far, near)], [far, far]);
  const proved = { ...far, proved: true };
  for (const both of [[far, proved], [proved, far]]) {
    assert.equal(betterComparison(...both), proved);
  }
});
