import { Cache } from "../base/cache.ts";
import { type Database, setColumns } from "./database.ts";
import { sheetOfExercise, type WholeExercise } from "./exercise.ts";
import type { ClassRecord, ClassSheet, ClassStore } from "./store.ts";

type ClassRow = Omit<ClassRecord, "sheet" | "frozen" | "announcement"> & {
  frozen: number;
  announcement: string;
};

type Revision = Pick<ClassRecord, "sheet" | "revision">;

function sheetFrom(json: string): ClassSheet {
  const stored: ClassSheet | WholeExercise & { title: string } = JSON.parse(json);
  return "problems" in stored ? stored : sheetOfExercise(stored.title, stored);
}

export function sqlClasses(database: Database): ClassStore {
  /** Each loaded room reads its class every few seconds, and a sheet may be large. */
  const revisions = new Cache<Revision>(2 ** 25);

  /** This revision, or a later one that has replaced it meanwhile. */
  async function readSheet({ id, revision }: ClassRow): Promise<Revision | null> {
    const known = (): Revision | undefined => {
      const cached = revisions.get(id);
      return cached && cached.revision >= revision ? cached : undefined;
    };
    if (known()) return known()!;
    const [row] = await database.read<{ exercise: string; revision: number }>(
      "SELECT exercise, revision FROM classes WHERE id = $1",
      id,
    );
    if (!row) return null;
    // All the rooms of a class ask at once after a change, and are to share one copy.
    const read = known() ?? { sheet: sheetFrom(row.exercise), revision: row.revision };
    if (read !== known()) revisions.set(id, read);
    return read;
  }

  async function find(column: "id" | "join_code", value: string): Promise<ClassRecord | null> {
    const [row] = await database.read<ClassRow>(
      `SELECT id, staff_key AS "staffKey", join_code AS "joinCode", created_at AS "createdAt",
         frozen, announcement, closes_at AS "closesAt", revision FROM classes WHERE ${column} = $1`,
      value,
    );
    const revision = row && await readSheet(row);
    if (!revision) return null;
    const [frozen, announcement] = [row.frozen === 1, JSON.parse(row.announcement)];
    return { ...row, ...revision, frozen, announcement };
  }

  return {
    create: (record) =>
      database.write(async (query) => {
        const created = await query(
          `INSERT INTO classes (id, staff_key, join_code, created_at, exercise, frozen,
             announcement, closes_at, revision)
           VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9) ON CONFLICT DO NOTHING RETURNING id`,
          record.id,
          record.staffKey,
          record.joinCode,
          record.createdAt,
          JSON.stringify(record.sheet),
          Number(record.frozen),
          JSON.stringify(record.announcement),
          record.closesAt,
          record.revision,
        );
        return created.length > 0;
      }),

    get: (id) => find("id", id),

    findByCode: (joinCode) => find("join_code", joinCode),

    change: (id, { staffKey, joinCode, frozen, announcement, closesAt }) =>
      setColumns(database, "classes", id, {
        staff_key: staffKey,
        join_code: joinCode,
        frozen: frozen === undefined ? undefined : Number(frozen),
        announcement: announcement === undefined ? undefined : JSON.stringify(announcement),
        closes_at: closesAt,
      }),

    revise: (id, revision, sheet) =>
      database.write(async (query) => {
        const revised = await query(
          `UPDATE classes SET exercise = $3, revision = revision + 1
           WHERE id = $1 AND revision = $2 RETURNING id`,
          id,
          revision,
          JSON.stringify(sheet),
        );
        return revised.length > 0;
      }),

    delete: (id) =>
      database.write(async (query) => {
        await query("DELETE FROM classes WHERE id = $1", id);
      }),
  };
}
