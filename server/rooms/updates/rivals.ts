// Items with one left origin are rivals for a place. Yjs finds a new one's by walking past the
// others and all that was typed after them, and puts it behind the last of a lower client.
import * as Y from "yjs";
import type { Store } from "./room_size.ts";

/** For an item that is linked to its origins. Gives the steps taken here and left to Yjs, at most. */
export function approachPlace(store: Store, item: Y.Item): number {
  const { left, right, origin, parent, id } = item;
  const first = left ? left.right : (parent as Y.Text | null)?._start;
  if (!first || first === right || !Y.compareIDs(first.origin, origin)) return 0;

  // Two people who each keep typing at the front of one gap would take quadratic time.
  let steps = 0;
  if (right?.left && Y.compareIDs(right.origin, origin)) {
    let last = right.left;
    for (; last.origin && !Y.compareIDs(last.origin, origin); steps++) {
      last = Y.getItem(store, last.origin);
    }
    if (Y.compareIDs(last.origin, origin) && last.id.client < id.client) {
      item.left = right.left;
      return steps;
    }
  }

  for (let rival: Y.Item | null = first; rival && rival !== right; rival = rival.right, steps++) {
    const isTwin = Y.compareIDs(rival.origin, origin) &&
      Y.compareIDs(rival.rightOrigin, item.rightOrigin);
    if (isTwin && rival.id.client >= id.client) break;
  }
  return steps;
}
