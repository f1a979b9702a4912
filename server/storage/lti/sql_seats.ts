import type { Database, Query } from "../database.ts";
import type { RoomKeys, Seat, SeatStore, Student } from "./store.ts";

const MOST_ROOMS_A_STUDENT = 5;

/** The tables that hold a room's work, each with its columns but `room_id`. */
const WORK = {
  log_entries: "sequence, bytes",
  versions: "id, recorded_at, before_deletion, verdict, content",
  checks: "problem, attempts, answer",
};

async function seatsWhere(query: Query, condition: string, ...values: string[]): Promise<Seat[]> {
  const rows = await query<Omit<Seat, "isCurrent"> & { isCurrent: number }>(
    `SELECT room_id AS "roomId", user_id AS "userId", name, is_current AS "isCurrent"
     FROM lti_seats JOIN lti_students USING (class_id, user_id)
     WHERE ${condition} ORDER BY taken_at, user_id`,
    ...values,
  );
  return rows.map((row) => ({ ...row, isCurrent: row.isCurrent === 1 }));
}

function around(query: Query, { classId, userId }: Student): Promise<Seat[]> {
  const condition =
    "room_id IN (SELECT room_id FROM lti_seats WHERE class_id = $1 AND user_id = $2)";
  return seatsWhere(query, condition, classId, userId);
}

async function nameMembers(query: Query, roomId: string): Promise<void> {
  const names = (await seatsWhere(query, "room_id = $1", roomId))
    .map(({ name, isCurrent }) => isCurrent ? name : `${name} (set aside)`);
  await query("UPDATE rooms SET members = $2 WHERE id = $1", roomId, JSON.stringify(names));
}

/** Makes this the student's current room. */
async function sit(query: Query, { classId, userId }: Student, roomId: string): Promise<void> {
  const own = "class_id = $1 AND user_id = $2";
  await query(`UPDATE lti_students SET moves = moves + 1 WHERE ${own}`, classId, userId);
  await query(`UPDATE lti_seats SET is_current = 0 WHERE ${own}`, classId, userId);
  await query(
    `INSERT INTO lti_seats (class_id, user_id, room_id, is_current, taken_at)
     VALUES ($1, $2, $3, 1, $4)
     ON CONFLICT (class_id, user_id, room_id) DO UPDATE SET is_current = 1`,
    classId,
    userId,
    roomId,
    Date.now(),
  );
  await nameMembers(query, roomId);
}

async function copyRoom(
  query: Query,
  roomId: string,
  copy: RoomKeys & { id: string },
): Promise<void> {
  await query(
    `INSERT INTO rooms (id, edit_key, view_key, room_code, created_at,
       title, class_id, members, edited_at, used_at, sequence)
     SELECT CAST($2 AS TEXT), CAST($3 AS TEXT), CAST($4 AS TEXT), CAST($5 AS TEXT), created_at,
       title, class_id, members, edited_at, used_at, sequence FROM rooms WHERE id = $1`,
    roomId,
    copy.id,
    copy.editKey,
    copy.viewKey,
    copy.roomCode,
  );
  for (const [table, columns] of Object.entries(WORK)) {
    await query(
      `INSERT INTO ${table} (room_id, ${columns})
       SELECT CAST($2 AS TEXT), ${columns} FROM ${table} WHERE room_id = $1`,
      roomId,
      copy.id,
    );
  }
}

interface Place {
  own: Seat[];
  current?: Seat;
  hasPartner: boolean;
}

export function sqlSeats(database: Database): SeatStore {
  /** The lock on the activity's row makes the moves of one class take turns, on all nodes. */
  function move<T>(student: Student, work: (query: Query, place: Place) => Promise<T>): Promise<T> {
    return database.write(async (query) => {
      const lock = "UPDATE lti_activities SET line_item = line_item WHERE class_id = $1";
      await query(lock, student.classId);
      const seats = await around(query, student);
      const own = seats.filter(({ userId }) => userId === student.userId);
      const current = own.find(({ isCurrent }) => isCurrent);
      return work(query, { own, current, hasPartner: seats.length > own.length });
    });
  }

  return {
    enrol: (student, name) =>
      move(student, async (query, { own }) => {
        await query(
          `INSERT INTO lti_students (class_id, user_id, name)
           SELECT class_id, CAST($2 AS TEXT), CAST($3 AS TEXT) FROM lti_activities
           WHERE class_id = $1 ON CONFLICT (class_id, user_id) DO UPDATE SET name = excluded.name`,
          student.classId,
          student.userId,
          name,
        );
        for (const seat of own) if (seat.name !== name) await nameMembers(query, seat.roomId);
      }),

    around: (student) => around(database.read, student),

    start: (student, roomId) =>
      move(student, async (query, { current }) => {
        if (current) return "seated";
        await sit(query, student, roomId);
        return null;
      }),

    join: (student, roomId) =>
      move(student, async (query, { own, current, hasPartner }) => {
        if (current?.roomId === roomId) return "seated";
        if (hasPartner) return "paired";
        if (!own.some((seat) => seat.roomId === roomId)) {
          const condition = "room_id = $1 AND class_id = $2";
          const there = await seatsWhere(query, condition, roomId, student.classId);
          if (there.length > 1) return "full";
          if (!there[0]?.isCurrent) return "vacant";
          if (own.length >= MOST_ROOMS_A_STUDENT) return "too_many";
        }
        await sit(query, student, roomId);
        if (current) {
          await query("DELETE FROM rooms WHERE id = $1 AND edited_at = created_at", current.roomId);
          await nameMembers(query, current.roomId);
        }
        return null;
      }),

    leave: (student, copy, renewed) =>
      move(student, async (query, { current, hasPartner }) => {
        if (!current || !hasPartner) return false;
        const { roomId, userId } = current;
        // This comes first, as it also holds back the room's edits while they are copied.
        await query(
          "UPDATE rooms SET edit_key = $2, view_key = $3, room_code = $4 WHERE id = $1",
          roomId,
          renewed.editKey,
          renewed.viewKey,
          renewed.roomCode,
        );
        await copyRoom(query, roomId, copy);
        await query("DELETE FROM lti_seats WHERE room_id = $1 AND user_id = $2", roomId, userId);
        await nameMembers(query, roomId);
        await sit(query, student, copy.id);
        return true;
      }),
  };
}
