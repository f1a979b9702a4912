import type { Buffer } from "node:buffer";
import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import type { Backlog } from "./backlog.ts";
import { Inbox } from "./inbox.ts";
import { logFailure } from "./log.ts";
import type { Metrics } from "./metrics.ts";
import { WIRE_LIMITS } from "../protocol.ts";
import { Refusal, RETRY_CLOSE } from "./refusal.ts";
import { BULKY_BYTES, type Task, type Turns } from "./turns.ts";
import type { Owner } from "./usage.ts";

/** A reader this far behind is dropped. It is twice the largest message, so a whole room fits. */
const MOST_UNSENT_BYTES = 2 * WIRE_LIMITS.messageBytes;
/** What it takes to keep a message waiting, however short. */
const UNSENT_MESSAGE_BYTES = 200;
const MOST_SILENT_HEARTBEATS = 3;

const TOO_EARLY = new Refusal("unavailable", "Too much was sent before the room had loaded.");

export interface SocketHandler {
  /** The room whose time the messages take. */
  readonly roomId?: string;
  /** May throw a `Refusal`, which closes the socket with its reason. */
  receive(message: Uint8Array): void;
  /** Called once, as soon as either side closes. */
  closed(): void;
  /** Sends something, so that a client that sees no pings knows that the link is alive. */
  heartbeat(): void;
}

/**
 * A WebSocket that loses no early message, takes its turn with the others, and holds only a bounded
 * amount for its peer or from it. A peer that sends faster than it is served is made to wait.
 */
export class Socket implements Task {
  readonly owner: Owner;
  readonly #inbox = new Inbox();
  #handler: SocketHandler | null = null;
  #unsentMessages = 0;
  #silentHeartbeats = 0;
  #hasPeerLeft = false;
  #isOpen = true;

  constructor(
    private readonly webSocket: WebSocket,
    private readonly stream: Duplex,
    private readonly shared: { metrics: Metrics; turns: Turns; backlog: Backlog },
    readonly address: string,
  ) {
    this.owner = { address, id: address };
    webSocket.on("message", (message: Buffer) => this.#receive(message));
    // ws has answered it.
    webSocket.on("ping", () => this.#checkReader());
    webSocket.on("pong", () => this.#silentHeartbeats = 0);
    webSocket.on("close", () => this.#peerLeft());
    webSocket.on("error", () => this.#peerLeft());
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  get isBulky(): boolean {
    return (this.#inbox.next?.length ?? 0) > BULKY_BYTES;
  }

  get unsentBytes(): number {
    const { bufferedAmount } = this.webSocket;
    return bufferedAmount && bufferedAmount + this.#unsentMessages * UNSENT_MESSAGE_BYTES;
  }

  /** Hands over the messages that came while the room or board was loading, and all later ones. */
  handle(handler: SocketHandler): void {
    if (!this.#isOpen) return handler.closed();
    this.#handler = handler;
    this.owner.id = handler.roomId ?? this.address;
    if (this.#inbox.next) this.shared.turns.request(this);
  }

  step(): boolean {
    try {
      const message = this.#inbox.take();
      if (message) this.#handler?.receive(message);
    } catch (error) {
      this.fail(error);
    }
    if (this.#inbox.next) return true;
    if (this.#hasPeerLeft) this.#end();
    else this.#resume();
    return false;
  }

  send(message: Uint8Array | string): void {
    if (!this.#isOpen || this.#hasPeerLeft || !this.#checkReader()) return;
    // Messages that are sent together, such as an edit and its cursor, share one system call.
    if (!this.stream.writableCorked) {
      this.stream.cork();
      queueMicrotask(this.#uncork);
    }
    this.webSocket.send(message);
    this.shared.backlog.sent(message.length + UNSENT_MESSAGE_BYTES);
  }

  close(code: number, reason: string): void {
    if (!this.#isOpen) return;
    this.shared.metrics.count("sockets_dropped_total", `cause="${code}"`);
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
    if (++this.#silentHeartbeats > MOST_SILENT_HEARTBEATS) return this.drop("silent");
    this.webSocket.ping();
    this.#handler?.heartbeat();
  }

  drop(cause: "slow" | "silent"): void {
    if (this.#isOpen) this.shared.metrics.count("sockets_dropped_total", `cause="${cause}"`);
    this.terminate();
  }

  readonly #uncork = (): void => this.stream.uncork();

  /** Counts one more message for the peer. False if it was too far behind, and has been dropped. */
  #checkReader(): boolean {
    const { unsentBytes } = this;
    this.#unsentMessages = unsentBytes === 0 ? 0 : this.#unsentMessages + 1;
    if (unsentBytes > MOST_UNSENT_BYTES) this.drop("slow");
    return unsentBytes <= MOST_UNSENT_BYTES;
  }

  #receive(message: Uint8Array): void {
    if (!this.#isOpen) return;
    this.#silentHeartbeats = 0;
    this.#inbox.add(message);
    if (!this.#handler) {
      if (this.#inbox.isOverfull) this.fail(TOO_EARLY);
      return;
    }
    this.shared.turns.request(this);
    if (this.#inbox.isFull) this.webSocket.pause();
  }

  #resume(): void {
    if (this.webSocket.isPaused) this.webSocket.resume();
  }

  /** What it sent before leaving still counts. */
  #peerLeft(): void {
    this.#hasPeerLeft = true;
    if (!this.#handler || !this.#inbox.next) this.#end();
  }

  #end(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#inbox.clear();
    // The peer's answer to a close must be read.
    this.#resume();
    this.#handler?.closed();
  }
}
