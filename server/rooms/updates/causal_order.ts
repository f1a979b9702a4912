import * as Y from "yjs";
import type { Store } from "./room_size.ts";
import type { Piece, Update } from "./update_form.ts";

/**
 * Gives an update's pieces, each when the store has all that it builds on; the caller adds it before
 * asking for the next. Returns whether some were left out. The order is that of Y.applyUpdate, which
 * takes quadratic time to set aside many clients with gaps.
 */
export function* causalOrder(store: Store, pieces: Update["pieces"]): Generator<Piece, boolean> {
  /** The pieces to come, last first. A client is absent while it waits, and after a gap. */
  const queues = new Map([...pieces].map(([client, own]) => [client, own.toReversed()]));
  let hasGap = false;
  for (const first of [...pieces.keys()].sort((a, b) => b - a)) {
    const waiting: [client: number, queue: Piece[]][] = [];
    for (let client = first;;) {
      const queue = queues.get(client);
      const piece = queue?.at(-1);
      if (!queue || !piece) break;
      const lacking = lackingClient(store, piece);
      if (lacking === null) {
        yield queue.pop()!;
        const resumed = waiting.pop();
        if (resumed) queues.set(client = resumed[0], resumed[1]);
      } else {
        queues.delete(client);
        waiting.push([client, queue]);
        client = lacking;
      }
    }
    hasGap ||= waiting.length > 0;
  }
  return hasGap;
}

function lackingClient(store: Store, piece: Piece): number | null {
  const { client, clock } = piece.id;
  const known = Y.getState(store, client);
  if (clock > known) return client;
  if (clock + piece.length <= known || !(piece instanceof Y.Item)) return null;
  const lacks = (id: Y.ID | null): id is Y.ID =>
    id !== null && id.clock >= Y.getState(store, id.client);
  const { origin, rightOrigin } = piece;
  return lacks(origin) ? origin.client : lacks(rightOrigin) ? rightOrigin.client : null;
}
