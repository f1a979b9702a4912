import { signal } from "@preact/signals";
import type * as Y from "yjs";
import type { RoomInfo, RoomText } from "../../server/protocol.ts";
import { recall, remember } from "../ui/storage.ts";
import { keepPageOffline } from "./offline_page.ts";
import { UpdateStore } from "./update_store.ts";

/** Enough to know a key again. A staff key must not stay behind in every room that was helped. */
function markOf(key: string): string {
  return key.slice(0, 6);
}

/** The room as kept in this browser. Only a key that the server has let edit ever opens it. */
export class OfflineCopy {
  readonly store: UpdateStore;
  /** Plain texts that could not be saved, kept until their author has dealt with them. */
  readonly setAside = signal<RoomText[]>([]);
  readonly #name: string;
  #visit?: { key: string; info: RoomInfo };

  constructor(id: string, doc: Y.Doc) {
    this.#name = `room:${id}`;
    this.store = new UpdateStore(`twintree:${this.#name}`, doc);
    this.setAside.value = this.#recallAside();
    doc.on("update", (update, origin) => {
      if (this.#visit && origin !== this.store) this.store.write(update);
    });
  }

  /** What the server last said of the room, if it said so to this key. */
  recall(key: string): RoomInfo | null {
    const visit = recall<{ key: string; info: RoomInfo }>(this.#name);
    return visit?.key === markOf(key) ? visit.info : null;
  }

  keep(key: string, info: RoomInfo): void {
    if (info.role === "viewer") return;
    const isFirst = !this.#visit;
    this.#visit = { key: markOf(key), info };
    this.renew();
    if (isFirst) keepPageOffline();
  }

  /** Storage can be emptied with no word to the page, so this looks, and writes what is missing. */
  renew(): void {
    if (!this.#visit) return;
    remember(this.#name, this.#visit);
    if (!this.store.isWriting) this.store.write();
  }

  /** Says whether the text could be kept. */
  putAside(text: RoomText): boolean {
    return remember(`${this.#name}:aside`, [text, ...this.#recallAside(text)]);
  }

  dropAside(text: RoomText): void {
    remember(`${this.#name}:aside`, this.setAside.value = this.#recallAside(text));
  }

  async discard(): Promise<void> {
    this.#visit = undefined;
    await this.store.clear();
  }

  #recallAside(except?: RoomText): RoomText[] {
    return (recall<RoomText[]>(`${this.#name}:aside`) ?? []).filter(({ grammar, strings }) =>
      grammar !== except?.grammar || strings !== except.strings
    );
  }
}
