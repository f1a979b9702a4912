import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { newRoomRecord } from "../../server/rooms/new_room.ts";
import { PostgresDatabase } from "../../server/storage/postgres_database.ts";
import { openPostgresStore } from "../../server/storage/postgres_store.ts";
import { testStore } from "../server/store_conformance.ts";
import { shared, startPgBouncer, startPostgres } from "./daemons.ts";

const postgres = shared(startPostgres);

testStore("PostgreSQL", async () => openPostgresStore(await postgres.createDatabase()));

Deno.test("nodes that start together on an empty database all get the one schema", async () => {
  const url = await postgres.createDatabase();
  const stores = await Promise.all(Array.from({ length: 6 }, () => openPostgresStore(url)));
  const room = newRoomRecord("Shared");
  await stores[0].rooms.create(room, Uint8Array.of(1));
  for (const store of stores) assert.equal((await store.rooms.get(room.id))?.title, "Shared");
  await Promise.all(stores.map((store) => store.close()));
});

Deno.test("a database that could not hold an ε is refused", async () => {
  const url = await postgres.createDatabase("ENCODING LATIN1 TEMPLATE template0");
  await assert.rejects(openPostgresStore(url), /LATIN1.*must be UTF8/);
});

Deno.test("two writes that deadlock are both committed", async () => {
  const database = new PostgresDatabase(await postgres.createDatabase(), 0);
  await database.write(async (query) => {
    await query("CREATE TABLE counters (id INTEGER PRIMARY KEY, n BIGINT)");
    await query("INSERT INTO counters VALUES (0, 0), (1, 0)");
  });
  const locked = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  await Promise.all([0, 1].map((id) =>
    database.write(async (query) => {
      await query("UPDATE counters SET n = n + 1 WHERE id = $1", id);
      locked[id].resolve();
      await locked[1 - id].promise;
      await query("UPDATE counters SET n = n + 1 WHERE id = $1", 1 - id);
    })
  ));
  assert.deepEqual(await database.read("SELECT n FROM counters"), [{ n: 2 }, { n: 2 }]);
  await database.close();
});

Deno.test("a node that freezes in mid-write loses its locks", async () => {
  const url = await postgres.createDatabase();
  const [frozen, other] = [new PostgresDatabase(url, 2), new PostgresDatabase(url, 0)];
  const [locked, thawed] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const failing = assert.rejects(frozen.write(async (query) => {
    await query("SELECT pg_advisory_xact_lock(1)");
    locked.resolve();
    await thawed.promise;
  }));
  await locked.promise;
  await other.write((query) => query("SELECT pg_advisory_xact_lock(1)"));
  thawed.resolve();
  await failing;
  await Promise.all([frozen.close(), other.close()]);
});

Deno.test("a write that gets no answer fails, and the next one works", async () => {
  const database = new PostgresDatabase(await postgres.createDatabase(), 2);
  await assert.rejects(
    database.write((query) => query("SELECT pg_sleep(600)")),
    /TIMEOUT|within 2 s/,
  );
  assert.deepEqual(await database.write((query) => query("SELECT 1 AS one")), [{ one: 1 }]);
  await database.close();
});

Deno.test("blocked writes fail together, however many wait for a connection; reads go on", async () => {
  const url = await postgres.createDatabase();
  const [database, other] = [new PostgresDatabase(url, 2), new PostgresDatabase(url, 0)];
  const [locked, released] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const blocking = other.write(async (query) => {
    await query("SELECT pg_advisory_xact_lock(1)");
    locked.resolve();
    await released.promise;
  });
  await locked.promise;
  let failed = 0;
  for (let count = 0; count < 40; count++) {
    database.write((query) => query("SELECT pg_advisory_xact_lock(1)")).catch(() => failed++);
  }
  // Timers fire in the order of their times, however late.
  const failedInTime = sleep(2500).then(() => failed);
  try {
    assert.deepEqual(await database.read("SELECT 1 AS one"), [{ one: 1 }]);
    assert.equal(await failedInTime, 40);
  } finally {
    released.resolve();
    await blocking;
    await Promise.all([database.close(), other.close()]);
  }
});

for (const mode of ["session", "transaction"]) {
  Deno.test(`the store works through PgBouncer in ${mode} mode`, async () => {
    await using pooler = await startPgBouncer(await postgres.createDatabase(), mode);
    const store = await openPostgresStore(pooler.url);
    const rooms = Array.from({ length: 30 }, () => newRoomRecord("ε"));
    await Promise.all(rooms.map(async (room) => {
      await store.rooms.create(room, Uint8Array.of(1));
      assert.equal(await store.log.append(room.id, Uint8Array.of(2), 0), 2);
      assert.equal((await store.log.read(room.id, 0)).length, 2);
    }));
    await store.close();
  });
}

Deno.test("closing finishes the writes already asked for", async () => {
  const url = await postgres.createDatabase();
  const store = await openPostgresStore(url);
  const room = newRoomRecord("");
  await store.rooms.create(room, Uint8Array.of(1));
  for (let count = 0; count < 30; count++) store.log.append(room.id, Uint8Array.of(2), 0);
  await store.close();
  const again = await openPostgresStore(url);
  assert.equal((await again.log.read(room.id, 0)).length, 31);
  await again.close();
});
