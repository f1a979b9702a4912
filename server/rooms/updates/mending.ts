import * as Y from "yjs";
import type { Draft } from "./draft.ts";
import { isSound } from "./origins.ts";
import { itemsOf, textOf } from "./pieces.ts";
import type { Store } from "./room_size.ts";

/** The server types as this client plus the log's length: above every id that Yjs gives out. */
const FIRST_MENDER = 2 ** 32;

export function wasMended({ clients }: Store): boolean {
  return clients.keys().some((client) => client >= FIRST_MENDER && client < 2 * FIRST_MENDER);
}

/**
 * The characters that some client's copy may have otherwise than the log does: those with unsound
 * origins, which earlier releases stored; those that two nodes took in two forms under one id; and
 * all that builds on either.
 */
export class Suspects {
  readonly #firstClock = new Map<number, number>();

  get isEmpty(): boolean {
    return this.#firstClock.size === 0;
  }

  add(id: Y.ID): void {
    if (!this.has(id)) this.#firstClock.set(id.client, id.clock);
  }

  has(id: Y.ID | null): boolean {
    return id !== null && id.clock >= (this.#firstClock.get(id.client) ?? Infinity);
  }
}

/**
 * Deletes the suspects and types their text again, between neighbours that all copies agree on.
 * The room's text stays the same, and every copy comes to show it.
 */
export function retype(draft: Draft, field: Y.Text, suspects: Suspects, sequence: number): void {
  const client = FIRST_MENDER + sequence;
  const runs: Y.Item[][] = [];
  for (const item of itemsOf(field)) {
    if (!suspects.has(item.lastId)) continue;
    if (runs.at(-1)?.at(-1) === item.left) runs.at(-1)!.push(item);
    else runs.push([item]);
  }

  for (const run of runs) {
    const text = run.map(textOf).join("");
    const last = run.at(-1)!;
    const rightOrigin = last.right?.id ?? null;
    const next = (origin: Y.ID | null, content: Y.Item["content"]): Y.Item => {
      const id = Y.createID(client, Y.getState(draft.store, client));
      return new Y.Item(id, null, origin, null, rightOrigin, field, null, content);
    };
    // A client types after deleted characters, so without this one it would build on a suspect.
    const shield = next(run[0].left?.lastId ?? null, new Y.ContentDeleted(1));
    if (!isSound(draft, shield)) shield.origin = last.lastId;
    draft.add(shield);
    if (text !== "") draft.add(next(shield.id, new Y.ContentString(text)));
    for (const item of run) if (!item.deleted) draft.doomed.add(item);
  }
}
