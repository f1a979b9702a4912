import type { Database, Query } from "../database.ts";
import type { Platform, PlatformStore } from "./store.ts";

export function sqlPlatforms(database: Database): PlatformStore {
  async function find(clause: string, ...values: string[]): Promise<Platform[]> {
    const sql = `SELECT id, content FROM lti_platforms ${clause}`;
    const rows = await database.read<{ id: string; content: string }>(sql, ...values);
    return rows.map(({ id, content }) => ({ ...JSON.parse(content), id }));
  }

  async function readKey(query: Query): Promise<string | null> {
    const [row] = await query<{ content: string }>("SELECT content FROM lti_keys WHERE number = 1");
    return row?.content ?? null;
  }

  return {
    save: ({ id, ...platform }) =>
      database.write(async (query) => {
        const [saved] = await query<{ id: string }>(
          `INSERT INTO lti_platforms (id, issuer, client_id, content) VALUES ($1, $2, $3, $4)
           ON CONFLICT (issuer, client_id) DO UPDATE SET content = excluded.content RETURNING id`,
          id,
          platform.issuer,
          platform.clientId,
          JSON.stringify(platform),
        );
        return saved.id;
      }),

    list: () => find("ORDER BY issuer, client_id"),

    get: async (id) => (await find("WHERE id = $1", id))[0] ?? null,

    countClasses: async (id) => {
      const sql = "SELECT COUNT(*) AS count FROM lti_activities WHERE platform_id = $1";
      return (await database.read<{ count: number }>(sql, id))[0].count;
    },

    delete: (id) =>
      database.write(async (query) => {
        await query(
          `DELETE FROM classes
           WHERE id IN (SELECT class_id FROM lti_activities WHERE platform_id = $1)`,
          id,
        );
        await query("DELETE FROM lti_platforms WHERE id = $1", id);
      }),

    key: () => readKey(database.read),

    keepKey: (key) =>
      database.write(async (query) => {
        const sql = "INSERT INTO lti_keys (number, content) VALUES (1, $1) ON CONFLICT DO NOTHING";
        await query(sql, key);
        return (await readKey(query))!;
      }),
  };
}
