import { type Context, Hono } from "hono";
import { isId, newJoinCode, newKey } from "../base/keys.ts";
import { logFailure } from "../base/log.ts";
import { Refusal } from "../base/refusal.ts";
import { classInfo, classLinks } from "../classes/class_info.ts";
import type { CodeGuard } from "../classes/code_guard.ts";
import { csvLines } from "../classes/csv.ts";
import { startClass } from "../classes/new_class.ts";
import { BLANK_SHEET } from "../classes/sheets.ts";
import { enterClass, noSuch } from "../rooms/access.ts";
import type { ClassRecord, ClassSheet } from "../storage/store.ts";
import type { Api } from "./api.ts";
import { ClassKeyBody, readBody } from "./bodies.ts";
import { bearerKey, type Env } from "./caller.ts";
import { ClassBody, ClassChangeBody, ProblemChangeBody } from "./sheet_bodies.ts";
import { changedSheet } from "./sheet_change.ts";

const CHANGED_MEANWHILE = "Somebody else has changed the sheet since you began to edit it.";

/** Starting a class, and all that its staff key allows. */
export function classRoutes(api: Api, codes: CodeGuard): Hono<Env> {
  const { store, hints } = api.node;
  const { desks } = api.boards;

  function enter(context: Context<Env>): Promise<ClassRecord> {
    return enterClass(store, context.req.param("id")!, bearerKey(context));
  }

  async function tellChanged(id: string): Promise<void> {
    await hints.tellAll("class", id, { type: "changed" });
    await hints.tellAll("board", id, { type: "classChanged" });
  }

  /** Of two changes at once the second is made again, on top of the first. */
  async function revise(
    context: Context<Env>,
    change: (record: ClassRecord) => ClassSheet | Promise<ClassSheet>,
  ): Promise<void> {
    const record = await enter(context);
    const sheet = await change(record);
    if (JSON.stringify(sheet) === JSON.stringify(record.sheet)) return;
    if (!await store.classes.revise(record.id, record.revision, sheet)) {
      await revise(context, change);
    }
  }

  async function answerChanged(context: Context<Env>): Promise<Response> {
    const record = await enter(context);
    await tellChanged(record.id);
    desks.renewAll(record).catch(logFailure("card_failed"));
    return context.json(classInfo(context.var.origin, record));
  }

  return new Hono<Env>()
    .post("/", async (context) => {
      const { practice, closesAt = null, ...change } = await readBody(context, ClassBody);
      api.creations.take(context.var.address);
      const sheet = await changedSheet(api, context, { ...BLANK_SHEET, practice }, change);
      const record = await startClass(store, sheet, closesAt);
      // Staff are often behind the same address as their students.
      codes.trust(context.var.address, record.joinCode);
      return context.json(classLinks(context.var.origin, record), 201);
    })
    .get("/:id", async (context) => {
      const record = await enter(context);
      const rooms = await api.boards.cards(record, context.req.raw.signal);
      return context.json({ ...classInfo(context.var.origin, record), rooms });
    })
    .patch("/:id", async (context) => {
      const { id } = await enter(context);
      const body = await readBody(context, ClassChangeBody);
      const { frozen, closesAt, announcement: text } = body;
      await revise(context, ({ sheet, revision }) => {
        if (revision !== (body.revision ?? revision)) {
          throw new Refusal("conflict", CHANGED_MEANWHILE);
        }
        return changedSheet(api, context, sheet, body);
      });
      const announcement = text === undefined ? undefined : text ? { text, at: Date.now() } : null;
      await store.classes.change(id, { frozen, announcement, closesAt });
      return answerChanged(context);
    })
    .patch("/:id/problems/:problem", async (context) => {
      await enter(context);
      const { panels, ...settings } = await readBody(context, ProblemChangeBody);
      const change = { ...settings, ...panels !== undefined && { panels: panels ?? undefined } };
      await revise(context, ({ sheet }) => {
        const at = sheet.problems.findIndex(({ id }) => id === context.req.param("problem"));
        if (at < 0) throw new Refusal("not_found", "The sheet has no such problem.");
        return {
          ...sheet,
          problems: sheet.problems.with(at, { ...sheet.problems[at], ...change }),
        };
      });
      return answerChanged(context);
    })
    .delete("/:id", async (context) => {
      const { id } = await enter(context);
      await store.classes.delete(id);
      await tellChanged(id);
      return context.body(null, 204);
    })
    .delete("/:id/rooms/:room", async (context) => {
      const { id } = await enter(context);
      const roomId = context.req.param("room");
      if (!isId(roomId) || (await store.rooms.get(roomId))?.classId !== id) throw noSuch("room");
      await store.rooms.delete(roomId);
      await hints.tellAll("room", roomId, { type: "changed" });
      await hints.tellAll("board", id, { type: "cardChanged", roomId });
      return context.body(null, 204);
    })
    .post("/:id/keys", async (context) => {
      const record = await enter(context);
      const { key } = await readBody(context, ClassKeyBody);
      const fields = key === "staff" ? { staffKey: newKey() } : { joinCode: newJoinCode() };
      await store.classes.change(record.id, fields);
      await tellChanged(record.id);
      return context.json(classLinks(context.var.origin, { ...record, ...fields }));
    })
    .on(["GET", "POST"], "/:id/gradebook", async (context) => {
      const { id } = await enter(context);
      if (context.req.method === "POST") await api.tool.gradebook.hurry(id);
      return context.json(await api.tool.gradebook.state(id));
    })
    .get("/:id/export.csv", async (context) => {
      const record = await enter(context);
      const cards = desks.exported(record, context.req.raw.signal);
      const lines = ReadableStream.from(csvLines(record.sheet.problems, cards));
      return context.body(lines.pipeThrough(new TextEncoderStream()), 200, {
        "Content-Type": "text/csv; charset=utf-8",
        "Content-Disposition": `attachment; filename="twintree-class-${record.id}.csv"`,
      });
    });
}
