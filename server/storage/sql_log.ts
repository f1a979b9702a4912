import type { Database, Query } from "./database.ts";
import type { LogEntry, LogStore } from "./store.ts";

async function insert(query: Query, roomId: string, entry: LogEntry): Promise<number> {
  const sql = "INSERT INTO log_entries (room_id, sequence, bytes) VALUES ($1, $2, $3)";
  await query(sql, roomId, entry.sequence, entry.update);
  return entry.sequence;
}

export function sqlLog(database: Database): LogStore {
  return {
    append: (roomId, update, at) =>
      database.write(async (query) => {
        // The lock on the room's row makes entries commit in the order of their numbers.
        const [room] = await query<{ sequence: number }>(
          `UPDATE rooms SET sequence = sequence + 1, edited_at = $2, used_at = $2
           WHERE id = $1 RETURNING sequence`,
          roomId,
          at,
        );
        return room ? insert(query, roomId, { sequence: room.sequence, update }) : null;
      }),

    appendAfter: (roomId, sequence, update) =>
      database.write(async (query) => {
        const [room] = await query<{ sequence: number }>(
          "UPDATE rooms SET sequence = sequence + 1 WHERE id = $1 AND sequence = $2 RETURNING sequence",
          roomId,
          sequence,
        );
        if (room) await insert(query, roomId, { sequence: room.sequence, update });
        return room !== undefined;
      }),

    read: (roomId, after) =>
      database.read<LogEntry>(
        `SELECT sequence, bytes AS "update" FROM log_entries
         WHERE room_id = $1 AND sequence > $2 ORDER BY sequence`,
        roomId,
        after,
      ),

    compact: (roomId, { sequence, update }) =>
      database.write(async (query) => {
        const replaced = await query(
          `UPDATE log_entries SET bytes = $3 WHERE room_id = $1 AND sequence = $2
           RETURNING sequence`,
          roomId,
          sequence,
          update,
        );
        if (replaced.length === 0) return;
        await query(
          "DELETE FROM log_entries WHERE room_id = $1 AND sequence < $2",
          roomId,
          sequence,
        );
      }),
  };
}
