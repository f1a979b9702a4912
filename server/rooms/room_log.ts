import { logFailure } from "../base/log.ts";
import type { Node } from "./node.ts";
import { coalesced, type Timer } from "../base/pacing.ts";
import { BULKY_BYTES } from "../base/turns.ts";
import type { Owner } from "../base/usage.ts";
import type { LogEntry } from "../storage/store.ts";
import type { RoomDocument } from "./document.ts";
import { Unsaved } from "./unsaved.ts";

/** Opening a room replays up to this many entries, one by one, on top of its snapshot. */
const COMPACT_ENTRIES = 60;
const COMPACT_BYTES = 2 ** 20;
const RETRY_MS = 1000;

export interface LoggedRoom {
  id: string;
  document: RoomDocument;
  /** The document took this change from the log. */
  arrived(change: Uint8Array): void;
  /** The document is not what the log would give, and must be loaded afresh. */
  diverged(): void;
  /** The store failed to append, and will be asked again. */
  failed(): void;
  /** A batch of this node's changes was committed. */
  committed(afterFailure: boolean): void;
}

/** Keeps one node's copy of a room and the room's log in the store in step, both ways. */
export class RoomLog {
  readonly unsaved = new Unsaved();
  #sequence = 0;
  #lastAppended = 0;
  #loading: Promise<void> | undefined;
  #isLoaded = false;
  #isSaving = false;
  #isFailing = false;
  #isStopped = false;
  #retry: Timer | undefined;
  /** What the log has gained since this node last saw it compact. */
  #growth = { entries: 0, bytes: 0 };

  constructor(private readonly node: Node, private readonly room: LoggedRoom) {}

  /** The document holds every entry up to this one. */
  get sequence(): number {
    return this.#sequence;
  }

  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  get isSaved(): boolean {
    return this.unsaved.isAllSaved;
  }

  get isFailing(): boolean {
    return this.#isFailing;
  }

  /** Stores a change that a client made to the document, however many tries that takes. */
  append(change: Uint8Array): void {
    this.unsaved.add(change);
    if (!this.#isSaving && !this.#isFailing) this.#save();
  }

  /** Resolves once all that the document holds now is committed. */
  saved(): Promise<void> {
    return this.unsaved.saved();
  }

  load(): Promise<void> {
    return this.#loading ??= this.#read().then(() => {
      if (this.#isStopped) return;
      const mending = this.room.document.finishLoading(this.#sequence);
      this.#isLoaded = true;
      if (!mending) return this.#compactIfDue();
      // In a snapshot there is nothing left to mend.
      this.#growth.entries = COMPACT_ENTRIES;
      this.append(mending);
    });
  }

  /** Reads the store if the log has come further than the document. */
  async catchUpTo(sequence: number): Promise<void> {
    if (this.#isLoaded && sequence > this.#sequence) await this.#catchUp();
  }

  /** Gives up on whatever is unsaved. */
  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#retry);
    this.unsaved.abandon();
  }

  readonly #catchUp = coalesced(async () => {
    await this.#read();
    this.#compactIfDue();
  });

  async #read(): Promise<void> {
    const entries = await this.node.store.log.read(this.room.id, this.#sequence);
    const isBulky = entries.some(({ update }) => update.length > BULKY_BYTES);
    await this.node.turns.run(logOwner(this.room.id), this.#take(entries), isBulky);
  }

  *#take(entries: LogEntry[]): Generator<void, void> {
    const { document, arrived, diverged } = this.room;
    for (const entry of entries) {
      if (entry.sequence <= this.#sequence) continue;
      for (const _ of document.replay(entry.update, this.#isLoaded ? arrived : undefined)) {
        if (this.#isLoaded && document.hasDiverged) diverged();
        if (this.#isStopped) return;
        yield;
      }
      if (entry.sequence > this.#sequence) this.#advanceTo(entry);
    }
  }

  #advanceTo({ sequence, update }: LogEntry): void {
    const isSnapshot = this.#sequence === 0 || sequence > this.#sequence + 1;
    const { entries, bytes } = this.#growth;
    this.#growth = isSnapshot
      ? { entries: 0, bytes: 0 }
      : { entries: entries + 1, bytes: bytes + update.length };
    this.#sequence = sequence;
  }

  async #save(): Promise<void> {
    this.#isSaving = true;
    try {
      while (!this.unsaved.isEmpty && await this.#saveBatch()) this.#compactIfDue();
    } catch (error) {
      this.node.metrics.count("save_failures_total");
      if (!this.unsaved.isEmpty) this.#retry = setTimeout(() => this.#save(), RETRY_MS);
      if (this.#isFailing) return;
      this.#isFailing = true;
      logFailure("save_failed", { room: this.room.id })(error);
      this.room.failed();
    } finally {
      this.#isSaving = false;
    }
  }

  /** False when the room is gone from the store. */
  async #saveBatch(): Promise<boolean> {
    const { id } = this.room;
    const { count, update } = this.unsaved.nextBatch();
    const sequence = await this.node.store.log.append(id, update, Date.now());
    if (sequence === null) return false;
    this.#lastAppended = sequence;
    this.unsaved.markSaved(count);
    if (sequence === this.#sequence + 1) this.#advanceTo({ sequence, update });
    else this.catchUpTo(sequence).catch(logFailure("catch_up_failed", { room: id }));
    this.node.hints.tellOthers("room", id, { type: "appended", sequence });
    this.room.committed(this.#isFailing);
    this.#isFailing = false;
    return true;
  }

  #compactIfDue(): void {
    const { entries, bytes } = this.#growth;
    if (entries < COMPACT_ENTRIES && bytes < COMPACT_BYTES) return;
    this.#growth = { entries: 0, bytes: 0 };
    this.#compact().catch(logFailure("compaction_failed", { room: this.room.id }));
  }

  /** The snapshot may hold later changes too. It waits until those are known to fit in the log. */
  async #compact(): Promise<void> {
    const { id, document } = this.room;
    const snapshot = await this.node.turns.once(
      logOwner(id),
      () => ({ sequence: this.#sequence, update: document.encode() }),
    );
    await this.saved();
    await this.catchUpTo(this.#lastAppended);
    if (!this.#isStopped) await this.node.store.log.compact(id, snapshot);
  }
}

/** Work on logs counts as one address's, since a room is loaded before anybody is in it. */
export function logOwner(roomId: string): Owner {
  return { address: "logs", id: roomId };
}
