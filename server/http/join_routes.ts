import { Hono } from "hono";
import { invitation } from "../classes/class_info.ts";
import type { CodeGuard } from "../classes/code_guard.ts";
import { startRoom } from "../classes/new_class.ts";
import type { JoinedRoom } from "../protocol.ts";
import { roomLinks } from "../rooms/new_room.ts";
import type { Api } from "./api.ts";
import { InvitationBody, JoinBody, readBody } from "./bodies.ts";
import type { Env } from "./caller.ts";

/** All that a join code allows. */
export function joinRoutes(api: Api, codes: CodeGuard): Hono<Env> {
  const { store, hints } = api.node;

  return new Hono<Env>()
    .post("/join", async (context) => {
      const { joinCode } = await readBody(context, InvitationBody);
      return context.json(invitation(await codes.findClass(context.var.address, joinCode)));
    })
    .post("/classes/:id/rooms", async (context) => {
      const { address, origin } = context.var;
      const { joinCode, name, roomCode } = await readBody(context, JoinBody);
      const record = await codes.findClass(address, joinCode, context.req.param("id"));
      const isPairing = roomCode.trim() !== "";
      if (!isPairing) api.creations.take(address);
      const room = isPairing
        ? await codes.findRoom(address, record.id, roomCode)
        : await startRoom(store, api.rooms, record, name);
      if (isPairing) {
        await store.rooms.addMember(room.id, name);
        await hints.tellAll("room", room.id, { type: "changed" });
      }
      await hints.tellAll("board", record.id, { type: "cardChanged", roomId: room.id });
      const joined: JoinedRoom = { ...roomLinks(origin, room), roomCode: room.roomCode! };
      return context.json(joined, 201);
    });
}
