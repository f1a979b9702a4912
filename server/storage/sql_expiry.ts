import { logFailure } from "../base/log.ts";
import { type Database, setColumns } from "./database.ts";
import type { ExpiryStore } from "./store.ts";

/** Expiry goes by days, so one write in this time is enough for each room or class. */
const MARK_MS = 3_600_000;

export function sqlExpiry(database: Database): ExpiryStore {
  const marked = new Set<string>();
  let forgetAt = 0;

  return {
    markUsed(table, id) {
      if (Date.now() > forgetAt) {
        marked.clear();
        forgetAt = Date.now() + MARK_MS;
      }
      if (marked.has(id)) return;
      marked.add(id);
      setColumns(database, table, id, { used_at: Date.now() }).catch((error) => {
        marked.delete(id);
        logFailure("marking_failed")(error);
      });
    },

    deleteUnusedSince: (time) =>
      database.write(async (query) => {
        await query("DELETE FROM rooms WHERE class_id IS NULL AND used_at < $1", time);
        await query(
          `DELETE FROM classes WHERE created_at < $1 AND used_at < $1 AND NOT EXISTS (
             SELECT 1 FROM rooms WHERE class_id = classes.id AND rooms.used_at >= $1)`,
          time,
        );
        await query(
          `DELETE FROM lti_sheets WHERE used_at < $1
           AND NOT EXISTS (SELECT 1 FROM lti_activities WHERE sheet_id = lti_sheets.id)`,
          time,
        );
      }),
  };
}
