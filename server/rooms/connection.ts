import { coalesced } from "../base/pacing.ts";
import type { Role, ServerMessage } from "../protocol.ts";
import type { Socket, SocketHandler } from "../base/socket.ts";
import { takesNoEdits } from "./class_rules.ts";
import type { Room } from "./room.ts";
import { roomMessage } from "./room_message.ts";
import { decodeMessage, presenceMessage, syncMessage, twintreeMessage } from "./wire.ts";

/** An edit that was relayed this recently may not have reached the client yet. */
const CONCURRENT_MS = 60_000;

export const NOT_SAVED: ServerMessage = {
  type: "notSaved",
  reason: "The server cannot write to its storage. It holds your edits and keeps trying.",
};

/** One client's side of the conversation with a room. */
export class Connection implements SocketHandler {
  isSubscribed = false;
  wantsSheet = false;
  /** The others are named only once the client has had its turn to name itself. */
  knowsOthers = false;
  #updatesReceived = 0;
  #updatesTaken = 0;
  #updatesSaved = 0;
  /** Some update of this client's was left out. Nothing is acknowledged until it is sent again. */
  #isBehind = false;
  #isAskedForMissing = false;
  #relayedAt = -Infinity;
  #infoTold = "";

  constructor(
    private readonly room: Room,
    readonly socket: Socket,
    readonly key: string,
    readonly role: Role,
  ) {}

  get roomId(): string {
    return this.room.id;
  }

  start(): void {
    this.#askForMissing();
    this.socket.handle(this);
  }

  receive(bytes: Uint8Array): void {
    const message = decodeMessage(bytes);
    switch (message.type) {
      case "stateVector":
        return this.socket.send(
          syncMessage("missing", this.room.document.missingFrom(message.bytes)),
        );
      case "missing":
        this.#introduceOthers();
        return this.#receiveUpdate(message.bytes, true);
      case "update":
        return this.#receiveUpdate(message.bytes, false);
      case "presence":
        if (this.role !== "viewer") this.room.audience.announce(this, message.entries);
        return this.#introduceOthers();
      case "presenceQuery":
        return this.socket.send(this.room.audience.othersFor(this));
      case "subscribe":
        this.#subscribe();
        if (!message.sheet || this.wantsSheet) return;
        this.wantsSheet = true;
        return this.room.companion?.greet(this);
      case "check":
        if (this.role !== "viewer" && !this.#isFrozen) this.room.companion?.check(message.problem);
        return;
      case "searchLonger":
        return this.room.analysis.searchLonger();
    }
  }

  closed(): void {
    this.room.leave(this);
  }

  heartbeat(): void {
    this.socket.send(presenceMessage([]));
  }

  /** Passes on someone else's edit. */
  relay(message: Uint8Array): void {
    this.#relayedAt = performance.now();
    this.socket.send(message);
  }

  /** Acts on the room's records as they are now. */
  review(): void {
    if (this.#isBehind && !this.#isFrozen) this.#askForMissing();
    if (!this.isSubscribed) return;
    const { bytes, digest } = roomMessage(this.room.records, this.role);
    if (digest !== this.#infoTold) this.socket.send(bytes);
    this.#infoTold = digest;
  }

  tellSaved(): void {
    this.#tell({ type: "saved", count: this.#updatesSaved });
  }

  get #isFrozen(): boolean {
    const record = this.room.records.class;
    return this.role === "editor" && record !== null && takesNoEdits(record);
  }

  #receiveUpdate(update: Uint8Array, isAllMissing: boolean): void {
    const count = ++this.#updatesReceived;
    const mayBeConcurrent = isAllMissing || this.#isAskedForMissing ||
      performance.now() - this.#relayedAt < CONCURRENT_MS;
    if (isAllMissing) this.#isAskedForMissing = false;
    if (this.role === "viewer") return;

    if (this.#isFrozen) {
      // A student who only reconnects during a freeze has nothing unsaved.
      this.#isBehind = !(isAllMissing && this.room.document.holds(update));
    } else {
      const hasGap = this.room.edit(this, update, mayBeConcurrent);
      // A gap in all that the client has is the client's own: it cannot see that part either.
      this.#isBehind = !isAllMissing && (this.#isBehind || hasGap);
      if (this.#isBehind) this.#askForMissing();
    }
    if (this.#isBehind) return;
    this.#updatesTaken = count;
    this.#acknowledge();
  }

  readonly #acknowledge = coalesced(async () => {
    const count = this.#updatesTaken;
    await this.room.log.saved();
    this.#updatesSaved = count;
    this.tellSaved();
  });

  #askForMissing(): void {
    if (this.#isAskedForMissing) return;
    this.#isAskedForMissing = true;
    this.socket.send(syncMessage("stateVector", this.room.document.stateVector()));
  }

  #introduceOthers(): void {
    if (!this.knowsOthers) this.socket.send(this.room.audience.othersFor(this));
    this.knowsOthers = true;
  }

  #subscribe(): void {
    if (this.isSubscribed) return;
    this.isSubscribed = true;
    this.review();
    this.#tell({ type: "watchers", count: this.room.audience.watchers });
    if (this.#updatesSaved > 0) this.tellSaved();
    if (this.room.log.isFailing) this.#tell(NOT_SAVED);
    for (const news of this.room.analysis.newsSoFar) this.#tell(news);
    this.room.analysis.update();
  }

  #tell(message: ServerMessage): void {
    if (this.isSubscribed) this.socket.send(twintreeMessage(message));
  }
}
