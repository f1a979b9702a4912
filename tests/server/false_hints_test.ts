import assert from "node:assert/strict";
import { localFanout } from "../../server/fanout/local_fanout.ts";
import { call, connect, createRoom, until } from "../support/client.ts";
import { startNode } from "./nodes.ts";

Deno.test("a twin that is heard on the channel changes nothing, and loses no edit", async () => {
  const fanout = localFanout();
  await using original = await startNode({ fanout });
  await using twin = await startNode({ fanout });
  const room = await createRoom(original.url, { grammar: "S -> a" });
  const [seed] = await original.store.log.read(room.id, 0);
  await twin.store.rooms.create((await original.store.rooms.get(room.id))!, seed.update);

  using author = await connect(original.url, room);
  using stranger = await connect(twin.url, room);
  for (const [client, text] of [[stranger, " | twin"], [author, " | b"]] as const) {
    client.grammar.insert(6, text);
    await until(() => client.isSaved);
  }
  assert.deepEqual([author.text.grammar, stranger.text.grammar], ["S -> a | b", "S -> a | twin"]);
  await using restarted = await startNode({ store: original.store });
  using newcomer = await connect(restarted.url, room);
  assert.equal(newcomer.text.grammar, "S -> a | b");
});

Deno.test("false and malformed hints leave a room as the store has it", async () => {
  const fanout = localFanout();
  await using node = await startNode({ fanout });
  const room = await createRoom(node.url, { grammar: "S -> a" });
  using author = await connect(node.url, room, { name: "Author" });
  const present = (editors: unknown, watchers: unknown) => ({ type: "present", editors, watchers });
  const hints = [
    { type: "appended", sequence: 2, update: "AAA=" },
    { type: "appended", sequence: 2 ** 40 },
    { type: "changed" },
    present([[7, 1, "{not JSON"]], 0),
    present([], "many"),
    present(null, 0),
    null,
  ];
  for (const [index, hint] of hints.entries()) {
    fanout.publish(`room:${room.id}`, `node${index} ${JSON.stringify(hint)}`);
  }
  author.grammar.insert(6, " | b");
  await until(() => author.isSaved);
  using newcomer = await connect(node.url, room);
  await until(() => newcomer.others.length > 0 && newcomer.watchers !== undefined);
  assert.deepEqual([newcomer.others, newcomer.watchers], [["Author"], 0]);
  const { body } = await call(node.url, `GET /api/rooms/${room.id}`, { key: room.viewKey });
  assert.equal(body.grammar, "S -> a | b");
});
