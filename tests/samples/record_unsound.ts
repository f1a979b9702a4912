// Records schema_1_unsound: rooms that hold updates which the first release took and later ones
// refuse. It must run in a checkout of that release, 63cf064, with support/raw_updates.ts copied in.
import { Buffer } from "node:buffer";
import * as Y from "yjs";
import { syncMessage } from "../../server/rooms/wire.ts";
import { backUp } from "../../server/storage/backup.ts";
import { call, connect, createRoom, RawSocket, until } from "../support/client.ts";
import { crowdUpdate, type Id, type RawStruct, rawUpdate } from "../support/raw_updates.ts";
import { startServer } from "../support/server.ts";
import { type Answer, SAMPLES } from "./samples.ts";

await using server = await startServer();
const { url } = server;
const answers: Answer[] = [];
const copies: object[] = [];

/** `updateFor` gets the id of each character of the starter text. */
async function recordRoom(title: string, updateFor: (at: (clock: number) => Id) => Uint8Array) {
  const room = await createRoom(url, { title, grammar: "S -> a | b", strings: ["ab"] });
  using witness = await connect(url, room);
  const [starter] = witness.doc.store.clients.keys();
  const before = Y.encodeStateVector(witness.doc).join();
  using socket = new RawSocket(url, `/sync/${room.id}?key=${room.editKey}`);
  await socket.send(syncMessage("update", updateFor((clock) => [starter, clock])));
  await until(() => Y.encodeStateVector(witness.doc).join() !== before);
  witness.strings.insert(witness.strings.length, "\nb");
  await until(() => witness.isSaved);

  const route = `GET /api/rooms/${room.id}`;
  const { grammar, strings } = (await call(url, route, { key: room.viewKey })).body;
  answers.push({ route, key: room.viewKey, body: { title, grammar, strings } });
  answers.push({ route: `${route}/versions`, key: room.editKey, body: {} });
  // As a browser's offline copy holds it.
  const copy = Buffer.from(Y.encodeStateAsUpdate(witness.doc)).toString("base64");
  copies.push({ id: room.id, editKey: room.editKey, copy: copy.length < 1000 ? copy : undefined });
}

const item = (struct: RawStruct) => rawUpdate([{ id: [7, 0], structs: [struct] }]);
await recordRoom("One character as both origins", (at) => {
  return item({ text: "x", origin: at(5), rightOrigin: at(5) });
});
await recordRoom("Origins in reverse", (at) => {
  return item({ text: "yz", origin: at(7), rightOrigin: at(2) });
});
await recordRoom("An origin in the other field", (at) => {
  return item({ text: "w", origin: at(5), rightOrigin: at(11) });
});
await recordRoom("Too many clients", () => crowdUpdate(20_100, 0, { gc: 1 }));

await server.restart();
const folder = `${SAMPLES}schema_1_unsound`;
await backUp(server.data, folder);
for (const [name, value] of Object.entries({ answers, copies })) {
  await Deno.writeTextFile(`${folder}/${name}.json`, `${JSON.stringify(value, null, 2)}\n`);
}
