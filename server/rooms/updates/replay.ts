import * as Y from "yjs";
import { causalOrder } from "./causal_order.ts";
import { Draft } from "./draft.ts";
import { isSound } from "./origins.ts";
import { contradicts, unknownPart } from "./pieces.ts";
import type { Suspects } from "./mending.ts";
import { type Deletion, type Piece, readUpdate } from "./update_form.ts";

/** A slice takes some 10 ms. It is counted, not timed, so that every node does exactly the same. */
const SLICE_STEPS = 100_000;
/** For looking at a piece or a deletion, even if it is known. */
const STEPS_TO_LOOK = 10;

const ANY = { clients: Infinity, pieces: Infinity, fields: Infinity };

/**
 * Gives the function that applies the next slice of a stored update, and says whether more is left.
 * Nothing stored is refused: an unsound item goes where Yjs puts it, and takes its neighbours there
 * as its origins, so that it lands there in every later copy too.
 */
export function replay(doc: Y.Doc, bytes: Uint8Array, suspects: Suspects): () => boolean {
  const { pieces, deletions } = readUpdate(bytes, doc, ANY);
  const parts = (function* (): Generator<Piece | Deletion> {
    yield* causalOrder(doc.store, pieces);
    yield* deletions;
  })();

  return () => {
    let hasMore = true;
    Draft.write(doc, (draft) => {
      while (hasMore && draft.steps < SLICE_STEPS) {
        const { done, value: part } = parts.next();
        if (done) hasMore = false;
        else if (part instanceof Y.AbstractStruct) place(draft, part, suspects);
        else draft.delete(part);
        draft.steps += STEPS_TO_LOOK;
      }
    });
    return hasMore;
  };
}

function place(draft: Draft, stored: Piece, suspects: Suspects): void {
  if (contradicts(draft.store, stored)) suspects.add(stored.id);
  const piece = unknownPart(draft.store, stored);
  if (!piece) return;
  if (!(piece instanceof Y.Item)) return draft.add(piece);
  const isMisplaced = !isSound(draft, piece);
  if (isMisplaced || suspects.has(piece.origin) || suspects.has(piece.rightOrigin)) {
    suspects.add(piece.id);
  }
  draft.add(piece);
  if (!isMisplaced) return;
  piece.origin = piece.left?.lastId ?? null;
  piece.rightOrigin = piece.right?.id ?? null;
}
