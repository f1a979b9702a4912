export type SqlValue = string | number | Uint8Array | null;

/** Runs one statement, whose parameters are `$1`, `$2`, …. Integers of any width come as numbers. */
export type Query = <Row>(sql: string, ...values: SqlValue[]) => Promise<Row[]>;

/** What the store needs of an SQL database. All of its SQL suits both SQLite and PostgreSQL. */
export interface Database {
  /** The name of the column type for bytes. */
  bytesType: string;
  /** Sees only what is committed. */
  read: Query;
  /** Runs `work`, which awaits nothing but its queries, in a transaction; resolves once durable. */
  write<T>(work: (query: Query) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Sets the given columns of one row; a column whose value is undefined stays as it is. */
export async function setColumns(
  database: Database,
  table: "rooms" | "classes" | "lti_sheets",
  id: string,
  columns: Record<string, SqlValue | undefined>,
): Promise<void> {
  const given = Object.entries(columns).filter(([, value]) => value !== undefined);
  if (given.length === 0) return;
  const assignments = given.map(([column], index) => `${column} = $${index + 2}`).join(", ");
  const values = given.map(([, value]) => value ?? null);
  await database.write((query) =>
    query(`UPDATE ${table} SET ${assignments} WHERE id = $1`, id, ...values)
  );
}
