import assert from "node:assert/strict";
import * as encoding from "lib0/encoding";
import * as Y from "yjs";
import { type Random, seededRandom } from "../../core/base/random.ts";
import { CLOSE, GRAMMAR_FIELD, type RoomLinks } from "../../server/protocol.ts";
import { presenceMessage, syncMessage } from "../../server/rooms/wire.ts";
import { call, clientMessage, connect, createRoom, RawSocket, until } from "../support/client.ts";
import type { TestServer } from "../support/server.ts";

const GRAMMAR = "S -> a S b | ε";
const EDGE_BYTES = [0, 1, 2, 3, 100, 0x7f, 0x80, 0xff];
const SOCKETS_AT_ONCE = 10;

/** Never valid, so the server's close shows that it has dealt with all that came before. */
const LAST_MESSAGE = [0, 99];

/** A well-formed message of any kind, from a client that holds this state. */
function soundMessage(state: Uint8Array, random: Random): Uint8Array {
  const doc = new Y.Doc();
  doc.clientID = 1 + random(2 ** 30);
  Y.applyUpdate(doc, state);
  const before = Y.encodeStateVector(doc);
  const text = doc.getText(GRAMMAR_FIELD);
  for (let edits = 1 + random(3); edits > 0; edits--) {
    text.insert(random(text.length + 1), "xyz");
    text.delete(random(text.length), 1);
  }
  if (random(10) === 0) doc.getMap("other").set("key", [1, "two"]);
  const kinds = [
    () => syncMessage("update", Y.encodeStateAsUpdate(doc, before)),
    () => syncMessage("update", damage(Y.encodeStateAsUpdate(doc, before), random)),
    () => syncMessage("missing", damage(Y.encodeStateAsUpdate(doc), random)),
    () => syncMessage("stateVector", damage(before, random)),
    () => presenceMessage([[doc.clientID, 1, JSON.stringify({ user: { name: "Fuzz" } })]]),
    () => clientMessage({ type: "subscribe" }),
    () => encoding.encode((encoder) => encoding.writeVarUint(encoder, random(2 ** 31))),
  ];
  return kinds[random(kinds.length)]();
}

export function damage(sound: Uint8Array, random: Random): Uint8Array<ArrayBuffer> {
  const bytes = [...sound];
  for (let blows = 1 + random(3); blows > 0; blows--) {
    const at = random(bytes.length + 1);
    const blow = [
      () => bytes[at] ^= 1 << random(8),
      () => bytes[at] = EDGE_BYTES[random(EDGE_BYTES.length)],
      () => bytes[at] = random(256),
      () => bytes.length = at,
      () => bytes.splice(at, 1 + random(4)),
      () => bytes.splice(at, 0, ...Array(1 + random(9)).fill(0xff)),
      () => bytes.splice(at, 0, ...bytes.slice(random(at + 1), at)),
    ];
    blow[random(blow.length)]();
  }
  return Uint8Array.from(bytes);
}

async function sendDamaged(url: string, path: string, state: Uint8Array, random: Random) {
  const messages = Array.from({ length: 1 + random(4) }, () => {
    const sound = soundMessage(state, random);
    const bytes = random(2) === 0 ? sound : damage(sound, random);
    return random(20) === 0 ? new TextDecoder().decode(bytes) : bytes;
  });
  using socket = new RawSocket(url, path);
  await socket.send(...messages, LAST_MESSAGE);
  const { code, reason } = await until(() => socket.closed);
  const isRefusal = code === CLOSE.badMessage || code === CLOSE.overLimit;
  assert.ok(
    isRefusal,
    `Closed with ${code} (${reason}) after ${JSON.stringify(messages.map(String))}`,
  );
}

/**
 * Sends damaged messages to two rooms, each with an honest client in it. Damage can leave a valid
 * edit, so the room entered with its edit key may change, but its copies must agree with the
 * store. The room entered with its view key must not change at all.
 */
export async function fuzzSocket(server: TestServer, seed: number, sockets: number): Promise<void> {
  const random = seededRandom(seed);
  const { url } = server;
  const start = (): Promise<RoomLinks> => createRoom(url, { grammar: GRAMMAR });
  const [edited, watched] = [await start(), await start()];
  using editor = await connect(url, edited);
  using bystander = await connect(url, watched);
  let drops = 0;
  for (const { provider } of [editor, bystander]) provider.on("connection-close", () => drops++);

  for (let sent = 0; sent < sockets; sent += SOCKETS_AT_ONCE) {
    await Promise.all(Array.from({ length: SOCKETS_AT_ONCE }, () => {
      const [{ id }, key, { doc }] = random(4) === 0
        ? [watched, watched.viewKey, bystander]
        : [edited, edited.editKey, editor];
      return sendDamaged(url, `/sync/${id}?key=${key}`, Y.encodeStateAsUpdate(doc), random);
    }));
    // It only deletes for now. An edit key may write under any Yjs client id, so a damaged copy of
    // its insertions could pass for its own next edit, and no server could tell.
    if (editor.grammar.length > 200) editor.grammar.delete(10, 150);
  }

  editor.strings.insert(0, "ab");
  await until(() => editor.isSaved);
  assert.equal(drops, 0, "An honest client was dropped.");
  const { text } = editor;
  await server.kill("SIGKILL");
  for (const { provider } of [editor, bystander]) provider.disconnect();
  await server.restart();
  using fresh = await connect(url, edited);
  assert.deepEqual(fresh.text, text);
  const stored = await call(url, `GET /api/rooms/${watched.id}`, { key: watched.viewKey });
  assert.equal(stored.status, 200, server.output());
  assert.deepEqual([stored.body.grammar, bystander.text.grammar], [GRAMMAR, GRAMMAR]);
  assert.doesNotMatch(server.output(), /"level":"error"/);
}
