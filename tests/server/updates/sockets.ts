import { Buffer } from "node:buffer";
import { syncMessage } from "../../../server/rooms/wire.ts";
import { clientMessage, RawSocket, until } from "../../support/client.ts";

type Room = { id: string; editKey: string };

export function editSocket(url: string, { id, editKey }: Room): RawSocket {
  return new RawSocket(url, `/sync/${id}?key=${editKey}`);
}

function hasHeard({ received }: RawSocket, json: string): boolean {
  return received.some((bytes) => bytes[0] === 100 && Buffer.from(bytes).includes(json));
}

/** Sends updates on a new socket. Gives null once they are saved, or else why it was closed. */
export async function refusalOf(url: string, room: Room, ...updates: Uint8Array[]) {
  using socket = editSocket(url, room);
  const messages = updates.map((update) => syncMessage("missing", update));
  await socket.send(clientMessage({ type: "subscribe" }), ...messages);
  await until(() => socket.closed || hasHeard(socket, `"saved","count":${updates.length}}`));
  return socket.closed ?? null;
}
