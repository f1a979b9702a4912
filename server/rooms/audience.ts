import type { PresenceEntry } from "../fanout/hint_schema.ts";
import type { Hint } from "../fanout/hints.ts";
import { type Node, PRESENCE_TICKS } from "./node.ts";
import { Throttle } from "../base/pacing.ts";
import { type ServerMessage, WIRE_LIMITS } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";
import type { Connection } from "./connection.ts";
import { Roster } from "./roster.ts";
import { presenceMessage, twintreeMessage } from "./wire.ts";

const SHARE_MS = 50;
/** Everyone's presence is shared when one person's changes, so a crowd's is shared less often. */
const CHARACTERS_SHARED_IN_A_MS = 1000;
const WATCHERS_MS = 500;

/** The people in a room. Editors appear to one another by name; watchers only as a number. */
export class Audience {
  readonly connections = new Set<Connection>();
  readonly #roster = new Roster<Connection>((entry) => this.#relay(entry));
  readonly #sharing = new Throttle(SHARE_MS, () => this.#shareIfDue());
  readonly #counting = new Throttle(WATCHERS_MS, () => this.#tellWatchers());
  #watchersTold = 0;
  #nextShareAt = 0;

  /** `shared` is called each time the other nodes are told who is here. */
  constructor(
    private readonly node: Node,
    private readonly roomId: string,
    private readonly shared: () => void,
  ) {}

  /** The editors on this node. */
  get names(): string[] {
    return this.#roster.localNames;
  }

  get watchers(): number {
    return this.#localWatchers + this.#roster.remoteWatchers;
  }

  get hasSubscribers(): boolean {
    return this.connections.values().some(({ isSubscribed }) => isSubscribed);
  }

  add(connection: Connection): void {
    if (this.connections.size >= WIRE_LIMITS.socketsInRoom) {
      const message = `A room holds at most ${WIRE_LIMITS.socketsInRoom} people at a time.`;
      throw new Refusal("over_limit", message);
    }
    this.connections.add(connection);
    this.#changed();
  }

  remove(connection: Connection): void {
    this.connections.delete(connection);
    this.#roster.remove(connection);
    this.#changed();
  }

  announce(connection: Connection, entries: PresenceEntry[]): void {
    const news = this.#roster.announce(connection, entries);
    if (news === "people" || (news === "move" && this.#roster.isSpread)) this.#sharing.request();
  }

  othersFor(connection: Connection): Uint8Array {
    return presenceMessage(this.#roster.othersFor(connection));
  }

  /** Encodes the message once for all who subscribe. Gives the bytes sent to all together. */
  tell(message: ServerMessage, among: Iterable<Connection> = this.connections): number {
    let bytes: Uint8Array | undefined;
    let sent = 0;
    for (const { socket, isSubscribed } of among) {
      if (!isSubscribed) continue;
      socket.send(bytes ??= twintreeMessage(message));
      sent += bytes.length;
    }
    return sent;
  }

  hear(node: string, presence: Extract<Hint["room"], { type: "present" }>): void {
    // Moves were not shared while no other node was known to have the room.
    if (!this.#roster.isSpread) this.#sharing.request();
    this.#roster.hear(node, presence);
    this.#counting.request();
  }

  share(): void {
    const editors = this.#roster.localEntries;
    this.node.hints.tellOthers("room", this.roomId, {
      type: "present",
      editors,
      watchers: this.#localWatchers,
    });
    this.shared();
    const characters = editors.reduce((sum, [, , state]) => sum + state.length, 0);
    this.#nextShareAt = performance.now() + characters / CHARACTERS_SHARED_IN_A_MS;
  }

  tick(): void {
    this.#roster.forgetNodesSilentFor(PRESENCE_TICKS * this.node.timing.tickMs);
    this.#tellWatchers();
    if (this.connections.size > 0) this.share();
  }

  stop(): void {
    this.#sharing.stop();
    this.#counting.stop();
    this.share();
  }

  get #localWatchers(): number {
    return this.connections.values().reduce((sum, { role }) => sum + Number(role === "viewer"), 0);
  }

  #shareIfDue(): void {
    if (performance.now() < this.#nextShareAt) this.#sharing.request();
    else this.share();
  }

  #changed(): void {
    this.#sharing.request();
    this.#counting.request();
  }

  #relay(entry: PresenceEntry): void {
    let message: Uint8Array | undefined;
    for (const connection of this.connections) {
      if (!connection.knowsOthers || this.#roster.clientOf(connection) === entry[0]) continue;
      connection.socket.send(message ??= presenceMessage([entry]));
    }
  }

  #tellWatchers(): void {
    const count = this.watchers;
    if (count !== this.#watchersTold) this.tell({ type: "watchers", count });
    this.#watchersTold = count;
  }
}
