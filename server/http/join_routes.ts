import { Hono } from "hono";
import { noSuch } from "../rooms/access.ts";
import type { CodeGuard } from "../classes/code_guard.ts";
import { newRoomCode } from "../base/keys.ts";
import { logFailure } from "../base/log.ts";
import { Refusal } from "../base/refusal.ts";
import { type ClassInvitation, type JoinedRoom, WIRE_LIMITS } from "../protocol.ts";
import { seedUpdate } from "../rooms/document.ts";
import { newRoomRecord, roomLinks } from "../rooms/new_room.ts";
import type { ClassRecord, RoomRecord } from "../storage/store.ts";
import type { Api } from "./api.ts";
import { InvitationBody, JoinBody, readBody } from "./bodies.ts";
import type { Env } from "./caller.ts";

/** All that a join code allows. */
export function joinRoutes(api: Api, codes: CodeGuard): Hono<Env> {
  const { store, hints } = api.node;

  async function startRoom(record: ClassRecord, name: string): Promise<RoomRecord> {
    if (await store.rooms.countIn(record.id) >= WIRE_LIMITS.roomsInClass) {
      const message = `A class holds at most ${WIRE_LIMITS.roomsInClass} rooms. Tell your teacher.`;
      throw new Refusal("over_limit", message);
    }
    const seed = seedUpdate({ grammar: record.grammar, strings: "" });
    const fields = { classId: record.id, roomCode: newRoomCode(), members: [name], sequence: 1 };
    const room = { ...newRoomRecord(record.title), ...fields };
    if (await store.rooms.create(room, seed)) {
      // Loading it analyses it, which gives the board its card.
      api.rooms.open(room.id).catch(logFailure("load_failed", { room: room.id }));
      return room;
    }
    if (!await store.classes.get(record.id)) throw noSuch("class");
    return startRoom(record, name);
  }

  return new Hono<Env>()
    .post("/join", async (context) => {
      const { joinCode } = await readBody(context, InvitationBody);
      const { id, title, task } = await codes.findClass(context.var.address, joinCode);
      return context.json({ id, title, task } satisfies ClassInvitation);
    })
    .post("/classes/:id/rooms", async (context) => {
      const { address, origin } = context.var;
      const { joinCode, name, roomCode } = await readBody(context, JoinBody);
      const record = await codes.findClass(address, joinCode, context.req.param("id"));
      const isPairing = roomCode.trim() !== "";
      if (!isPairing) api.creations.take(address);
      const room = isPairing
        ? await codes.findRoom(address, record.id, roomCode)
        : await startRoom(record, name);
      if (isPairing) await store.rooms.addMember(room.id, name);
      await hints.tellAll("board", record.id, { type: "cardChanged", roomId: room.id });
      const joined: JoinedRoom = { ...roomLinks(origin, room), roomCode: room.roomCode! };
      return context.json(joined, 201);
    });
}
