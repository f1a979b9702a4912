import { type Database, setColumns } from "./database.ts";
import type { RoomRecord, RoomStore } from "./store.ts";

const MOST_MEMBERS = 12;

export type RoomRow = Omit<RoomRecord, "members"> & { members: string };

export const ROOM_COLUMNS = `id, title, edit_key AS "editKey", view_key AS "viewKey",
  class_id AS "classId", room_code AS "roomCode", members, hand_raised_at AS "handRaisedAt",
  hand_problem AS "handProblem", edited_at AS "editedAt", rooms.sequence AS sequence`;

export function roomFromRow(row: RoomRow): RoomRecord {
  return { ...row, members: JSON.parse(row.members) };
}

export function sqlRooms(database: Database): RoomStore {
  async function find(condition: string, ...values: string[]): Promise<RoomRecord | null> {
    const sql = `SELECT ${ROOM_COLUMNS} FROM rooms WHERE ${condition}`;
    const [row] = await database.read<RoomRow>(sql, ...values);
    return row ? roomFromRow(row) : null;
  }

  return {
    create: (room, seed) =>
      database.write(async (query) => {
        if (room.classId !== null) {
          const classes = await query("SELECT id FROM classes WHERE id = $1", room.classId);
          if (classes.length === 0) return false;
        }
        const created = await query(
          `INSERT INTO rooms (id, title, edit_key, view_key, class_id, room_code, members,
             hand_raised_at, created_at, edited_at, used_at, sequence)
           VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $9, $9, 1)
           ON CONFLICT DO NOTHING RETURNING id`,
          room.id,
          room.title,
          room.editKey,
          room.viewKey,
          room.classId,
          room.roomCode,
          JSON.stringify(room.members),
          room.handRaisedAt,
          room.editedAt,
        );
        if (created.length === 0) return false;
        await query(
          "INSERT INTO log_entries (room_id, sequence, bytes) VALUES ($1, 1, $2)",
          room.id,
          seed,
        );
        return true;
      }),

    get: (id) => find("id = $1", id),

    findByCode: (classId, roomCode) => find("class_id = $1 AND room_code = $2", classId, roomCode),

    change: (id, change) =>
      setColumns(database, "rooms", id, {
        title: change.title,
        edit_key: change.editKey,
        view_key: change.viewKey,
        room_code: change.roomCode,
        hand_raised_at: change.handRaisedAt,
        hand_problem: change.handProblem,
      }),

    countIn: async (classId) => {
      const sql = "SELECT COUNT(*) AS count FROM rooms WHERE class_id = $1";
      return (await database.read<{ count: number }>(sql, classId))[0].count;
    },

    delete: (id) =>
      database.write(async (query) => {
        await query("DELETE FROM rooms WHERE id = $1", id);
      }),

    addMember: (id, name) =>
      database.write(async (query) => {
        // Reading by an update locks the row against other nodes.
        const [row] = await query<{ members: string }>(
          "UPDATE rooms SET members = members WHERE id = $1 RETURNING members",
          id,
        );
        if (!row) return;
        const members = [...new Set([...JSON.parse(row.members), name])].slice(0, MOST_MEMBERS);
        await query("UPDATE rooms SET members = $2 WHERE id = $1", id, JSON.stringify(members));
      }),
  };
}
