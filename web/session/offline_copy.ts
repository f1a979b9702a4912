import { signal } from "@preact/signals";
import type * as Y from "yjs";
import type { RoomInfo, RoomText } from "../../server/protocol.ts";
import type { RoomSheet } from "../../server/sheet_protocol.ts";
import { recall, remember } from "../ui/storage.ts";
import { keepPageOffline } from "./offline_page.ts";
import { UpdateStore } from "./update_store.ts";

/** What the server last said of a room. */
interface Visit {
  info: RoomInfo;
  sheet?: RoomSheet | null;
}

/** The grammar and the strings on show. Where a room has answers, `fields` has all its texts too. */
export type KeptText = RoomText & { fields?: Record<string, string> };

/** Enough to know a key again. A staff key must not stay behind in every room that was helped. */
function markOf(key: string): string {
  return key.slice(0, 6);
}

/** The room as kept in this browser. Only a key that the server has let edit ever opens it. */
export class OfflineCopy {
  readonly store: UpdateStore;
  /** Plain texts that could not be saved, kept until their author has dealt with them. */
  readonly setAside = signal<KeptText[]>([]);
  readonly #name: string;
  #visit?: Visit & { key: string };

  constructor(id: string, doc: Y.Doc) {
    this.#name = `room:${id}`;
    this.store = new UpdateStore(`twintree:${this.#name}`, doc);
    this.setAside.value = this.#recallAside();
    doc.on("update", (update, origin) => {
      if (this.#visit && origin !== this.store) this.store.write(update);
    });
  }

  /** What the server last said of the room, if it said so to this key. */
  recall(key: string): Visit | null {
    const visit = recall<Visit & { key: string }>(this.#name);
    return visit?.key === markOf(key) ? visit : null;
  }

  keep(key: string, { info, sheet }: Visit): void {
    if (info.role === "viewer") return;
    const isFirst = !this.#visit;
    this.#visit = { key: markOf(key), info, sheet };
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
  putAside(text: KeptText): boolean {
    return remember(`${this.#name}:aside`, [text, ...this.#recallAside(text)]);
  }

  dropAside(text: KeptText): void {
    remember(`${this.#name}:aside`, this.setAside.value = this.#recallAside(text));
  }

  async discard(): Promise<void> {
    this.#visit = undefined;
    await this.store.clear();
  }

  #recallAside(except?: KeptText): KeptText[] {
    const all = recall<KeptText[]>(`${this.#name}:aside`) ?? [];
    return all.filter((text) => JSON.stringify(text) !== JSON.stringify(except));
  }
}
