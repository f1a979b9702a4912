import assert from "node:assert/strict";
import { seededRandom } from "../../core/base/random.ts";
import type { Fanout } from "../../server/fanout/fanout.ts";
import { localFanout } from "../../server/fanout/local_fanout.ts";
import type { Timing } from "../../server/rooms/node.ts";
import { CLOSE } from "../../server/protocol.ts";
import {
  call,
  connect,
  createClass,
  createRoom,
  Feed,
  joinClass,
  until,
} from "../support/client.ts";
import { memoryStore, startNode } from "./nodes.ts";

/** Two nodes on one store. `copies` says how often each message arrives: 0 loses it. */
async function twoNodes(copies: () => number, timing: Partial<Timing> = {}) {
  const stack = new AsyncDisposableStack();
  const store = stack.adopt(await memoryStore(), (store) => store.close());
  const shared = localFanout();
  const reconnected: (() => void)[] = [];
  const fanout: Fanout = {
    ...shared,
    publish(channel, message) {
      for (let copy = copies(); copy > 0; copy--) {
        setTimeout(() => shared.publish(channel, message), (copy - 1) * 10);
      }
    },
    onReconnect: (listener) => void reconnected.push(listener),
  };
  const start = async () => stack.use(await startNode({ store, fanout, timing })).url;
  const [a, b] = await Promise.all([start(), start()]);
  return {
    a,
    b,
    store,
    reconnect: () => reconnected.forEach((listener) => listener()),
    [Symbol.asyncDispose]: () => stack.disposeAsync(),
  };
}

const NO_TICKS = { tickMs: 600_000 };

function lossy(seed: number): () => number {
  const random = seededRandom(seed);
  return () => [0, 0, 1, 1, 2][random(5)];
}

Deno.test("copies converge over a lossy fan-out, while both nodes compact", async () => {
  await using nodes = await twoNodes(lossy(1));
  const room = await createRoom(nodes.a, { grammar: "S -> a" });
  using first = await connect(nodes.a, room);
  using second = await connect(nodes.b, room);
  const random = seededRandom(2);
  for (let round = 0; round < 40; round++) {
    for (const client of [first, second]) {
      client.grammar.insert(random(client.grammar.length + 1), `${round} `);
      client.grammar.delete(random(client.grammar.length), 1);
      client.strings.insert(0, "#".repeat(40_000));
      client.strings.delete(0, 40_000);
    }
    await until(() => first.isSaved && second.isSaved);
  }
  await until(() => first.text.grammar === second.text.grammar);
  assert.ok((await nodes.store.log.read(room.id, 0))[0].sequence > 1);
  await using third = await startNode({ store: nodes.store });
  using fresh = await connect(third.url, room);
  assert.equal(fresh.text.grammar, first.text.grammar);
});

Deno.test("a node catches up after a gap, and after its link is back", async () => {
  let copies = 0;
  await using nodes = await twoNodes(() => copies, NO_TICKS);
  const room = await createRoom(nodes.a);
  using author = await connect(nodes.a, room);
  using reader = await connect(nodes.b, room);
  async function type(text: string, delivered: number) {
    copies = delivered;
    author.grammar.insert(author.grammar.length, text);
    await until(() => author.isSaved);
  }
  await type("lost ", 0);
  await type("heard ", 1);
  await until(() => reader.text.grammar === "lost heard ");
  await type("lost", 0);
  assert.equal(reader.text.grammar, "lost heard ");
  nodes.reconnect();
  await until(() => reader.text.grammar === "lost heard lost");
});

for (
  const [name, copies, timing] of [["hints alone", () => 1, NO_TICKS], [
    "lossy hints",
    lossy(3),
    {},
  ]] as const
) {
  Deno.test(`a lesson crosses nodes by ${name}`, async () => {
    await using nodes = await twoNodes(copies, timing);
    const { a, b } = nodes;
    const links = await createClass(a, { grammar: "S -> a" });
    const room = await joinClass(a, links, "One");
    const key = links.staffKey;
    using first = await connect(a, room, { name: "One" });
    using second = await connect(b, room, { name: "Two" });
    using viewer = await connect(b, room, { key: room.viewKey });
    using feed = new Feed(b, links);
    await until(() => first.others.join() === "Two" && second.others.join() === "One");
    await until(() => first.watchers === 1 && feed.card(room.id)?.present.length === 2);

    first.grammar.insert(6, " | S S");
    await until(() => feed.card(room.id)?.verdict?.kind === "ambiguous");
    await until(() => second.analysis?.report.verdict?.kind === "ambiguous");
    await until(async () => (await nodes.store.versions.list(room.id)).length === 2);

    await call(a, `PUT /api/rooms/${room.id}/hand`, { key, body: { raised: true } });
    await until(() => feed.card(room.id)?.handRaisedAt && second.room?.class?.handRaised);
    await call(a, `PATCH /api/classes/${links.id}`, {
      key,
      body: { frozen: true, announcement: "Stop" },
    });
    await until(() => feed.class?.frozen && second.room?.class?.announcement?.text === "Stop");
    await call(a, `POST /api/rooms/${room.id}/keys`, { key, body: { key: "view" } });
    await until(() => viewer.refusal?.code === CLOSE.wrongKey && first.watchers === 0);
    assert.equal((await nodes.store.versions.list(room.id)).length, 2);
    await call(a, `DELETE /api/classes/${links.id}`, { key });
    await until(() =>
      second.refusal?.code === CLOSE.notFound && feed.closed?.code === CLOSE.notFound
    );
  });
}

Deno.test("the people on a node that falls silent are forgotten", async () => {
  let copies = 1;
  await using nodes = await twoNodes(() => copies);
  const links = await createClass(nodes.a);
  const room = await joinClass(nodes.a, links, "One");
  using survivor = await connect(nodes.a, room, { name: "One" });
  using _editor = await connect(nodes.b, room, { name: "Two" });
  using _viewer = await connect(nodes.b, room, { key: room.viewKey });
  using feed = new Feed(nodes.a, links);
  const seen = () =>
    [survivor.others, survivor.watchers, feed.card(room.id)?.present.sort()].join(" ");
  await until(() => seen() === "Two 1 One,Two");
  copies = 0;
  await until(() => seen() === " 0 One");
});
