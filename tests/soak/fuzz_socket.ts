import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { seededRandom } from "../../core/base/random.ts";
import { CLOSE, type RoomLinks, type RoomText } from "../../server/protocol.ts";
import { syncMessage } from "../../server/rooms/wire.ts";
import { existingDataFile } from "../../server/storage/sqlite_store.ts";
import { call, connect, createRoom, RawSocket, until } from "../support/client.ts";
import { rawUpdate } from "../support/raw_updates.ts";
import { type TestServer, threadMs } from "../support/server.ts";
import { damagedMessages, oddMessages } from "./messages.ts";

const GRAMMAR = "S -> a S b | ε";
const SOCKETS_AT_ONCE = 10;
/** Of processor time. Most rounds take less than a tenth of this. */
const LONGEST_ROUND_MS = 2000;

/** Never valid, so the server's close shows that it has dealt with all that came before. */
const LAST_MESSAGE = [0, 99];

async function sendAll(url: string, path: string, messages: (Uint8Array | string)[]) {
  using socket = new RawSocket(url, path);
  await socket.send(...messages, LAST_MESSAGE);
  const { code, reason } = await until(() => socket.closed);
  const isRefusal = code === CLOSE.badMessage || code === CLOSE.overLimit;
  if (isRefusal) return;
  assert.fail(`Closed with ${code} (${reason}) after ${JSON.stringify(messages.map(String))}`);
}

/**
 * Sends damaged messages and odd updates to two rooms, each with an honest client in it. The room
 * entered with its edit key may change, but must have one text: live, for a newcomer, from the log
 * and after compaction. The room entered with its view key must not change at all. A third room
 * must go on saving, and no round of sockets may keep the server's thread for long.
 */
export async function fuzzSocket(server: TestServer, seed: number, sockets: number): Promise<void> {
  const random = seededRandom(seed);
  const { url } = server;
  const start = (): Promise<RoomLinks> => createRoom(url, { grammar: GRAMMAR });
  const [edited, watched, apart] = [await start(), await start(), await start()];
  using editor = await connect(url, edited);
  using bystander = await connect(url, watched);
  using typist = await connect(url, apart);
  const honest = [editor, bystander, typist];
  let drops = 0;
  for (const { provider } of honest) provider.on("connection-close", () => drops++);

  async function assertOneText({ grammar, strings }: RoomText): Promise<void> {
    using newcomer = await connect(url, edited, { subscribe: false });
    assert.deepEqual(newcomer.text, { grammar, strings });
  }

  for (let sent = 0; sent < sockets; sent += SOCKETS_AT_ONCE) {
    const spentBefore = threadMs(server);
    const sending = Array.from({ length: SOCKETS_AT_ONCE }, () => {
      const [{ id }, key, { doc }] = random(4) === 0
        ? [watched, watched.viewKey, bystander]
        : [edited, edited.editKey, editor];
      const messages = random(2) === 0 ? damagedMessages(doc, random) : oddMessages(doc, random);
      return sendAll(url, `/sync/${id}?key=${key}`, messages);
    });
    typist.strings.insert(0, "a");
    await Promise.all([...sending, until(() => typist.isSaved)]);
    const spent = threadMs(server) - spentBefore;
    assert.ok(spent < LONGEST_ROUND_MS, `A round took the server ${spent} ms.`);

    // It only deletes for now. An edit key may write under any Yjs client id, so a damaged copy of
    // its insertions could pass for its own next edit, and no server could tell.
    for (const field of [editor.grammar, editor.strings]) {
      if (field.length > 200) field.delete(10, field.length - 50);
    }
    // The answer to this comes after all that was relayed before it.
    editor.provider.ws!.send(syncMessage("update", rawUpdate([])));
    await until(() => editor.isSaved);
    await assertOneText(editor.text);
  }

  editor.strings.insert(0, "ab");
  await until(() => editor.isSaved);
  assert.equal(drops, 0, "An honest client was dropped.");
  const { text } = editor;
  await server.kill("SIGKILL");
  for (const { provider } of honest) provider.disconnect();
  await server.restart();
  await assertOneText(text);
  const live = await call(url, `GET /api/rooms/${edited.id}`, { key: edited.viewKey });
  assert.equal(live.body.grammar, text.grammar);
  await compact(server, edited);
  await server.restart();
  await assertOneText(text);

  const stored = await call(url, `GET /api/rooms/${watched.id}`, { key: watched.viewKey });
  assert.equal(stored.status, 200, server.output());
  assert.deepEqual([stored.body.grammar, bystander.text.grammar], [GRAMMAR, GRAMMAR]);
  assert.doesNotMatch(server.output(), /"level":"error"/);
}

/** Makes the log grow, with the text left as it is, until a snapshot stands for all it held. */
async function compact({ url, data }: TestServer, room: RoomLinks): Promise<void> {
  using database = new DatabaseSync(existingDataFile(data), { readOnly: true, timeout: 10_000 });
  const entries = database.prepare(
    "SELECT MIN(sequence) AS first, MAX(sequence) AS last FROM log_entries WHERE room_id = ?",
  );
  const { last } = entries.get(room.id)!;
  using client = await connect(url, room);
  client.strings.insert(0, "#".repeat(2 ** 20));
  client.strings.delete(0, 2 ** 20);
  await until(() => client.isSaved && entries.get(room.id)!.first! >= last!);
}
