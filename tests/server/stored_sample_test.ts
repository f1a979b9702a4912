import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as Y from "yjs";
import { syncMessage } from "../../server/rooms/wire.ts";
import { migrate } from "../../server/storage/migrations.ts";
import { SqliteDatabase } from "../../server/storage/sqlite_database.ts";
import { assertServesSample, copyOfSample, SAMPLE_NAMES } from "../samples/samples.ts";
import { call, connect, until } from "../support/client.ts";
import { startServer } from "../support/server.ts";

for (const name of SAMPLE_NAMES) {
  Deno.test(`data stored with ${name} opens, with its rooms, history and class`, async () => {
    await using folder = await copyOfSample(name);
    await using server = await startServer({ data: folder.path });
    await assertServesSample(server.url, name);
  });
}

Deno.test("rooms that hold updates now refused give one text, and can be edited", async () => {
  await using folder = await copyOfSample("schema_1_unsound");
  await using server = await startServer({ data: folder.path });
  const { url } = server;
  const rooms = JSON.parse(await Deno.readTextFile(`${folder.path}/copies.json`));
  const storedGrammar = async ({ id, editKey }) =>
    (await call(url, `GET /api/rooms/${id}`, { key: editKey })).body.grammar;
  const expected: string[] = [];
  for (const room of rooms) {
    const before = await storedGrammar(room);
    using newcomer = await connect(url, room);
    assert.equal(newcomer.text.grammar, before);

    const doc = new Y.Doc();
    const copy = room.copy ? Buffer.from(room.copy, "base64") : Y.encodeStateAsUpdate(newcomer.doc);
    Y.applyUpdate(doc, new Uint8Array(copy));
    doc.getText("grammar").insert(0, "# offline\n");
    using returning = await connect(url, room, { doc });
    await until(() => returning.isSaved && newcomer.text.grammar === `# offline\n${before}`);
    // Between every two characters, so also beside the unsound ones, wherever a copy has them.
    for (const [author, other] of [[returning, newcomer], [newcomer, returning]]) {
      const { grammar } = author;
      author.doc.transact(() => {
        for (let at = grammar.length; at >= 0; at--) grammar.insert(at, ".");
      });
      await until(() => author.isSaved && other.grammar.length === grammar.length);
      assert.deepEqual(other.text, author.text);
    }
    returning.provider.ws!.send(syncMessage("update", Y.encodeStateAsUpdate(doc)));
    returning.grammar.insert(0, "#");
    await until(() => returning.isSaved);
    expected.push(returning.text.grammar);
  }
  await server.restart();
  for (const [index, room] of rooms.entries()) {
    using newcomer = await connect(url, room);
    assert.equal(newcomer.text.grammar, expected[index]);
    assert.equal(await storedGrammar(room), expected[index]);
  }
  assert.doesNotMatch(server.output(), /"level":"error"/);
});

Deno.test("every schema has a sample, and migrating it gives the schema of new data", async () => {
  async function migrated(path: string) {
    const database = new SqliteDatabase(path);
    await migrate(database);
    const tables = await database.read("SELECT name, sql FROM sqlite_schema ORDER BY name");
    const numbers = await database.read<{ number: number }>("SELECT number FROM migrations");
    await database.close();
    return { tables, numbers };
  }

  const fresh = await migrated(":memory:");
  for (const { number } of fresh.numbers) {
    await using folder = await copyOfSample(`schema_${number}`);
    assert.deepEqual(await migrated(`${folder.path}/twintree.db`), fresh);
  }
});
