import { signal } from "@preact/signals";
import { IndexeddbPersistence } from "y-indexeddb";
import type * as Y from "yjs";
import type { RoomInfo } from "../../server/protocol.ts";
import { recall, remember } from "../ui/storage.ts";
import { keepPageOffline } from "./offline_page.ts";

/** Enough to know a key again. A staff key must not stay behind in every room that was helped. */
function markOf(key: string): string {
  return key.slice(0, 6);
}

/** The room as kept in this browser. Only a key that the server has let edit ever opens it. */
export class OfflineCopy {
  /** Whether edits now outlive this tab. */
  readonly ready = signal(false);
  readonly #name: string;
  #persistence?: IndexeddbPersistence;

  constructor(id: string, private readonly doc: Y.Doc) {
    this.#name = `room:${id}`;
  }

  /** What the server last said of the room, if it said so to this key. */
  recall(key: string): RoomInfo | null {
    const visit = recall<{ key: string; info: RoomInfo }>(this.#name);
    return visit?.key === markOf(key) ? visit.info : null;
  }

  keep(key: string, info: RoomInfo): void {
    if (info.role === "viewer" || !remember(this.#name, { key: markOf(key), info })) return;
    if (this.#persistence || !globalThis.indexedDB) return;
    this.#persistence = new IndexeddbPersistence(`twintree:${this.#name}`, this.doc);
    keepPageOffline();
    this.#persistence.whenSynced.then(() => this.ready.value = true);
  }

  async discard(): Promise<void> {
    await this.#persistence?.clearData();
  }
}
