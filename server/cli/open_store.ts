import { openSqliteStore } from "../storage/sqlite_store.ts";
import type { Store } from "../storage/store.ts";
import { explain } from "./usage_error.ts";

export async function openStore(
  { data, database }: { data: string; database?: string },
): Promise<Store> {
  if (!database) return openSqliteStore(data).catch(explain(`Cannot open the data in ${data}`));
  const { openPostgresStore } = await import("../storage/postgres_store.ts");
  return openPostgresStore(database).catch(explain("Cannot open the PostgreSQL database"));
}
