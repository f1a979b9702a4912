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
  ], [
    "CREATE TABLE lti_keys (number INTEGER PRIMARY KEY, content TEXT NOT NULL)",
    `CREATE TABLE lti_platforms (
      id TEXT PRIMARY KEY,
      issuer TEXT NOT NULL,
      client_id TEXT NOT NULL,
      content TEXT NOT NULL,
      sender TEXT,
      busy_until BIGINT NOT NULL DEFAULT 0,
      pause_trouble TEXT,
      UNIQUE (issuer, client_id)
    )`,
    `CREATE TABLE lti_tickets (
      id TEXT PRIMARY KEY,
      kind TEXT NOT NULL,
      content TEXT NOT NULL,
      expires_at BIGINT NOT NULL,
      class_id TEXT REFERENCES classes (id) ON DELETE CASCADE
    )`,
    `CREATE TABLE lti_sheets (
      id TEXT PRIMARY KEY,
      platform_id TEXT NOT NULL REFERENCES lti_platforms (id) ON DELETE CASCADE,
      course_id TEXT NOT NULL,
      content TEXT NOT NULL,
      used_at BIGINT NOT NULL
    )`,
    `CREATE TABLE lti_activities (
      class_id TEXT PRIMARY KEY REFERENCES classes (id) ON DELETE CASCADE,
      platform_id TEXT NOT NULL REFERENCES lti_platforms (id) ON DELETE CASCADE,
      course_id TEXT NOT NULL,
      link_id TEXT NOT NULL,
      sheet_id TEXT NOT NULL REFERENCES lti_sheets (id) ON DELETE CASCADE,
      line_item TEXT,
      UNIQUE (platform_id, course_id, link_id, sheet_id)
    )`,
    "CREATE INDEX lti_activities_by_sheet ON lti_activities (sheet_id)",
    `CREATE TABLE lti_teachers (
      class_id TEXT NOT NULL REFERENCES lti_activities (class_id) ON DELETE CASCADE,
      user_id TEXT NOT NULL,
      PRIMARY KEY (class_id, user_id)
    )`,
    `CREATE TABLE lti_students (
      class_id TEXT NOT NULL REFERENCES lti_activities (class_id) ON DELETE CASCADE,
      user_id TEXT NOT NULL,
      name TEXT NOT NULL,
      moves BIGINT NOT NULL DEFAULT 0,
      counted TEXT NOT NULL DEFAULT '',
      due TEXT NOT NULL DEFAULT '',
      sent TEXT NOT NULL DEFAULT '',
      next_try_at BIGINT,
      failures BIGINT NOT NULL DEFAULT 0,
      trouble TEXT,
      PRIMARY KEY (class_id, user_id)
    )`,
    "CREATE INDEX lti_students_waiting ON lti_students (next_try_at) WHERE next_try_at IS NOT NULL",
    `CREATE TABLE lti_seats (
      class_id TEXT NOT NULL,
      user_id TEXT NOT NULL,
      room_id TEXT NOT NULL REFERENCES rooms (id) ON DELETE CASCADE,
      is_current INTEGER NOT NULL,
      taken_at BIGINT NOT NULL,
      PRIMARY KEY (class_id, user_id, room_id),
      FOREIGN KEY (class_id, user_id) REFERENCES lti_students (class_id, user_id) ON DELETE CASCADE
    )`,
    "CREATE INDEX lti_seats_by_room ON lti_seats (room_id)",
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
