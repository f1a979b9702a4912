import { type Context, Hono } from "hono";
import { enterRoom, type RoomRecords } from "../rooms/access.ts";
import { newKey, newRoomCode } from "../base/keys.ts";
import { Refusal } from "../base/refusal.ts";
import { comparedProblem } from "../rooms/class_rules.ts";
import { seedUpdate } from "../rooms/updates/writing.ts";
import { newRoomRecord, roomLinks } from "../rooms/new_room.ts";
import type { RoomChange, RoomRecord } from "../storage/store.ts";
import type { Api } from "./api.ts";
import {
  answerWithTrees,
  checkTextLimits,
  HandBody,
  readBody,
  RoomBody,
  RoomChangeBody,
  RoomKeyBody,
  toLines,
} from "./bodies.ts";
import { bearerKey, type Env } from "./caller.ts";

/** What a view key is told when it asks for more than to read the room as it is now. */
const NOT_FOR_VIEWERS = {
  change: "A view key changes nothing. Use the edit link.",
  history: "A view key shows no earlier versions, as they hold deleted text. Use the edit link.",
};

type Right = "read" | keyof typeof NOT_FOR_VIEWERS;

export function roomRoutes(api: Api): Hono<Env> {
  const { store, hints } = api.node;

  async function enter(context: Context<Env>, right: Right): Promise<RoomRecords> {
    const { role, ...records } = await enterRoom(
      store,
      context.req.param("id")!,
      bearerKey(context),
    );
    if (right !== "read" && role === "viewer") {
      throw new Refusal("wrong_key", NOT_FOR_VIEWERS[right]);
    }
    return records;
  }

  async function change({ id, classId }: RoomRecord, fields: RoomChange): Promise<void> {
    await store.rooms.change(id, fields);
    await hints.tellAll("room", id, { type: "changed" });
    if (classId) await hints.tellAll("board", classId, { type: "cardChanged", roomId: id });
  }

  return new Hono<Env>()
    .post("/", async (context) => {
      const { title, ...text } = await readBody(context, RoomBody);
      checkTextLimits(text);
      api.creations.take(context.var.address);
      const room = newRoomRecord(title);
      await store.rooms.create(room, seedUpdate(text));
      return context.json(roomLinks(context.var.origin, room), 201);
    })
    .get("/:id", async (context) => {
      const { room, class: record } = await enter(context, "read");
      const { text: { grammar, strings: own }, answers } = (await api.rooms.open(room.id)).document;
      const problem = comparedProblem(record);
      const strings = [...problem?.strings ?? [], ...toLines(own)];
      const input = {
        grammar,
        strings: strings.join("\n"),
        reference: problem?.reference,
      };
      const { report, comparison } = await api.analyze(context, input);
      return answerWithTrees(context, {
        title: room.title,
        grammar,
        strings,
        report,
        comparison,
        ...answers.size > 0 && { answers: Object.fromEntries(answers) },
      });
    })
    .patch("/:id", async (context) => {
      const { room } = await enter(context, "change");
      const { title } = await readBody(context, RoomChangeBody);
      await change(room, { title });
      return context.json({ title });
    })
    .post("/:id/keys", async (context) => {
      const { room } = await enter(context, "change");
      const { key } = await readBody(context, RoomKeyBody);
      // A room code gives the edit key, so it goes with it.
      const roomCode = room.roomCode && key === "edit" ? newRoomCode() : room.roomCode;
      const fields = key === "edit" ? { editKey: newKey(), roomCode } : { viewKey: newKey() };
      await change(room, fields);
      const links = roomLinks(context.var.origin, { ...room, ...fields });
      return context.json({ ...links, roomCode: roomCode ?? undefined });
    })
    .put("/:id/hand", async (context) => {
      const { room, class: record } = await enter(context, "change");
      const { raised, problem } = await readBody(context, HandBody);
      if (!record) throw new Refusal("bad_request", "This room belongs to no class.");
      // Raising a raised hand keeps its place in the queue.
      const handRaisedAt = raised ? room.handRaisedAt ?? Date.now() : null;
      const isKnown = raised && record.sheet.problems.some(({ id }) => id === problem);
      await change(room, { handRaisedAt, handProblem: isKnown ? problem : null });
      return context.json({ handRaisedAt });
    })
    .get("/:id/versions", async (context) => {
      const { room } = await enter(context, "history");
      return context.json({ versions: await store.versions.list(room.id) });
    })
    .get("/:id/versions/:version{[0-9]{1,9}}", async (context) => {
      const { room } = await enter(context, "history");
      const version = await store.versions.get(room.id, Number(context.req.param("version")));
      if (!version) throw new Refusal("not_found", "The room has no such version any more.");
      return context.json(version);
    });
}
