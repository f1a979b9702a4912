import { checkServerUrl } from "../base/server_url.ts";
import type { Database } from "./database.ts";
import { migrate } from "./migrations.ts";
import { PostgresDatabase } from "./postgres_database.ts";
import { openSqlStore } from "./sql_store.ts";
import type { Store } from "./store.ts";

/** After this long without an answer, a room is told that its edits are not saved. */
const QUERY_SECONDS = 10;

/** Names an advisory lock. Any number would do, but every release must use the same. */
const MIGRATION_LOCK = 0x7477696e;

/** Opens and migrates a database for long work: no query on it has a time limit. */
export async function openPostgresDatabase(url: string): Promise<Database> {
  checkServerUrl(url, ["postgres", "postgresql"]);
  const database = new PostgresDatabase(url, 0);
  try {
    await checkEncoding(database);
    // Nodes that start together take turns. The lock is held beside the migration's transaction.
    await database.write(async (query) => {
      await query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
      await migrate(database);
    });
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

export async function openPostgresStore(url: string): Promise<Store> {
  await (await openPostgresDatabase(url)).close();
  return openSqlStore(new PostgresDatabase(url, QUERY_SECONDS));
}

/** In any other encoding, all would go well until somebody typed an ε. */
async function checkEncoding(database: Database): Promise<void> {
  const [{ encoding }] = await database.read<{ encoding: string }>(
    "SELECT current_setting('server_encoding') AS encoding",
  );
  if (encoding !== "UTF8") throw new Error(`its encoding is ${encoding}, and it must be UTF8.`);
}
