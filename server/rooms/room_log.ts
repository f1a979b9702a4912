import * as Y from "yjs";
import { logFailure } from "../base/log.ts";
import type { Node } from "./node.ts";
import { coalesced, type Timer } from "../base/pacing.ts";
import type { LogEntry } from "../storage/store.ts";
import type { RoomDocument } from "./document.ts";

/** Opening a room replays up to this many entries, one by one, on top of its snapshot. */
const COMPACT_ENTRIES = 60;
const COMPACT_BYTES = 2 ** 20;
const RETRY_MS = 1000;

export interface LogListener {
  /** The document took this change from the log. */
  arrived(change: Uint8Array): void;
  /** The store failed to append, and will be asked again. */
  failed(): void;
  /** A batch of this node's changes was committed. */
  committed(afterFailure: boolean): void;
}

/** Keeps one node's copy of a room and the room's log in the store in step, both ways. */
export class RoomLog {
  #sequence = 0;
  #unsaved: Uint8Array[] = [];
  #changesMade = 0;
  #changesSaved = 0;
  #waiting: { changes: number; resolve: () => void }[] = [];
  #isSaving = false;
  #isFailing = false;
  #retry: Timer | undefined;
  /** What the log has gained since this node last saw it compact. */
  #growth = { entries: 0, bytes: 0 };

  constructor(
    private readonly node: Node,
    private readonly roomId: string,
    private readonly document: RoomDocument,
    private readonly listener: LogListener,
  ) {}

  /** The document holds every entry up to this one. */
  get sequence(): number {
    return this.#sequence;
  }

  get isSaved(): boolean {
    return this.#changesSaved === this.#changesMade;
  }

  get isFailing(): boolean {
    return this.#isFailing;
  }

  /** Stores a change that a client made to the document, however many tries that takes. */
  append(change: Uint8Array): void {
    this.#unsaved.push(change);
    this.#changesMade++;
    if (!this.#isSaving && !this.#isFailing) this.#save();
  }

  /** Resolves once all that the document holds now is committed. */
  saved(): Promise<void> {
    if (this.isSaved) return Promise.resolve();
    return new Promise((resolve) => this.#waiting.push({ changes: this.#changesMade, resolve }));
  }

  readonly catchUp = coalesced(async () => {
    for (const entry of await this.node.store.log.read(this.roomId, this.#sequence)) {
      if (entry.sequence > this.#sequence) this.#take(entry);
    }
    this.#compactIfDue();
  });

  /** Gives up on whatever is unsaved. */
  stop(): void {
    clearTimeout(this.#retry);
    this.#unsaved = [];
  }

  #take(entry: LogEntry): void {
    const { change } = this.document.apply(entry.update);
    this.#advanceTo(entry);
    if (change) this.listener.arrived(change);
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
      while (this.#unsaved.length > 0 && await this.#saveBatch()) this.#compactIfDue();
    } catch (error) {
      this.node.metrics.count("save_failures_total");
      if (this.#unsaved.length > 0) this.#retry = setTimeout(() => this.#save(), RETRY_MS);
      if (this.#isFailing) return;
      this.#isFailing = true;
      logFailure("save_failed", { room: this.roomId })(error);
      this.listener.failed();
    } finally {
      this.#isSaving = false;
    }
  }

  /** False when the room is gone from the store. */
  async #saveBatch(): Promise<boolean> {
    const count = this.#unsaved.length;
    const update = Y.mergeUpdates(this.#unsaved);
    const sequence = await this.node.store.log.append(this.roomId, update, Date.now());
    if (sequence === null) return false;
    this.#unsaved.splice(0, count);
    this.#changesSaved += count;
    if (sequence === this.#sequence + 1) this.#advanceTo({ sequence, update });
    else this.catchUp().catch(logFailure("catch_up_failed", { room: this.roomId }));
    this.node.hints.tellOthers("room", this.roomId, { type: "appended", sequence });

    const firstUnsaved = this.#waiting.findIndex(({ changes }) => changes > this.#changesSaved);
    const served = this.#waiting.splice(0, firstUnsaved < 0 ? Infinity : firstUnsaved);
    for (const { resolve } of served) resolve();
    this.listener.committed(this.#isFailing);
    this.#isFailing = false;
    return true;
  }

  /** A snapshot with unsaved changes in it would hide them from nodes that are already past it. */
  #compactIfDue(): void {
    const { entries, bytes } = this.#growth;
    if (!this.isSaved || (entries < COMPACT_ENTRIES && bytes < COMPACT_BYTES)) return;
    this.#growth = { entries: 0, bytes: 0 };
    this.node.store.log
      .compact(this.roomId, { sequence: this.#sequence, update: this.document.encode() })
      .catch(logFailure("compaction_failed", { room: this.roomId }));
  }
}
