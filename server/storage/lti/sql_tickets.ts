import { digest } from "../../base/cache.ts";
import type { Database, Query } from "../database.ts";
import type { Ticket, TicketStore } from "./store.ts";

const COLUMNS = 'content, expires_at AS "expiresAt"';
const IS_LIVE = "id = $1 AND expires_at > $2";

async function find(
  query: Query,
  sql: string,
  kind: string,
  secret: string,
): Promise<Ticket | null> {
  const [row] = await query<{ content: string; expiresAt: number }>(
    sql,
    digest(kind, secret),
    Date.now(),
  );
  return row ? { kind, secret, content: JSON.parse(row.content), expiresAt: row.expiresAt } : null;
}

export function sqlTickets(database: Database): TicketStore {
  const read: TicketStore["read"] = (kind, secret) =>
    find(database.read, `SELECT ${COLUMNS} FROM lti_tickets WHERE ${IS_LIVE}`, kind, secret);

  async function has(condition: string, ...values: string[]): Promise<boolean> {
    const sql = `SELECT 1 FROM lti_tickets WHERE ${condition} LIMIT 1`;
    return (await database.read(sql, Date.now(), ...values)).length > 0;
  }

  return {
    put: ({ kind, secret, content, expiresAt, classId = null }) =>
      database.write(async (query) => {
        await query(
          `INSERT INTO lti_tickets (id, kind, content, expires_at, class_id)
           VALUES ($1, $2, $3, $4, $5)`,
          digest(kind, secret),
          kind,
          JSON.stringify(content),
          expiresAt,
          classId,
        );
      }),

    read,

    // Reading first keeps a guess from costing a commit.
    spend: async (kind, secret) =>
      await read(kind, secret) &&
      database.write((query) =>
        find(query, `DELETE FROM lti_tickets WHERE ${IS_LIVE} RETURNING ${COLUMNS}`, kind, secret)
      ),

    hasAny: (kind) => has("expires_at > $1 AND kind = $2", kind),

    async dropExpired() {
      if (!await has("expires_at <= $1")) return;
      await database.write((query) =>
        query("DELETE FROM lti_tickets WHERE expires_at <= $1", Date.now())
      );
    },
  };
}
