import { noSuch, readRoomRecords, roleOf, type RoomRecords, wrongKey } from "./access.ts";
import type { Owner } from "../analysis/shares.ts";
import type { Hint } from "../fanout/hints.ts";
import { logFailure } from "../base/log.ts";
import type { Node } from "./node.ts";
import { coalesced } from "../base/pacing.ts";
import { Refusal } from "../base/refusal.ts";
import type { Socket } from "../base/socket.ts";
import { Audience } from "./audience.ts";
import { Connection, NOT_SAVED } from "./connection.ts";
import { type Edited, RoomDocument } from "./document.ts";
import { History, type Texts } from "./history.ts";
import { analysisInput, RoomAnalysis } from "./room_analysis.ts";
import { RoomLog } from "./room_log.ts";
import { syncMessage } from "./wire.ts";

export const RELOADING = new Refusal("unavailable", "The room is being loaded again.");
const TOO_MUCH_UNSAVED = new Refusal("unavailable", "Too many edits are waiting to be saved.");

/** What a class keeps beside one of its rooms while that is loaded. */
export interface Companion {
  /** The room's text or its place in the log may have changed. */
  changed(): void;
  /** The room's analysis has news. */
  analysed(): void;
  /** The room has told the other nodes who is in it. */
  presenceShared(): void;
  /** The room has read its records and its log again. */
  refreshed(): Promise<void>;
  /** This connection has asked for the sheet and its grades. */
  greet(connection: Connection): void;
  /** Somebody has pressed Check. */
  check(problem: string): void;
  readonly isBusy: boolean;
  stop(): void;
}

/** Gives a room of a class its companion. */
export type Accompany = (room: Room, classId: string) => Companion;

/** One node's copy of a room, and the way of each edit through it. */
export class Room {
  readonly id: string;
  /** Its analysis counts against the address that came last; until then, against its class. */
  owner: Owner;
  /** When the text last changed here, by `performance.now()`. */
  changedAt = -Infinity;
  readonly document = new RoomDocument();
  readonly log: RoomLog;
  readonly audience: Audience;
  readonly analysis: RoomAnalysis;
  readonly companion: Companion | null;
  readonly #history: History;
  readonly #stopListening: () => void;
  #activeAt = performance.now();
  #isClosed = false;

  /** The room is blank until its log has loaded. */
  constructor(private readonly node: Node, public records: RoomRecords, accompany: Accompany) {
    const { id, classId } = records.room;
    this.id = id;
    this.owner = { address: classId ?? id, id };
    this.log = new RoomLog(node, {
      id,
      document: this.document,
      arrived: (change) => this.#spread(change, null),
      diverged: () => this.close(RELOADING),
      failed: () => this.audience.tell(NOT_SAVED),
      committed: (afterFailure) => {
        this.companion?.changed();
        if (afterFailure) this.audience.connections.forEach((each) => each.tellSaved());
      },
    });
    this.audience = new Audience(node, id, () => this.companion?.presenceShared());
    this.analysis = new RoomAnalysis(node.lanes, {
      input: () => analysisInput(this.document.text, this.records.class),
      owner: () => this.owner,
      isWanted: () => !this.#isClosed && (classId !== null || this.audience.hasSubscribers),
      tell: (news) => {
        this.companion?.analysed();
        return this.audience.tell(news);
      },
    });
    this.companion = classId === null ? null : accompany(this, classId);
    this.#history = new History(node, id, () => this.#texts, () => this.owner);
    this.#stopListening = node.hints.listen("room", id, (hint, from) => this.#hear(hint, from));
    node.hints.tellOthers("room", id, { type: "whoIsPresent" });
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  get isIdle(): boolean {
    const isInUse = this.audience.connections.size > 0 || !this.log.isSaved || !this.log.isLoaded ||
      this.analysis.isSearching || this.#history.isBusy || this.companion?.isBusy;
    return !isInUse && performance.now() - this.#activeAt > this.node.timing.idleMs;
  }

  /** Catches up with the store: keys, the class's state and the log. */
  readonly refresh = coalesced(async () => {
    if (this.#isClosed) return;
    const records = await readRoomRecords(this.node.store, this.id);
    if (!records) return this.close(noSuch("room"));
    this.records = records;
    if (!this.log.isLoaded) return;
    await this.log.catchUpTo(records.room.sequence);
    this.analysis.update();
    for (const connection of this.audience.connections) {
      if (roleOf(connection.key, records) === connection.role) connection.review();
      else connection.socket.fail(wrongKey("room"));
    }
    await this.companion?.refreshed();
  });

  join(socket: Socket, key: string): void {
    const role = roleOf(key, this.records);
    if (!role) throw wrongKey("room");
    const connection = new Connection(this, socket, key, role);
    this.audience.add(connection);
    this.owner = { address: socket.address, id: this.id };
    connection.start();
  }

  leave(connection: Connection): void {
    this.#activeAt = performance.now();
    this.audience.remove(connection);
    if (!this.companion && !this.audience.hasSubscribers) this.analysis.stop();
  }

  /** Checks, applies, relays and stores a client's update. Gives whether it had a gap. */
  edit(sender: Connection, update: Uint8Array, mayBeConcurrent: boolean): boolean {
    if (this.log.unsaved.isFull) throw TOO_MUCH_UNSAVED;
    const before = this.#texts;
    const { change, hasGap } = this.#apply(sender, update, mayBeConcurrent);
    if (change) {
      this.#spread(change, sender);
      this.#history.edited(before, this.#texts);
      this.log.append(change);
      this.node.metrics.count("updates_total");
    }
    return hasGap;
  }

  async tick(): Promise<void> {
    this.audience.tick();
    this.companion?.changed();
    this.#history.store();
    if (this.audience.connections.size > 0) this.node.store.expiry.markUsed("rooms", this.id);
    await this.refresh();
  }

  /** Closes every socket for this reason. Edits that are not saved yet stay with their authors. */
  async close(reason: Refusal): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    for (const { socket } of this.audience.connections) socket.fail(reason);
    this.#stopListening();
    for (const part of [this.audience, this.analysis, this.companion, this.log]) part?.stop();
    await this.#history.stop();
  }

  get #texts(): Texts {
    return { ...this.document.text, answers: this.document.answers };
  }

  #apply(sender: Connection, update: Uint8Array, mayBeConcurrent: boolean): Edited {
    try {
      return this.document.edit(update, mayBeConcurrent);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      // The copy may be half changed. Nothing of that is stored, and the others load it afresh.
      logFailure("update_failed", { room: this.id })(error);
      const refusal = new Refusal("bad_request", "The update is damaged.");
      sender.socket.fail(refusal);
      this.close(RELOADING);
      throw refusal;
    }
  }

  #spread(change: Uint8Array, sender: Connection | null): void {
    const message = syncMessage("update", change);
    for (const connection of this.audience.connections) {
      if (connection !== sender) connection.relay(message);
    }
    this.changedAt = performance.now();
    this.node.lanes.crowd.typedIn(this.id);
    this.analysis.edited();
    this.companion?.changed();
  }

  #hear(hint: Hint["room"], from: string): void | Promise<void> {
    switch (hint.type) {
      case "appended":
        return this.log.catchUpTo(hint.sequence);
      case "changed":
        return this.refresh();
      case "present":
        return this.audience.hear(from, hint);
      case "whoIsPresent":
        return this.audience.share();
    }
  }
}
