import { signal } from "@preact/signals";
import * as Y from "yjs";

const UPDATES = "updates";
const MOST_RECORDS = 500;

/** A write that takes longer is waiting for another tab, and may never happen. */
const WRITE_MS = 1500;

/**
 * Keeps a Y.Doc in IndexedDB, as a list of updates that all tabs add to. The layout is that of
 * y-indexeddb, which cannot itself tell whether a write was made, nor go on after one has failed.
 */
export class UpdateStore {
  /** Whether the last write left all of the document in the database. */
  readonly isWhole = signal(false);
  /** Whether the document has text from here. */
  readonly hasRead = signal(false);
  #database?: IDBDatabase;
  #isOpening = false;
  #writing = 0;
  /** The record with this tab's whole document. Its later updates are worth nothing without it. */
  #base?: IDBValidKey;

  constructor(private readonly name: string, private readonly doc: Y.Doc) {}

  get isWriting(): boolean {
    return this.#writing > 0;
  }

  /** Adds an update, if one is given, and makes good whatever the database has lost. */
  write(update?: Uint8Array): void {
    try {
      if (this.#database) this.#transact(this.#database, update);
      else this.#open();
    } catch {
      this.#lose();
    }
  }

  /** Empties the database. Deleting it would wait for every other tab. */
  async clear(): Promise<void> {
    const database = this.#database;
    if (!database) return;
    const transaction = database.transaction(UPDATES, "readwrite");
    transaction.objectStore(UPDATES).clear();
    await new Promise((resolve) => transaction.oncomplete = transaction.onabort = resolve);
  }

  #open(): void {
    if (this.#isOpening) return;
    const request = indexedDB.open(this.name);
    this.#isOpening = true;
    request.onerror = () => this.#isOpening = false;
    request.onupgradeneeded = () => {
      request.result.createObjectStore(UPDATES, { autoIncrement: true });
      request.result.createObjectStore("custom");
    };
    request.onsuccess = () => {
      this.#isOpening = false;
      const database = this.#database = request.result;
      database.onclose = database.onversionchange = () => this.#lose();
      this.write();
    };
  }

  #lose(): void {
    this.#database?.close();
    this.#database = this.#base = undefined;
    this.isWhole.value = false;
  }

  #transact(database: IDBDatabase, update?: Uint8Array): void {
    const transaction = database.transaction(UPDATES, "readwrite");
    const records = transaction.objectStore(UPDATES);
    // At once, for a tab that is closing gets no answer to a request.
    if (update) records.add(update);
    const keys = records.getAllKeys();
    keys.onsuccess = () => {
      if (this.#base === undefined || keys.result.length > MOST_RECORDS) this.#merge(records);
      else if (!keys.result.includes(this.#base)) this.#addWhole(records);
    };
    this.#writing++;
    const late = setTimeout(() => this.isWhole.value = false, WRITE_MS);
    transaction.oncomplete = transaction.onabort = ({ type }) => {
      clearTimeout(late);
      this.#writing--;
      if (type === "abort") this.#lose();
      else this.isWhole.value = database === this.#database;
    };
  }

  /** Takes in what every tab has written, and leaves one record in place of it all. */
  #merge(records: IDBObjectStore): void {
    const all = records.getAll();
    all.onsuccess = () => {
      Y.transact(this.doc, () => all.result.forEach((update) => this.#take(update)), this, false);
      if (this.doc.store.clients.size > 0) this.hasRead.value = true;
      this.#addWhole(records, true);
    };
  }

  #take(update: Uint8Array): void {
    try {
      Y.applyUpdate(this.doc, update);
    } catch (error) {
      console.warn("Skipped a damaged record of the offline copy", error);
    }
  }

  #addWhole(records: IDBObjectStore, alone = false): void {
    try {
      if (alone) records.clear();
      const added = records.add(Y.encodeStateAsUpdate(this.doc));
      added.onsuccess = () => this.#base = added.result;
    } catch {
      records.transaction.abort();
    }
  }
}
