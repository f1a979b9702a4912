import { WIRE_LIMITS } from "../protocol.ts";

const OVERFULL = { messages: 1000, bytes: 2 * WIRE_LIMITS.messageBytes };
const FULL = { messages: 64, bytes: 2 ** 16 };

/** The messages of one socket that wait for its room to load, or for its turn. */
export class Inbox {
  #messages: Uint8Array[] = [];
  #bytes = 0;

  get next(): Uint8Array | undefined {
    return this.#messages[0];
  }

  /** Whether the sender should be made to wait. */
  get isFull(): boolean {
    return this.#messages.length > FULL.messages || this.#bytes > FULL.bytes;
  }

  get isOverfull(): boolean {
    return this.#messages.length > OVERFULL.messages || this.#bytes > OVERFULL.bytes;
  }

  add(message: Uint8Array): void {
    this.#messages.push(message);
    this.#bytes += message.length;
  }

  take(): Uint8Array | undefined {
    const message = this.#messages.shift();
    this.#bytes -= message?.length ?? 0;
    return message;
  }

  clear(): void {
    this.#messages = [];
    this.#bytes = 0;
  }
}
