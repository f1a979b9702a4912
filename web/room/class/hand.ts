import { request } from "../../ui/api.ts";
import { toast } from "../../ui/toast.tsx";

/** Raises or lowers a room's hand. The room and the board hear of it through their sockets. */
export function setHand(roomId: string, key: string, raised: boolean, problem?: string): void {
  request("PUT", `/api/rooms/${roomId}/hand`, { key, body: { raised, problem } }).catch((
    error: Error,
  ) => toast(`The hand was not ${raised ? "raised" : "lowered"}. ${error.message}`));
}
