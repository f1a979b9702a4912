import type { Score } from "../../lti_protocol.ts";
import type { Database, SqlValue } from "../database.ts";
import type { Outgoing, ScoreStore, Student, Tally } from "./store.ts";

/** In `sent`, from the moment that a score sets out until the platform has taken one. */
const UNKNOWN = "?";

const STUDENT = "class_id = $1 AND user_id = $2";

/** `$1` is the time. Every part of a stamp but the count of rooms and the closing only ever rises. */
const TALLIES = `
  SELECT students.class_id AS "classId", students.user_id AS "userId", counted, due,
    MAX(edited_at) AS "editedAt",
    CAST(revision AS TEXT) || CASE WHEN closes_at <= $1 THEN ' closed ' ELSE ' open ' END
      || CAST(moves AS TEXT) || ' ' || CAST(COUNT(*) AS TEXT) || ' ' || CAST(SUM(sequence +
        (SELECT COALESCE(SUM(attempts), 0) FROM checks WHERE checks.room_id = rooms.id)) AS TEXT)
      AS stamp
  FROM lti_students AS students
    JOIN classes ON classes.id = students.class_id
    JOIN lti_seats AS seats ON seats.class_id = students.class_id AND seats.user_id = students.user_id
    JOIN rooms ON rooms.id = seats.room_id`;

const WAITING = `lti_students JOIN lti_activities USING (class_id)
  JOIN lti_platforms ON lti_platforms.id = platform_id
  WHERE next_try_at IS NOT NULL AND line_item IS NOT NULL`;

/** Equal scores are equal texts. */
function spell(score: Score | null): string {
  return score ? JSON.stringify({ points: score.points, most: score.most }) : "";
}

export function sqlScores(database: Database): ScoreStore {
  async function change(sql: string, ...values: SqlValue[]): Promise<boolean> {
    return (await database.write((query) => query(`${sql} RETURNING 1`, ...values))).length > 0;
  }

  /** The values are `$3` and on. */
  async function set(student: Student, rest: string, ...values: SqlValue[]): Promise<void> {
    await change(`UPDATE lti_students SET ${rest}`, student.classId, student.userId, ...values);
  }

  return {
    async uncounted(classId) {
      const rows = await database.read<Omit<Tally, "due"> & { due: string }>(
        `SELECT * FROM (${TALLIES} WHERE students.class_id = $2
           GROUP BY students.class_id, students.user_id, classes.id) AS tallies
         WHERE stamp <> counted`,
        Date.now(),
        classId,
      );
      return rows.map((row) => ({ ...row, due: row.due ? JSON.parse(row.due) : null }));
    },

    count: (tally, due) =>
      set(
        tally,
        `counted = $4, due = $5, next_try_at = CASE WHEN sent = $5 THEN NULL
           WHEN due = $5 THEN next_try_at ELSE COALESCE(next_try_at, $6) END
         WHERE ${STUDENT} AND counted = $3`,
        tally.counted,
        tally.stamp,
        spell(due),
        Date.now(),
      ),

    async turns() {
      const rows = await database.read<{ platformId: string; due: number; free: number }>(
        `SELECT platform_id AS "platformId", MIN(next_try_at) AS due, MIN(busy_until) AS free
         FROM ${WAITING} GROUP BY platform_id`,
      );
      return rows.map(({ platformId, due, free }) => ({ platformId, at: Math.max(due, free) }));
    },

    lease: (platformId, sender, until) =>
      change(
        `UPDATE lti_platforms SET sender = $2, busy_until = $3
         WHERE id = $1 AND (sender = $2 OR busy_until <= $4)`,
        platformId,
        sender,
        until,
        Date.now(),
      ),

    async release(platformId, sender, pauseUntil, trouble) {
      await change(
        `UPDATE lti_platforms SET sender = NULL, busy_until = $3, pause_trouble = $4
         WHERE id = $1 AND sender = $2`,
        platformId,
        sender,
        pauseUntil,
        trouble && JSON.stringify(trouble),
      );
    },

    next: (platformId, sender) =>
      database.write(async (query) => {
        // Those that have failed least go first, so that one bad score holds up no other.
        const [row] = await query<Omit<Outgoing, "score"> & { score: string }>(
          `SELECT class_id AS "classId", user_id AS "userId", line_item AS "lineItem", due AS score,
             failures
           FROM ${WAITING} AND platform_id = $1 AND sender = $2 AND next_try_at <= $3
           ORDER BY failures, next_try_at LIMIT 1`,
          platformId,
          sender,
          Date.now(),
        );
        if (!row) return null;
        await query(
          `UPDATE lti_students SET sent = '${UNKNOWN}', next_try_at = COALESCE(next_try_at, 0)
           WHERE ${STUDENT}`,
          row.classId,
          row.userId,
        );
        return { ...row, score: JSON.parse(row.score) };
      }),

    arrived: (outgoing) =>
      set(
        outgoing,
        `sent = $3, failures = 0, trouble = NULL,
           next_try_at = CASE WHEN due = $3 THEN NULL ELSE next_try_at END
         WHERE ${STUDENT} AND sent = '${UNKNOWN}'`,
        spell(outgoing.score),
      ),

    failed: (outgoing, trouble, retryAt) =>
      set(
        outgoing,
        `failures = failures + 1, trouble = $4, next_try_at =
           COALESCE(CAST($5 AS BIGINT), CASE WHEN due = $3 THEN NULL ELSE next_try_at END)
         WHERE ${STUDENT} AND sent = '${UNKNOWN}'`,
        spell(outgoing.score),
        JSON.stringify(trouble),
        retryAt,
      ),

    hurry: ({ classId, platformId }) =>
      database.write(async (query) => {
        await query(
          `UPDATE lti_students SET next_try_at = 0, failures = 0, trouble = NULL
           WHERE class_id = $1 AND due <> sent`,
          classId,
        );
        await query(
          `UPDATE lti_platforms SET busy_until = 0, pause_trouble = NULL
           WHERE id = $1 AND sender IS NULL`,
          platformId,
        );
      }),

    async deliveries(classId) {
      type Row = Record<"name" | "due" | "sent", string> & { trouble: string | null; at: unknown };
      const rows = await database.read<Row>(
        `SELECT name, due, sent, COALESCE(trouble, pause_trouble) AS trouble, next_try_at AS at
         FROM lti_students JOIN lti_activities USING (class_id)
           JOIN lti_platforms ON lti_platforms.id = platform_id
         WHERE class_id = $1 AND due <> '' ORDER BY name, user_id`,
        classId,
      );
      return rows.map(({ name, due, sent, trouble, at }) => ({
        name,
        score: JSON.parse(due),
        hasArrived: due === sent,
        trouble: due === sent ? null : JSON.parse(trouble ?? "null"),
        isRetried: at !== null,
      }));
    },
  };
}
