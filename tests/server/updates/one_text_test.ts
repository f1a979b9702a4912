import assert from "node:assert/strict";
import { CLOSE } from "../../../server/protocol.ts";
import { call, connect, createRoom, until } from "../../support/client.ts";
import { type RawStruct, rawUpdate } from "../../support/raw_updates.ts";
import { intercept, sharedNode, startNode } from "../nodes.ts";
import { refusalOf } from "./sockets.ts";

const node = sharedNode();

Deno.test("text between characters that were never neighbours is refused whole", async (t) => {
  const room = await createRoom(node.url, { grammar: "S -> a😀 | b", strings: ["ab"] });
  using bystander = await connect(node.url, room);
  const { text, doc } = bystander;
  const [starter] = doc.store.clients.keys();
  const between = (left: number, right: number): RawStruct => ({
    text: "x",
    origin: [starter, left],
    rightOrigin: [starter, right],
  });
  const cases = {
    "one character as both origins": [between(5, 5)],
    "origins in reverse": [between(9, 2)],
    "origins apart": [between(2, 9)],
    "an origin in each field": [between(11, 12)],
    "after a sound item that cuts a surrogate pair": [between(6, 7), between(5, 5)],
    "past the left origin's own right origin": [
      { text: "pq" },
      { text: "x", origin: [7, 0], rightOrigin: [7, 1] },
      { text: "y", origin: [7, 2], rightOrigin: [starter, 0] },
    ] as RawStruct[],
    "an origin in no text": [{ gc: 1 }, { text: "x", origin: [7, 0] } as RawStruct],
  };
  for (const [name, structs] of Object.entries(cases)) {
    await t.step(name, async () => {
      const closed = await refusalOf(node.url, room, rawUpdate([{ id: [7, 0], structs }]));
      assert.equal(closed?.code, CLOSE.badMessage);
      assert.match(closed!.reason, /never neighbours/);
      using newcomer = await connect(node.url, room);
      assert.deepEqual([newcomer.text, bystander.text], [text, text]);
    });
  }
});

Deno.test("two nodes that take different text under one id end with the log's", async () => {
  await using other = await startNode({ store: node.store });
  const urls = [node.url, other.url];
  const room = await createRoom(node.url);
  using first = await connect(node.url, room);
  using second = await connect(other.url, room);
  const gate = Promise.withResolvers<void>();
  using _slow = intercept(node.store.log, "append", (append) => async (...args) => {
    await gate.promise;
    return append(...args);
  });
  const sending = urls.map((url, index) =>
    refusalOf(url, room, rawUpdate([{ id: [7, 0], structs: [{ text: `S -> ${index}` }] }]))
  );
  await until(() => first.text.grammar === "S -> 0" && second.text.grammar === "S -> 1");
  gate.resolve();
  await Promise.all(sending);
  await until(() => first.text.grammar === second.text.grammar);
  for (const url of urls) {
    const { body } = await call(url, `GET /api/rooms/${room.id}`, { key: room.viewKey });
    assert.equal(body.grammar, first.text.grammar);
  }
  assert.match(first.text.grammar, /^S -> [01]$/);
});
