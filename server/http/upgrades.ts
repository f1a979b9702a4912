import type { IncomingMessage, Server } from "node:http";
import type { Duplex, Writable } from "node:stream";
import { WebSocket, WebSocketServer } from "ws";
import { CLOSE, WIRE_LIMITS } from "../protocol.ts";
import { Backlog } from "../base/backlog.ts";
import { Refusal } from "../base/refusal.ts";
import { Socket } from "../base/socket.ts";
import type { Api } from "./api.ts";
import { callerOf, type Exposure } from "./caller.ts";

const TOO_BIG = 1009;

/** After ws's own code for an oversized message, a client would send it again for ever. */
class LimitedWebSocket extends WebSocket {
  override close(code?: number, reason?: string): void {
    if (code !== TOO_BIG) return super.close(code, reason);
    const mebibytes = WIRE_LIMITS.messageBytes / 2 ** 20;
    super.close(CLOSE.overLimit, `A message may hold at most ${mebibytes} MiB.`);
  }
}

/** Holds a keystroke and its cursor, and too few messages to keep anyone else waiting. */
const SMALL_PACKET_BYTES = 512;

/**
 * Lets ws hand over a small packet's messages at once, which spares each a turn of the event loop.
 * It has only a private switch for that. Should that go, they come one a turn like all others.
 */
function hurrySmallPackets(webSocket: WebSocket, stream: Duplex): void {
  const receiver: Writable | undefined = Reflect.get(webSocket, "_receiver");
  if (!receiver) return;
  stream.prependListener("data", ({ length }: Uint8Array) => {
    const isSmall = receiver.writableLength === 0 && length <= SMALL_PACKET_BYTES;
    Reflect.set(receiver, "_allowSynchronousEvents", isSmall);
  });
}

/** Any other upgrade, such as to HTTP/2, is only an offer: that request is answered as it stands. */
export function asksForWebSocket({ headers }: IncomingMessage): boolean {
  return headers.upgrade?.toLowerCase() === "websocket";
}

/**
 * Takes the server's WebSockets, and gives the live set of them. Every socket is accepted before
 * its key is judged, since only a close code tells a client to stop trying.
 */
export function acceptSockets(server: Server, api: Api, exposure: Exposure): ReadonlySet<Socket> {
  const sockets = new Set<Socket>();
  const shared = { ...api.node, backlog: new Backlog(sockets) };
  const webSockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    // One message of a socket in each turn of the event loop, however many came in one packet.
    allowSynchronousEvents: false,
    maxPayload: WIRE_LIMITS.messageBytes,
    WebSocket: LimitedWebSocket,
  });

  async function connect(socket: Socket, request: IncomingMessage): Promise<void> {
    const url = URL.parse(request.url ?? "", "http://host");
    const [, kind, id] = url?.pathname.match(/^\/(sync|feed)\/([^/]+)$/) ?? [];
    const key = url?.searchParams.get("key") ?? "";
    if (kind === "sync") return await api.rooms.connect(socket, id, key);
    if (kind !== "feed") throw new Refusal("not_found", "There is no socket at this address.");
    const { origin } = callerOf(request, exposure);
    const wantsMarks = url?.searchParams.get("marks") === "1";
    await api.boards.connect({ socket, key, origin, wantsMarks }, id);
  }

  server.on("upgrade", (request, stream, head) => {
    webSockets.handleUpgrade(request, stream, head, (webSocket) => {
      const socket = new Socket(webSocket, stream, shared, callerOf(request, exposure).address);
      hurrySmallPackets(webSocket, stream);
      sockets.add(socket);
      webSocket.on("close", () => sockets.delete(socket));
      connect(socket, request).catch((error) => socket.fail(error));
    });
  });
  return sockets;
}
