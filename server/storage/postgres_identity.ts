import { PostgresDatabase } from "./postgres_database.ts";

const QUERY_SECONDS = 10;

/**
 * A name for a migrated database that is the same by whichever address it is reached, and another
 * for a restored dump. A copy has every row, so the name is made of what PostgreSQL itself assigns.
 */
export async function postgresIdentity(url: string): Promise<string> {
  const database = new PostgresDatabase(url, QUERY_SECONDS);
  try {
    const [{ objects, mayAsk }] = await database.read<{ objects: string; mayAsk: boolean }>(
      `SELECT oid::text || '.' || 'rooms'::regclass::oid::text AS objects,
         has_function_privilege('pg_control_system()', 'EXECUTE') AS "mayAsk"
       FROM pg_database WHERE datname = current_database()`,
    );
    if (!mayAsk) return objects;
    const [{ cluster }] = await database.read<{ cluster: string }>(
      "SELECT system_identifier::text AS cluster FROM pg_control_system()",
    );
    return `${cluster}.${objects}`;
  } finally {
    await database.close();
  }
}
