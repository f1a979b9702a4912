import type { VersionSummary } from "../protocol.ts";
import type { Database } from "./database.ts";
import type { VersionStore } from "./store.ts";

/** A room keeps this many ordinary versions, and as many from before large deletions. */
export const VERSIONS_OF_EACH_KIND = 50;

interface SummaryRow {
  id: number;
  at: number;
  verdict: string;
}

function summaryFromRow({ id, at, verdict }: SummaryRow): VersionSummary {
  return { id, at, verdict: JSON.parse(verdict) };
}

export function sqlVersions(database: Database): VersionStore {
  return {
    add: (roomId, { grammar, strings, answers, at, beforeDeletion }) =>
      database.write(async (query) => {
        // The lock on the room's row keeps two nodes from recording one text twice.
        const rooms = await query(
          "UPDATE rooms SET used_at = used_at WHERE id = $1 RETURNING id",
          roomId,
        );
        if (rooms.length === 0) return null;
        const content = JSON.stringify({ grammar, strings, answers });
        const [newest] = await query<{ id: number; content: string }>(
          "SELECT id, content FROM versions WHERE room_id = $1 ORDER BY id DESC LIMIT 1",
          roomId,
        );
        const id = newest?.content === content ? newest.id : (newest?.id ?? 0) + 1;
        await query(
          `INSERT INTO versions (room_id, id, recorded_at, before_deletion, verdict, content)
           VALUES ($1, $2, $3, $4, 'null', $5)
           ON CONFLICT (room_id, id) DO UPDATE SET before_deletion = 1
           WHERE excluded.before_deletion = 1`,
          roomId,
          id,
          at,
          Number(beforeDeletion),
          content,
        );
        await query(
          `DELETE FROM versions WHERE room_id = $1 AND before_deletion = $2 AND id <= (
             SELECT id FROM versions WHERE room_id = $1 AND before_deletion = $2
             ORDER BY id DESC LIMIT 1 OFFSET ${VERSIONS_OF_EACH_KIND})`,
          roomId,
          Number(beforeDeletion),
        );
        return id;
      }),

    setVerdict: (roomId, id, verdict) =>
      database.write(async (query) => {
        await query(
          "UPDATE versions SET verdict = $3 WHERE room_id = $1 AND id = $2",
          roomId,
          id,
          JSON.stringify(verdict),
        );
      }),

    async list(roomId) {
      const rows = await database.read<SummaryRow>(
        `SELECT id, recorded_at AS "at", verdict FROM versions WHERE room_id = $1 ORDER BY id`,
        roomId,
      );
      return rows.map(summaryFromRow);
    },

    async get(roomId, id) {
      const [row] = await database.read<SummaryRow & { content: string }>(
        `SELECT id, recorded_at AS "at", verdict, content FROM versions
         WHERE room_id = $1 AND id = $2`,
        roomId,
        id,
      );
      return row ? { ...summaryFromRow(row), ...JSON.parse(row.content) } : null;
    },
  };
}
