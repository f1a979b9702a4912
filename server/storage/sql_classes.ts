import { Cache } from "../base/cache.ts";
import { type Database, setColumns } from "./database.ts";
import type { ClassRecord, ClassStore } from "./store.ts";

type Exercise = Omit<ClassRecord, keyof ClassRow>;

interface ClassRow extends Pick<ClassRecord, "id" | "staffKey" | "joinCode" | "createdAt"> {
  frozen: number;
  announcement: string;
}

export function sqlClasses(database: Database): ClassStore {
  /** Each loaded room reads its class every few seconds, and this part may be large. */
  const exercises = new Cache<Exercise>(2 ** 25);

  async function readExercise(id: string): Promise<Exercise | null> {
    const sql = "SELECT exercise FROM classes WHERE id = $1";
    const [row] = await database.read<{ exercise: string }>(sql, id);
    return row ? JSON.parse(row.exercise) : null;
  }

  async function find(column: "id" | "join_code", value: string): Promise<ClassRecord | null> {
    const [row] = await database.read<ClassRow>(
      `SELECT id, staff_key AS "staffKey", join_code AS "joinCode", created_at AS "createdAt",
         frozen, announcement FROM classes WHERE ${column} = $1`,
      value,
    );
    const exercise = row && (exercises.get(row.id) ?? await readExercise(row.id));
    if (!exercise) return null;
    if (!exercises.get(row.id)) exercises.set(row.id, exercise);
    return {
      ...row,
      ...exercise,
      frozen: row.frozen === 1,
      announcement: JSON.parse(row.announcement),
    };
  }

  return {
    create: ({ id, staffKey, joinCode, createdAt, frozen, announcement, ...exercise }) =>
      database.write(async (query) => {
        const created = await query(
          `INSERT INTO classes (id, staff_key, join_code, created_at, exercise, frozen, announcement)
           VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT DO NOTHING RETURNING id`,
          id,
          staffKey,
          joinCode,
          createdAt,
          JSON.stringify(exercise),
          Number(frozen),
          JSON.stringify(announcement),
        );
        return created.length > 0;
      }),

    get: (id) => find("id", id),

    findByCode: (joinCode) => find("join_code", joinCode),

    change: (id, { staffKey, joinCode, frozen, announcement }) =>
      setColumns(database, "classes", id, {
        staff_key: staffKey,
        join_code: joinCode,
        frozen: frozen === undefined ? undefined : Number(frozen),
        announcement: announcement === undefined ? undefined : JSON.stringify(announcement),
      }),

    delete: (id) =>
      database.write(async (query) => {
        await query("DELETE FROM classes WHERE id = $1", id);
      }),
  };
}
