import * as Y from "yjs";

const BATCH = { changes: 1024, bytes: 2 ** 18 };
/** Y.mergeUpdates takes time in the square of their number. */
const MERGED_AT_ONCE = 16;

const MOST_BYTES = 16 * 2 ** 20;
/** What it takes to keep a change waiting, however short. */
const CHANGE_BYTES = 200;

/** A room's changes on their way to the store, and those who wait for them to get there. */
export class Unsaved {
  #changes: Uint8Array[] = [];
  #bytes = 0;
  #made = 0;
  #saved = 0;
  readonly #waiting: { made: number; saved: PromiseWithResolvers<void> }[] = [];

  get isAllSaved(): boolean {
    return this.#saved === this.#made;
  }

  get isEmpty(): boolean {
    return this.#changes.length === 0;
  }

  get isFull(): boolean {
    return this.#bytes + this.#changes.length * CHANGE_BYTES > MOST_BYTES;
  }

  add(change: Uint8Array): void {
    this.#changes.push(change);
    this.#bytes += change.length;
    this.#made++;
  }

  /** Resolves once all the changes made so far are saved. */
  saved(): Promise<void> {
    if (this.isAllSaved) return Promise.resolve();
    if (this.#waiting.at(-1)?.made !== this.#made) {
      this.#waiting.push({ made: this.#made, saved: Promise.withResolvers() });
    }
    return this.#waiting.at(-1)!.saved.promise;
  }

  /** The oldest changes as one update. They stay here until they are marked as saved. */
  nextBatch(): { count: number; update: Uint8Array } {
    let bytes = 0;
    const batch = this.#changes.slice(0, BATCH.changes)
      .filter(({ length }, index) => (bytes += length) <= BATCH.bytes || index === 0);
    return { count: batch.length, update: merged(batch) };
  }

  markSaved(count: number): void {
    for (const { length } of this.#changes.splice(0, count)) this.#bytes -= length;
    this.#saved += count;
    while (this.#waiting[0]?.made <= this.#saved) this.#waiting.shift()!.saved.resolve();
  }

  /** Those who wait are never told that all is saved. */
  abandon(): void {
    this.#changes = [];
  }
}

function merged(updates: Uint8Array[]): Uint8Array {
  if (updates.length <= MERGED_AT_ONCE) return Y.mergeUpdates(updates);
  const half = updates.length >> 1;
  return Y.mergeUpdates([merged(updates.slice(0, half)), merged(updates.slice(half))]);
}
