import type { Database } from "./database.ts";
import type { Checked, CheckStore } from "./store.ts";

export function sqlChecks(database: Database): CheckStore {
  return {
    add: (roomId, problem, answer) =>
      database.write(async (query) => {
        await query(
          `INSERT INTO checks (room_id, problem, attempts, answer)
           SELECT id, CAST($2 AS TEXT), 1, CAST($3 AS TEXT) FROM rooms WHERE id = $1
           ON CONFLICT (room_id, problem) DO UPDATE
           SET attempts = checks.attempts + 1, answer = excluded.answer
           WHERE checks.answer <> excluded.answer`,
          roomId,
          problem,
          JSON.stringify(answer),
        );
      }),

    list: (roomId) =>
      database.read<Checked>("SELECT problem, attempts FROM checks WHERE room_id = $1", roomId),

    async lastAnswer(roomId, problem) {
      const [row] = await database.read<{ answer: string }>(
        "SELECT answer FROM checks WHERE room_id = $1 AND problem = $2",
        roomId,
        problem,
      );
      return row ? JSON.parse(row.answer) : null;
    },
  };
}
