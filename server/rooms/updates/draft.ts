import * as Y from "yjs";
import type { Store } from "./room_size.ts";
import { clientsOf, piecesIn } from "./pieces.ts";
import { approachPlace } from "./rivals.ts";
import type { Deletion, Piece } from "./update_form.ts";

/** A step is the time it takes to pass one item in a text. These were measured against that. */
const STEPS = { piece: 10, cut: 30, shift: 1 / 100 };
const FEW_PIECES = 100;

/**
 * Changes to a Y.Doc that can be taken back until they are committed, and a count of the work that
 * they take. Yjs offers neither, and a trial copy would cost as much as the room is large.
 */
export class Draft {
  readonly store: Store;
  readonly added: Piece[] = [];
  /** Deleted at the commit. */
  readonly doomed = new Set<Y.Item>();
  /** The right-hand part of each piece that was cut in two. */
  readonly cuts: Y.Item[] = [];
  steps = 0;
  readonly #reversals: (() => void)[] = [];

  private constructor(private readonly transaction: Y.Transaction) {
    this.store = transaction.doc.store;
  }

  /** Commits what `write` drafts. If it throws, the document is as it was. */
  static write(doc: Y.Doc, write: (draft: Draft) => void): void {
    Y.transact(doc, (transaction) => {
      const draft = new Draft(transaction);
      try {
        write(draft);
      } catch (error) {
        draft.#takeBack();
        throw error;
      }
      draft.#commit();
    });
  }

  /** The piece must be its client's next, and the store must have its origins. */
  add(piece: Piece): void {
    if (piece instanceof Y.Item) {
      const { origin, rightOrigin } = piece;
      if (origin) this.#cut(origin.client, origin.clock + 1);
      // Y.applyUpdate looks between the two cuts, which matters for an unsound item in an old log.
      const left = origin && Y.getItem(this.store, origin);
      if (rightOrigin) this.#cut(rightOrigin.client, rightOrigin.clock);
      piece.getMissing(this.transaction, this.store);
      piece.left = left;
      this.steps += approachPlace(this.store, piece);
    }
    piece.integrate(this.transaction, 0);
    this.added.push(piece);
    this.steps += STEPS.piece;
    this.#reversals.push(() => unlink(piece));
  }

  /** Gives whether the store has all that the deletion names. */
  delete({ client, from, to }: Deletion): boolean {
    const pieces = piecesIn(this.store, client, from, to);
    if (pieces.some(({ deleted }) => !deleted)) {
      if (!pieces[0].deleted) this.#cut(client, from);
      if (!pieces.at(-1)!.deleted) this.#cut(client, to);
      for (const piece of piecesIn(this.store, client, from, to)) {
        if (piece instanceof Y.Item && !piece.deleted) this.doomed.add(piece);
      }
    }
    return to <= Y.getState(this.store, client);
  }

  /** Makes a piece begin at this clock. */
  #cut(client: number, clock: number): void {
    if (clock >= Y.getState(this.store, client)) return;
    const pieces = this.store.clients.get(client)!;
    const index = Y.findIndexSS(pieces, clock);
    const item = pieces[index];
    if (item.id.clock === clock || !(item instanceof Y.Item)) return;
    const { length, right } = item;
    const content = item.content.copy();
    this.cuts.push(Y.getItemCleanStart(this.transaction, Y.createID(client, clock)));
    this.steps += STEPS.cut + (pieces.length - index) * STEPS.shift;
    this.#reversals.push(() => {
      Object.assign(item, { length, right, content });
      if (right) right.left = item;
    });
  }

  #takeBack(): void {
    for (const reverse of this.#reversals.reverse()) reverse();
    const { clients } = this.store;
    const drafted = new Set([...this.added, ...this.cuts]);
    for (const client of clientsOf(drafted)) {
      const kept = clients.get(client)!.filter((piece) => !drafted.has(piece));
      if (kept.length > 0) clients.set(client, kept);
      else clients.delete(client);
    }
    this.transaction.deleteSet.clients.clear();
    this.transaction._mergeStructs.length = 0;
  }

  #commit(): void {
    for (const item of this.doomed) {
      item.delete(this.transaction);
      item.gc(this.store, false);
    }
    if (this.added.length + this.doomed.size <= FEW_PIECES) return;
    for (const client of clientsOf([...this.added, ...this.doomed])) {
      joinNeighbours(this.store.clients.get(client)!);
    }
  }
}

function unlink(piece: Piece): void {
  if (!(piece instanceof Y.Item && piece.parent instanceof Y.Text)) return;
  const { left, right, parent } = piece;
  if (left) left.right = right;
  else parent._start = right;
  if (right) right.left = left;
  if (!piece.deleted) parent._length -= piece.length;
}

/** In one pass. At the end of the transaction, Yjs would shift the whole array for each. */
function joinNeighbours(pieces: Piece[]): void {
  let last = 0;
  for (let next = 1; next < pieces.length; next++) {
    const left: Y.AbstractStruct = pieces[last];
    if (!left.mergeWith(pieces[next])) pieces[++last] = pieces[next];
  }
  pieces.length = last + 1;
}
