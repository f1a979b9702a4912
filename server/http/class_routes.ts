import { type Context, Hono } from "hono";
import { enterClass, noSuch } from "../rooms/access.ts";
import { classInfo, classLinks } from "../classes/class_info.ts";
import type { CodeGuard } from "../classes/code_guard.ts";
import { csvLines } from "../classes/csv.ts";
import { isId, newId, newJoinCode, newKey } from "../base/keys.ts";
import { giveWay } from "../base/pacing.ts";
import type { RoomCard } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";
import { RoomDocument } from "../rooms/document.ts";
import { logOwner } from "../rooms/room_log.ts";
import type { ClassRecord } from "../storage/store.ts";
import type { Api } from "./api.ts";
import {
  checkTextLimits,
  ClassBody,
  ClassChangeBody,
  ClassKeyBody,
  readBody,
  toLines,
} from "./bodies.ts";
import { bearerKey, type Env } from "./caller.ts";

/** Starting a class, and all that its staff key allows. */
export function classRoutes(api: Api, codes: CodeGuard): Hono<Env> {
  const { store, hints, turns } = api.node;

  function enter(context: Context<Env>): Promise<ClassRecord> {
    return enterClass(store, context.req.param("id")!, bearerKey(context));
  }

  async function tellChanged(id: string): Promise<void> {
    await hints.tellAll("class", id, { type: "changed" });
    await hints.tellAll("board", id, { type: "classChanged" });
  }

  async function checkReference(context: Context<Env>, grammar: string): Promise<void> {
    checkTextLimits({ grammar, strings: "" });
    const { report } = await api.analyze(context, "teaching", { grammar, strings: "" }, {
      budgetMs: 1,
    });
    if (report.grammar) return;
    const error = report.diagnostics.find(({ severity }) => severity === "error");
    const place = error ? ` Line ${error.line}, column ${error.column}: ${error.message}` : "";
    throw new Refusal("bad_request", `The reference grammar cannot be read.${place}`);
  }

  async function storedGrammar(roomId: string): Promise<string> {
    const document = new RoomDocument();
    for (const { update } of await store.log.read(roomId, 0)) {
      await turns.run(logOwner(roomId), document.replay(update), true);
    }
    return document.text.grammar;
  }

  /** One at a time, as the reader takes them: together they may be hundreds of megabytes. */
  async function* withWholeGrammars(cards: RoomCard[]): AsyncGenerator<RoomCard> {
    for (const card of cards) {
      await giveWay();
      yield card.grammar.endsWith("…") ? { ...card, grammar: await storedGrammar(card.id) } : card;
    }
  }

  return new Hono<Env>()
    .post("/", async (context) => {
      const body = await readBody(context, ClassBody);
      checkTextLimits(body);
      api.creations.take(context.var.address);
      const reference = body.reference.trim() === "" ? null : body.reference;
      if (reference !== null) await checkReference(context, reference);
      const record: ClassRecord = {
        ...body,
        strings: toLines(body.strings),
        reference,
        id: newId(),
        staffKey: newKey(),
        joinCode: newJoinCode(),
        frozen: false,
        announcement: null,
        createdAt: Date.now(),
      };
      while (!await store.classes.create(record)) record.joinCode = newJoinCode();
      // Staff are often behind the same address as their students.
      codes.trust(context.var.address, record.joinCode);
      return context.json(classLinks(context.var.origin, record), 201);
    })
    .get("/:id", async (context) => {
      const record = await enter(context);
      const rooms = await api.boards.cards(record.id);
      return context.json({ ...classInfo(context.var.origin, record), rooms });
    })
    .patch("/:id", async (context) => {
      const { id } = await enter(context);
      const { frozen, announcement: text } = await readBody(context, ClassChangeBody);
      const announcement = text === undefined ? undefined : text ? { text, at: Date.now() } : null;
      await store.classes.change(id, { frozen, announcement });
      await tellChanged(id);
      return context.json(classInfo(context.var.origin, await enter(context)));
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
    .get("/:id/export.csv", async (context) => {
      const { id } = await enter(context);
      const cards = await api.boards.cards(id);
      const lines = ReadableStream.from(csvLines(withWholeGrammars(cards)));
      return context.body(lines.pipeThrough(new TextEncoderStream()), 200, {
        "Content-Type": "text/csv; charset=utf-8",
        "Content-Disposition": `attachment; filename="twintree-class-${id}.csv"`,
      });
    });
}
