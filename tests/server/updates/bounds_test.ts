import assert from "node:assert/strict";
import * as Y from "yjs";
import { CLOSE } from "../../../server/protocol.ts";
import { presenceMessage, syncMessage } from "../../../server/rooms/wire.ts";
import { call, connect, createRoom, until } from "../../support/client.ts";
import { crowdUpdate, type RawDeletion, rawUpdate } from "../../support/raw_updates.ts";
import { sharedNode, startNode } from "../nodes.ts";
import { editSocket, refusalOf } from "./sockets.ts";

const node = sharedNode({ timing: { heartbeatMs: 60_000, idleMs: 60_000 } });

const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

/** So many pieces of one client, each typed before the last. */
function backwards(client: number, count: number): Uint8Array {
  const structs = times(count, (at) => ({
    text: 1,
    rightOrigin: at > 0 ? [client, at - 1] as [number, number] : undefined,
  }));
  return rawUpdate([{ id: [client, 0], structs }]);
}

function assertOverLimit(closed: { code: number; reason: string } | null, reason: RegExp): void {
  assert.equal(closed?.code, CLOSE.overLimit);
  assert.match(closed!.reason, reason);
}

/** On a node that has to load it. */
async function assertReadable(room, grammar: string): Promise<void> {
  await using other = await startNode({ store: node.store });
  using reader = await connect(other.url, room);
  await until(() => reader.isSaved);
  const { body } = await call(other.url, `GET /api/rooms/${room.id}`, { key: room.viewKey });
  assert.deepEqual([reader.text.grammar, body.grammar], [grammar, grammar]);
}

Deno.test("an update of 40,000 clients with gaps is refused by name", async () => {
  const room = await createRoom(node.url, { grammar: "S -> a" });
  const closed = await refusalOf(node.url, room, crowdUpdate(40_000, 5, { text: 1 }));
  assertOverLimit(closed, /at most 20,000 Yjs clients/);
});

Deno.test("a room at its limit of clients is read by anyone, and edited by those it has", async () => {
  const room = await createRoom(node.url, { grammar: "S -> a" });
  using member = await connect(node.url, room);
  member.grammar.insert(6, "b");
  await until(() => member.isSaved);
  assert.equal(await refusalOf(node.url, room, crowdUpdate(19_998, 0, { text: 1 })), null);
  using late = await connect(node.url, room);
  late.grammar.insert(0, "#");
  assertOverLimit(await until(() => late.refusal), /20,000 Yjs clients. Copy the text/);
  member.grammar.insert(7, "c");
  await until(() => member.isSaved);
  await assertReadable(room, "S -> abc");
});

Deno.test("a room at its limit of pieces takes no more, by insertion or by cutting", async () => {
  const room = await createRoom(node.url, { grammar: "S -> a" });
  const cuttable = rawUpdate([{ id: [1, 0], structs: [{ text: "abc", field: "strings" }] }]);
  assert.equal(await refusalOf(node.url, room, cuttable, backwards(2, 199_998)), null);
  for (const update of [backwards(3, 1), rawUpdate([], [[1, 1, 1]])]) {
    assertOverLimit(await refusalOf(node.url, room, update), /at most 200,000 pieces/);
  }
  assert.equal(await refusalOf(node.url, room, rawUpdate([], [[1, 0, 3]])), null);
  await assertReadable(room, "S -> a");
});

Deno.test("an update that takes too long to merge is refused, and leaves no trace", async () => {
  const cases = {
    "rivals for one gap": [
      crowdUpdate(3000, 0, { text: "a" }),
      crowdUpdate(3000, 0, { text: "b" }, 3001),
    ],
    "cuts": [
      rawUpdate([{ id: [1, 0], structs: [{ text: "a".repeat(200_000) }] }]),
      rawUpdate([], times(60_000, (at): RawDeletion => [1, 2 * at, 1])),
    ],
  };
  for (const [name, [first, second]] of Object.entries(cases)) {
    const room = await createRoom(node.url);
    assert.equal(await refusalOf(node.url, room, first), null, name);
    using before = await connect(node.url, room, { subscribe: false });
    assertOverLimit(await refusalOf(node.url, room, second), /at most 3,000,000 steps/);
    using after = await connect(node.url, room, { subscribe: false });
    assert.deepEqual(Y.encodeStateAsUpdate(after.doc), Y.encodeStateAsUpdate(before.doc), name);
  }
});

Deno.test("long lists in any message are refused by name", async () => {
  const room = await createRoom(node.url);
  const stateVector = Y.encodeStateVector(new Map(times(40_001, (client) => [client, 1])));
  const cases: [Uint8Array, RegExp][] = [
    [syncMessage("stateVector", stateVector), /20,000 Yjs clients/],
    [syncMessage("update", rawUpdate([], times(200_001, () => [1, 0, 1]))), /200,000 pieces/],
    [presenceMessage(times(10_001, (client) => [client, 1, "{}"])), /name at most 10,000/],
  ];
  for (const [message, reason] of cases) {
    using socket = editSocket(node.url, room);
    await socket.send(message);
    assertOverLimit(await until(() => socket.closed), reason);
  }
});
