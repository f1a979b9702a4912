import assert from "node:assert/strict";
import * as Y from "yjs";
import { localFanout } from "../../../server/fanout/local_fanout.ts";
import { presenceMessage, syncMessage } from "../../../server/rooms/wire.ts";
import { connect, createRoom, metric, until } from "../../support/client.ts";
import { rawUpdate } from "../../support/raw_updates.ts";
import { startServer } from "../../support/server.ts";
import { intercept, startNode } from "../nodes.ts";
import { editSocket, refusalOf } from "./sockets.ts";

/** So many keystrokes of one client, each before the last, so that none joins another. */
function keystrokes(client: number, count: number): Uint8Array[] {
  return Array.from({ length: count }, (_, at) => {
    const rightOrigin = at > 0 ? [client, at - 1] as [number, number] : undefined;
    const structs = [{ text: "a", rightOrigin, field: "strings" }];
    return rawUpdate([{ id: [client, at], structs }]);
  });
}

Deno.test("an edit is saved while short requests for long answers flood other rooms", async () => {
  await using server = await startServer();
  const { url } = server;
  const quiet = await createRoom(url);
  using author = await connect(url, quiet);
  using stack = new DisposableStack();
  const [pieces, asked] = [20_000, 1000];
  const structs = Array.from({ length: pieces }, (_, at) => ({
    text: 1,
    rightOrigin: at > 0 ? [1, at - 1] as [number, number] : undefined,
  }));
  const sockets = [];
  for (let rooms = 0; rooms < 3; rooms++) {
    const room = await createRoom(url);
    await refusalOf(url, room, rawUpdate([{ id: [1, 0], structs }]));
    sockets.push(stack.use(editSocket(url, room)), stack.use(editSocket(url, room)));
  }
  await until(() => sockets.every(({ received }) => received.length > 0));
  // Each answer is short, but lists the deletions, for which the server passes every piece.
  const request = syncMessage("stateVector", Y.encodeStateVector(new Map([[1, pieces]])));
  await Promise.all(sockets.map((socket) => socket.send(...Array(asked).fill(request))));
  const answers = () => sockets.map(({ received }) => received.length - 1);
  await until(() => answers().some((count) => count > 0));

  author.grammar.insert(0, "S -> a");
  await until(() => author.isSaved);
  assert.ok(Math.max(...answers()) < asked, `${answers()}`);
  await until(() => answers().every((count) => count >= asked));
});

Deno.test("a burst of keystrokes is all saved, even if its socket closes at once", async () => {
  await using node = await startNode();
  const room = await createRoom(node.url);
  {
    using socket = editSocket(node.url, room);
    await until(() => socket.received.length > 0);
    await socket.send(...keystrokes(1, 3000).map((update) => syncMessage("update", update)));
  }
  await until(async () => await metric(node.url, "updates_total") === 3000);
  await until(async () => await metric(node.url, "rooms_loaded") === 0);
  using reader = await connect(node.url, room, { subscribe: false });
  assert.equal(reader.strings.length, 3000);
});

Deno.test("a log is compacted even if an edit is waiting at every commit", async () => {
  await using node = await startNode();
  const room = await createRoom(node.url);
  using author = await connect(node.url, room, { subscribe: false });
  let firstEntry = 1;
  using _busy = intercept(node.store.log, "append", (append) => async (id, ...rest) => {
    firstEntry = (await node.store.log.read(id, 0))[0].sequence;
    if (firstEntry === 1) {
      const taken = await metric(node.url, "updates_total");
      author.strings.insert(0, "a".repeat(100_000));
      author.strings.delete(0, 100_000);
      await until(async () => await metric(node.url, "updates_total") >= taken + 2);
    }
    return append(id, ...rest);
  });
  author.grammar.insert(0, "S -> a");
  await until(() => firstEntry > 1);
});

Deno.test("while the store fails, a room holds only so much; the rest comes later", async () => {
  await using node = await startNode();
  const room = await createRoom(node.url);
  using author = await connect(node.url, room);
  {
    using _broken = intercept(
      node.store.log,
      "append",
      () => () => Promise.reject(new Error("I/O")),
    );
    const closed = new Promise((resolve) => author.provider.once("connection-close", resolve));
    for (let round = 0; round < 18; round++) {
      author.strings.insert(0, "#".repeat(2 ** 20));
      author.strings.delete(0, 2 ** 20);
    }
    author.grammar.insert(0, "S -> a");
    assert.deepEqual(await closed.then(({ code, reason }) => ({ code, reason })), {
      code: 1013,
      reason: "Too many edits are waiting to be saved.",
    });
  }
  await until(() => author.isSaved);
  using reader = await connect(node.url, room);
  assert.deepEqual(reader.text, { grammar: "S -> a", strings: "" });
});

Deno.test("a crowd's presence is not shared with other nodes at each move of one cursor", async () => {
  const fanout = localFanout();
  await using node = await startNode({ fanout, timing: { tickMs: 600_000 } });
  const room = await createRoom(node.url);
  const shared: { at: number; hint: string }[] = [];
  fanout.subscribe(`room:${room.id}`, (hint) => shared.push({ at: performance.now(), hint }));
  using stack = new DisposableStack();
  const sockets = Array.from({ length: 100 }, () => stack.use(editSocket(node.url, room)));
  const move = (client: number, clock: number) =>
    sockets[client].send(presenceMessage([[client, clock, `{"${clock}":"${"x".repeat(4000)}"}`]]));
  await Promise.all(sockets.map((_, client) => move(client, 1)));
  await until(() => shared.some(({ hint }) => hint.includes("[0,1,")));
  fanout.publish(`room:${room.id}`, `another {"type":"present","editors":[],"watchers":1}`);
  await until(() => shared.some(({ hint }) => hint.length > 400_000));
  const last = shared.at(-1)!;
  await move(0, 77);
  const next = await until(() => shared.find(({ hint }) => hint.includes(`[0,77,`)));
  // The wait is 400 ms, which a busy machine only lengthens.
  assert.ok(next.at - last.at > 200, `${next.at - last.at} ms`);
});
