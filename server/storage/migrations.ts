import type { Database } from "./database.ts";

/** Migration n is at index n - 1. One that has been released never changes: add another. */
function migrations(bytesType: string): string[][] {
  return [[
    `CREATE TABLE classes (
      id TEXT PRIMARY KEY,
      staff_key TEXT NOT NULL,
      join_code TEXT NOT NULL UNIQUE,
      exercise TEXT NOT NULL,
      frozen INTEGER NOT NULL,
      announcement TEXT NOT NULL,
      created_at BIGINT NOT NULL
    )`,
    `CREATE TABLE rooms (
      id TEXT PRIMARY KEY,
      title TEXT NOT NULL,
      edit_key TEXT NOT NULL,
      view_key TEXT NOT NULL,
      class_id TEXT REFERENCES classes (id) ON DELETE CASCADE,
      room_code TEXT,
      members TEXT NOT NULL,
      hand_raised_at BIGINT,
      created_at BIGINT NOT NULL,
      edited_at BIGINT NOT NULL,
      used_at BIGINT NOT NULL,
      sequence BIGINT NOT NULL,
      UNIQUE (class_id, room_code)
    )`,
    `CREATE TABLE log_entries (
      room_id TEXT NOT NULL REFERENCES rooms (id) ON DELETE CASCADE,
      sequence BIGINT NOT NULL,
      bytes ${bytesType} NOT NULL,
      PRIMARY KEY (room_id, sequence)
    )`,
    `CREATE TABLE versions (
      room_id TEXT NOT NULL REFERENCES rooms (id) ON DELETE CASCADE,
      id BIGINT NOT NULL,
      recorded_at BIGINT NOT NULL,
      before_deletion INTEGER NOT NULL,
      verdict TEXT NOT NULL,
      content TEXT NOT NULL,
      PRIMARY KEY (room_id, id)
    )`,
    `CREATE TABLE cards (
      room_id TEXT PRIMARY KEY REFERENCES rooms (id) ON DELETE CASCADE,
      sequence BIGINT NOT NULL,
      content TEXT NOT NULL
    )`,
  ], [
    "ALTER TABLE classes ADD COLUMN used_at BIGINT NOT NULL DEFAULT 0",
    "ALTER TABLE classes ADD COLUMN revision BIGINT NOT NULL DEFAULT 1",
    "ALTER TABLE classes ADD COLUMN closes_at BIGINT",
    "ALTER TABLE rooms ADD COLUMN hand_problem TEXT",
    `CREATE TABLE checks (
      room_id TEXT NOT NULL REFERENCES rooms (id) ON DELETE CASCADE,
      problem TEXT NOT NULL,
      attempts BIGINT NOT NULL,
      answer TEXT NOT NULL,
      PRIMARY KEY (room_id, problem)
    )`,
    // Cards are made again from their rooms. These have no marks, and may be huge.
    "DELETE FROM cards",
  ]];
}

/** Brings the schema up to date in one transaction, and refuses one from a later release. */
export function migrate(database: Database): Promise<void> {
  const all = migrations(database.bytesType);
  return database.write(async (query) => {
    await query("CREATE TABLE IF NOT EXISTS migrations (number INTEGER PRIMARY KEY)");
    const [{ applied }] = await query<{ applied: number }>(
      "SELECT COALESCE(MAX(number), 0) AS applied FROM migrations",
    );
    if (applied > all.length) {
      throw new Error(
        `The data has schema ${applied}, and this Twintree knows only up to ${all.length}. ` +
          "Run a newer Twintree.",
      );
    }
    for (let number = applied + 1; number <= all.length; number++) {
      for (const statement of all[number - 1]) await query(statement);
      await query("INSERT INTO migrations (number) VALUES ($1)", number);
    }
  });
}
