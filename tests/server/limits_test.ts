import assert from "node:assert/strict";
import { once } from "node:events";
import { WebSocket } from "ws";
import { LIMITS } from "../../core/base/limits.ts";
import { CLOSE, WIRE_LIMITS } from "../../server/protocol.ts";
import {
  call,
  connect,
  createRoom,
  metric,
  RawSocket,
  socketUrl,
  until,
} from "../support/client.ts";
import { sharedNode } from "./nodes.ts";

const node = sharedNode({ timing: { heartbeatMs: 60_000 } });

Deno.test("the API refuses each limit by name", async (t) => {
  const cases: [string, unknown, number, RegExp][] = [
    ["/api/rooms", { grammar: "ε".repeat(LIMITS.grammarBytes / 2 + 1) }, 413, /640 KiB/],
    ["/api/rooms", { strings: Array(501).fill("a") }, 413, /500 lines/],
    ["/api/rooms", { title: "x".repeat(121) }, 413, /"title".*120 characters/],
    ["/api/rooms", { grammar: "x".repeat(WIRE_LIMITS.httpBodyBytes) }, 413, /1 MiB/],
    ["/api/analyze", { grammar: "x".repeat(LIMITS.grammarBytes + 1) }, 413, /640 KiB/],
    ["/api/analyze", { grammar: "S -> a", budgetMs: 30_001 }, 400, /"budgetMs".*30000/],
    [
      "/api/classes",
      { title: "t", reference: "x".repeat(LIMITS.grammarBytes + 1) },
      413,
      /640 KiB/,
    ],
  ];
  for (const [path, body, status, message] of cases) {
    await t.step(`${path} ${message.source}`, async () => {
      const answer = await call(node.url, `POST ${path}`, { body });
      assert.equal(answer.status, status);
      assert.match(answer.body.error.message, message);
    });
  }
  await createRoom(node.url, {
    grammar: "ε".repeat(LIMITS.grammarBytes / 2),
    strings: Array(500).fill("a"),
  });
});

Deno.test("a body of unstated length is cut off at the limit", async () => {
  const body = ReadableStream.from(Array(20).fill(new Uint8Array(2 ** 16).fill(32)));
  const response = await fetch(`${node.url}/api/rooms`, { method: "POST", body });
  assert.equal((await response.json()).error.code, "over_limit");
});

Deno.test("the engine's own limits come as diagnostics", async () => {
  const messages = async (grammar: string, strings: string[] = []) => {
    const { body } = await call(node.url, "POST /api/analyze", { body: { grammar, strings } });
    return JSON.stringify(body.diagnostics);
  };
  const rules = Array.from({ length: LIMITS.rules + 1 }, (_, index) => `S -> a b${index}`);
  assert.match(await messages(rules.join("\n")), /10,000/);
  assert.match(await messages("S -> a S | ε", ["a ".repeat(501)]), /500/);
});

Deno.test("an edit past a text limit is refused, and the room keeps its text", async () => {
  const cases = [
    ["grammar", "x".repeat(LIMITS.grammarBytes - 5), /640 KiB/],
    ["strings", "a\n".repeat(500), /500 lines/],
  ] as const;
  for (const [field, text, reason] of cases) {
    const room = await createRoom(node.url, { grammar: "S -> a", strings: ["a"] });
    using client = await connect(node.url, room, { subscribe: false });
    client[field].insert(0, text);
    const refusal = await until(() => client.refusal);
    assert.equal(refusal.code, CLOSE.overLimit);
    assert.match(refusal.reason, reason);
    using next = await connect(node.url, room);
    assert.deepEqual(next.text, { grammar: "S -> a", strings: "a" });
  }
});

Deno.test("edits that cross a limit only together are both kept, and can be undone", async () => {
  for (const isOffline of [false, true]) {
    const room = await createRoom(node.url);
    using first = await connect(node.url, room);
    using second = await connect(node.url, room);
    if (isOffline) second.provider.disconnect();
    first.grammar.insert(0, "a".repeat(200_000));
    second.grammar.insert(0, "b".repeat(200_000));
    second.provider.connect();
    await until(() =>
      [first, second].every((each) => each.isSaved && each.grammar.length === 400_000)
    );
    using late = await connect(node.url, room);
    late.grammar.delete(0, 1);
    late.grammar.delete(0, 399_990);
    await until(() => first.grammar.length === 9 && late.isSaved);
  }
});

Deno.test("a room stops growing at its limit, and deleting still works", async () => {
  const room = await createRoom(node.url);
  using client = await connect(node.url, room, { subscribe: false });
  for (let round = 0; round < 3; round++) client.strings.insert(0, "x".repeat(1.5 * 2 ** 20));
  assert.match((await until(() => client.refusal)).reason, /room may hold at most 4 MiB/);
  using next = await connect(node.url, room, { subscribe: false });
  assert.equal(next.strings.length, 3 * 2 ** 20);
  next.strings.delete(1, 3 * 2 ** 20 - 1);
  using last = await connect(node.url, room, { subscribe: false });
  await until(() => last.strings.length === 1);
});

Deno.test("an oversized message is refused for good", async () => {
  const room = await createRoom(node.url);
  using socket = new RawSocket(node.url, `/sync/${room.id}?key=${room.editKey}`);
  await socket.send(new Uint8Array(WIRE_LIMITS.messageBytes + 1));
  assert.deepEqual(await until(() => socket.closed), {
    code: CLOSE.overLimit,
    reason: "A message may hold at most 4 MiB.",
  });
});

Deno.test("a reader that does not read is dropped", async () => {
  const room = await createRoom(node.url, { grammar: "x".repeat(250_000) });
  const slow = new WebSocket(socketUrl(node.url, `/sync/${room.id}?key=${room.viewKey}`));
  slow.on("error", () => {});
  await once(slow, "open");
  slow.pause();
  await until(async () => {
    slow.send(Uint8Array.of(0, 0, 1, 0));
    return await metric(node.url, 'sockets_dropped_total{cause="slow"}') === 1;
  });
  slow.terminate();
});

Deno.test("a room takes 1,000 sockets and no more", async () => {
  const room = await createRoom(node.url);
  using stack = new DisposableStack();
  const open = () => stack.use(new RawSocket(node.url, `/sync/${room.id}?key=${room.viewKey}`));
  for (let count = 0; count < WIRE_LIMITS.socketsInRoom; count += 100) {
    const sockets = Array.from({ length: 100 }, open);
    await until(() => sockets.every(({ received }) => received.length > 0));
  }
  const extra = open();
  assert.match((await until(() => extra.closed)).reason, /at most 1000/);
});
