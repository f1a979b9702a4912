import * as Y from "yjs";
import type { Store } from "./room_size.ts";
import type { Piece } from "./update_form.ts";

/** The store's pieces that hold any of a client's clocks from `from` up to `to`. */
export function piecesIn(store: Store, client: number, from: number, to: number): Piece[] {
  const end = Math.min(to, Y.getState(store, client));
  if (from >= end) return [];
  const pieces = store.clients.get(client)!;
  return pieces.slice(Y.findIndexSS(pieces, from), Y.findIndexSS(pieces, end - 1) + 1);
}

export function clientsOf(pieces: Iterable<Piece>): Set<number> {
  return new Set(Array.from(pieces, ({ id }) => id.client));
}

export function textOf(piece: Piece): string {
  return piece instanceof Y.Item && piece.content instanceof Y.ContentString
    ? piece.content.str
    : "";
}

/** The origin of one character: within a piece, each was typed after the one before it. */
export function originAt({ id, origin }: Y.Item, clock: number): Y.ID | null {
  return clock === id.clock ? origin : Y.createID(id.client, clock - 1);
}

export function* itemsOf(field: Y.Text): Generator<Y.Item> {
  for (let item = field._start; item; item = item.right) yield item;
}

/** What the store does not have yet of a piece that leaves no gap. */
export function unknownPart(store: Store, piece: Piece): Piece | null {
  const { client, clock } = piece.id;
  const id = Y.createID(client, Y.getState(store, client));
  const known = id.clock - clock;
  if (known === 0) return piece;
  if (known >= piece.length) return null;
  if (!(piece instanceof Y.Item)) return new Y.GC(id, piece.length - known);
  const rest = piece.content.copy().splice(known);
  return new Y.Item(id, null, originAt(piece, id.clock), null, piece.rightOrigin, null, null, rest);
}

/** Whether the store has other text, or text in another place, under any of the piece's ids. */
export function contradicts(store: Store, piece: Piece): boolean {
  const { client, clock } = piece.id;
  return piecesIn(store, client, clock, clock + piece.length).some((known) => {
    if (!(piece instanceof Y.Item && known instanceof Y.Item)) {
      return piece.constructor !== known.constructor;
    }
    const from = Math.max(clock, known.id.clock);
    return !Y.compareIDs(originAt(piece, from), originAt(known, from)) ||
      !Y.compareIDs(piece.rightOrigin, known.rightOrigin) ||
      (piece.parent !== null && piece.parent !== known.parent) ||
      differ(textOf(piece).slice(from - clock), textOf(known).slice(from - known.id.clock));
  });
}

/** Compares as far as both go. Yjs turns both halves of a surrogate pair that it cuts into U+FFFD. */
function differ(first: string, second: string): boolean {
  for (let at = Math.min(first.length, second.length) - 1; at >= 0; at--) {
    if (first[at] === second[at]) continue;
    const [lower, higher] = [first[at], second[at]].sort();
    if (lower.isWellFormed() || higher !== "\uFFFD") return true;
  }
  return false;
}
