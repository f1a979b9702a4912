import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { randomBytes } from "node:crypto";
import { newRoomRecord } from "../../server/rooms/new_room.ts";
import type { Database } from "../../server/storage/database.ts";
import { openPostgresDatabase } from "../../server/storage/postgres_store.ts";
import { SqliteDatabase } from "../../server/storage/sqlite_database.ts";
import { existingDataFile, openSqliteStore } from "../../server/storage/sqlite_store.ts";
import { assertServesSample, copyOfSample } from "../samples/samples.ts";
import { twintree } from "../support/command.ts";
import { startServer } from "../support/server.ts";
import { shared, startPostgres } from "./daemons.ts";

const SAMPLE = "schema_3";
const TABLES = [
  ...[
    "classes",
    "rooms",
    "log_entries",
    "versions",
    "cards",
    "checks",
    "lti_keys",
    "lti_platforms",
  ],
  ...["lti_tickets", "lti_sheets", "lti_activities", "lti_teachers", "lti_students", "lti_seats"],
];

const postgres = shared(startPostgres);

/** Every value of every row, table by table. It closes the database. */
async function contentsOf(database: Database): Promise<string[][]> {
  const plain = (value) => value instanceof Uint8Array ? Buffer.from(value).toString("hex") : value;
  const tables = await Promise.all(
    TABLES.map((name) => database.read<object>(`SELECT * FROM ${name}`)),
  );
  await database.close();
  return tables.map((rows) =>
    rows.map((row) => JSON.stringify(Object.values(row).map(plain))).sort()
  );
}

function move(data: string, url: string) {
  return twintree(["move", "--data", data, "--database", url]);
}

Deno.test("every row arrives whole and is served, and a second move is refused", async () => {
  await using folder = await copyOfSample(SAMPLE);
  const store = await openSqliteStore(folder.path);
  await Promise.all(Array.from({ length: 250 }, (_, index) => {
    return store.rooms.create(
      newRoomRecord(`'$1 \\ ε`),
      randomBytes(index === 0 ? 2 ** 22 : index),
    );
  }));
  await store.close();
  const url = await postgres.createDatabase();
  const first = await move(folder.path, url);
  assert.equal(first.code, 0, first.output);
  assert.match(first.out, /rooms: 255/);
  const second = await move(folder.path, url);
  assert.equal(second.code, 2);
  assert.match(second.output, /holds classes already/);

  const source = await contentsOf(new SqliteDatabase(existingDataFile(folder.path)));
  assert.ok(source.every((rows) => rows.length > 0));
  assert.deepEqual(await contentsOf(await openPostgresDatabase(url)), source);
  await using server = await startServer({ args: ["--database", url] });
  await assertServesSample(server.url, SAMPLE);
});

Deno.test("nothing moves while a server runs on the folder, or when one row fails", async () => {
  await using folder = await copyOfSample(SAMPLE);
  const url = await postgres.createDatabase();
  {
    await using _server = await startServer({ data: folder.path });
    assert.match((await move(folder.path, url)).output, /a server is using it/);
  }
  const source = new SqliteDatabase(existingDataFile(folder.path));
  await source.write((query) => query("UPDATE cards SET sequence = 'no number'"));
  await source.close();
  assert.equal((await move(folder.path, url)).code, 2);
  assert.deepEqual((await contentsOf(await openPostgresDatabase(url))).flat(), []);
});
