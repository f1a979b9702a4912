import type { ClassInvitation } from "../../../server/protocol.ts";
import { request } from "../../ui/api.ts";

/** A class, with the codes by which it was found. */
export type Invitation = ClassInvitation & { joinCode: string; roomCode?: string };

export async function findClass(joinCode: string, roomCode?: string): Promise<Invitation> {
  const found = await request<ClassInvitation>("POST", "/api/join", { body: { joinCode } });
  return { ...found, joinCode, roomCode };
}
