import type { Buffer } from "node:buffer";
import type { WebSocket } from "ws";
import { logFailure } from "./log.ts";
import type { Metrics } from "./metrics.ts";
import { WIRE_LIMITS } from "../protocol.ts";
import { Refusal, RETRY_CLOSE } from "./refusal.ts";

/** A reader this far behind is dropped. It is twice the largest message, so a whole room fits. */
const MOST_UNSENT_BYTES = 2 * WIRE_LIMITS.messageBytes;
const MOST_EARLY_MESSAGES = 1000;
const MOST_SILENT_HEARTBEATS = 3;

export interface SocketHandler {
  /** May throw a `Refusal`, which closes the socket with its reason. */
  receive(message: Uint8Array): void;
  /** Called once, as soon as either side closes. */
  closed(): void;
  /** Sends something, so that a client that sees no pings knows that the link is alive. */
  heartbeat(): void;
}

/** A WebSocket that loses no early message and holds only a bounded amount for its peer. */
export class Socket {
  #handler: SocketHandler | null = null;
  #early: Uint8Array[] = [];
  #earlyBytes = 0;
  #silentHeartbeats = 0;
  #isOpen = true;

  constructor(
    private readonly webSocket: WebSocket,
    private readonly metrics: Metrics,
    readonly address: string,
  ) {
    webSocket.on("message", (message: Buffer) => this.#receive(message));
    webSocket.on("pong", () => this.#silentHeartbeats = 0);
    webSocket.on("close", () => this.#end());
    webSocket.on("error", () => this.#end());
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Hands over the messages that came while the room or board was loading, and all later ones. */
  handle(handler: SocketHandler): void {
    if (!this.#isOpen) return handler.closed();
    this.#handler = handler;
    for (const message of this.#early.splice(0)) this.#receive(message);
  }

  send(message: Uint8Array | string): void {
    if (!this.#isOpen) return;
    if (this.webSocket.bufferedAmount > MOST_UNSENT_BYTES) this.#drop("slow");
    else this.webSocket.send(message);
  }

  close(code: number, reason: string): void {
    if (!this.#isOpen) return;
    this.metrics.count("sockets_dropped_total", `cause="${code}"`);
    this.webSocket.close(code, reason);
    this.#end();
  }

  /** Closes with a refusal's reason; any other error is the server's, and the client may retry. */
  fail(error: unknown): void {
    if (error instanceof Refusal) return this.close(error.closeCode, error.message);
    logFailure("socket_failed")(error);
    this.close(RETRY_CLOSE.failed, "The server failed. Try again.");
  }

  terminate(): void {
    this.webSocket.terminate();
    this.#end();
  }

  heartbeat(): void {
    if (!this.#isOpen) return;
    if (++this.#silentHeartbeats > MOST_SILENT_HEARTBEATS) return this.#drop("silent");
    this.webSocket.ping();
    this.#handler?.heartbeat();
  }

  #receive(message: Uint8Array): void {
    if (!this.#isOpen) return;
    this.#silentHeartbeats = 0;
    try {
      if (this.#handler) this.#handler.receive(message);
      else this.#keepEarly(message);
    } catch (error) {
      this.fail(error);
    }
  }

  #keepEarly(message: Uint8Array): void {
    this.#earlyBytes += message.length;
    const count = this.#early.push(message);
    if (count > MOST_EARLY_MESSAGES || this.#earlyBytes > 2 * WIRE_LIMITS.messageBytes) {
      throw new Refusal("unavailable", "Too much was sent before the room had loaded.");
    }
  }

  #drop(cause: "slow" | "silent"): void {
    this.metrics.count("sockets_dropped_total", `cause="${cause}"`);
    this.terminate();
  }

  #end(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#early = [];
    this.#handler?.closed();
  }
}
