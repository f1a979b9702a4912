import type { Database } from "../database.ts";
import type { Activity, ActivityStore, PickedSheet } from "./store.ts";

const SAME_LINK = "platform_id = $1 AND course_id = $2 AND link_id = $3";
const SHEET_AND_PERSON = "sheet_id = $1 AND user_id = $2";

export function sqlActivities(database: Database): ActivityStore {
  function find(condition: string, ...values: string[]): Promise<Activity[]> {
    return database.read<Activity>(
      `SELECT class_id AS "classId", platform_id AS "platformId", course_id AS "courseId",
         link_id AS "linkId", sheet_id AS "sheetId", line_item AS "lineItem"
       FROM lti_activities JOIN classes ON classes.id = class_id
       WHERE ${condition} ORDER BY created_at DESC, class_id`,
      ...values,
    ).then((rows) => rows.map((row) => ({ ...row })));
  }

  async function isIn(table: string, condition: string, ...values: string[]): Promise<boolean> {
    const rows = await database.read(
      `SELECT 1 FROM lti_activities JOIN ${table} USING (class_id) WHERE ${condition} LIMIT 1`,
      ...values,
    );
    return rows.length > 0;
  }

  return {
    addSheet: ({ id, platformId, courseId, sheet }) =>
      database.write(async (query) => {
        await query(
          `INSERT INTO lti_sheets (id, platform_id, course_id, content, used_at)
           VALUES ($1, $2, $3, $4, $5)`,
          id,
          platformId,
          courseId,
          JSON.stringify(sheet),
          Date.now(),
        );
      }),

    async sheet(id) {
      const [row] = await database.read<Omit<PickedSheet, "sheet"> & { sheet: string }>(
        `SELECT id, platform_id AS "platformId", course_id AS "courseId", content AS sheet
         FROM lti_sheets WHERE id = $1`,
        id,
      );
      return row ? { ...row, sheet: JSON.parse(row.sheet) } : null;
    },

    add: (activity) =>
      database.write(async (query) => {
        const added = await query(
          `INSERT INTO lti_activities (class_id, platform_id, course_id, link_id, sheet_id, line_item)
           VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING RETURNING class_id`,
          activity.classId,
          activity.platformId,
          activity.courseId,
          activity.linkId,
          activity.sheetId,
          activity.lineItem,
        );
        return added.length > 0;
      }),

    get: async (classId) => (await find("class_id = $1", classId))[0] ?? null,

    async classIds() {
      const rows = await database.read<{ id: string }>("SELECT class_id AS id FROM lti_activities");
      return rows.map(({ id }) => id);
    },

    ofSheet: (sheetId) => find("sheet_id = $1", sheetId),

    ofLink: ({ platformId, courseId, linkId }) => find(SAME_LINK, platformId, courseId, linkId),

    setLineItem: ({ classId, platformId, courseId, linkId }, lineItem) =>
      database.write(async (query) => {
        await query(
          `UPDATE lti_activities SET line_item = CASE WHEN class_id = $4 THEN CAST($5 AS TEXT) END
           WHERE ${SAME_LINK}`,
          platformId,
          courseId,
          linkId,
          classId,
          lineItem,
        );
        await query(
          `UPDATE lti_students SET sent = '', failures = 0, trouble = NULL, next_try_at = 0
           WHERE class_id = $1 AND due <> ''`,
          classId,
        );
      }),

    addTeacher: (classId, userId) =>
      database.write(async (query) => {
        await query(
          `INSERT INTO lti_teachers (class_id, user_id)
           SELECT class_id, CAST($2 AS TEXT) FROM lti_activities WHERE class_id = $1
           ON CONFLICT DO NOTHING`,
          classId,
          userId,
        );
      }),

    async coursesTeaching(sheetId) {
      const rows = await database.read<{ id: string }>(
        `SELECT DISTINCT course_id AS id FROM lti_activities JOIN lti_teachers USING (class_id)
         WHERE sheet_id = $1`,
        sheetId,
      );
      return rows.map(({ id }) => id);
    },

    isTeacherOf: (sheetId, userId) => isIn("lti_teachers", SHEET_AND_PERSON, sheetId, userId),

    studiesElsewhere: (sheetId, userId, courseId) =>
      isIn("lti_students", `${SHEET_AND_PERSON} AND course_id <> $3`, sheetId, userId, courseId),
  };
}
