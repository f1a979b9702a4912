// An item names its origins: the characters between which it was typed. Yjs puts it in the same
// place in every copy, whatever the order of arrival, only if the two were once neighbours. It
// never checks that.
import * as Y from "yjs";
import type { Draft } from "./draft.ts";
import { originAt } from "./pieces.ts";
import type { Piece } from "./update_form.ts";

/** Null stands for the start or the end of the field. */
type Sides = [left: Y.Item | null, right: Y.Item | null];

/** The items that hold an item's origins, if those are in one field. */
function sidesOf({ store }: Draft, { origin, rightOrigin }: Y.Item): Sides | null {
  const left: Piece | null = origin && Y.getItem(store, origin);
  const right: Piece | null = rightOrigin && Y.getItem(store, rightOrigin);
  if ((left && !(left instanceof Y.Item)) || (right && !(right instanceof Y.Item))) return null;
  return left && right && left.parent !== right.parent ? null : [left, right];
}

function holds({ id: first, length }: Y.Item, id: Y.ID | null): boolean {
  return id?.client === first.client && id.clock >= first.clock && id.clock < first.clock + length;
}

/**
 * Whether some copy could have had the item's origins side by side: they are in order, and nothing
 * that they build on lies between them. Since all in the store is sound, only the left one's right
 * origin and the right one's left origin can.
 */
export function isSound(draft: Draft, item: Y.Item): boolean {
  const sides = sidesOf(draft, item);
  if (!sides) return false;
  const [left, right] = sides;
  const { origin, rightOrigin } = item;
  const afterLeft = left?.rightOrigin ?? null;
  const beforeRight = right && originAt(right, rightOrigin!.clock);
  if (!left || !right) return afterLeft === null && beforeRight === null;
  if (Y.compareIDs(afterLeft, rightOrigin) || Y.compareIDs(beforeRight, origin)) return true;

  if (holds(right, beforeRight)) return false;
  if (holds(left, beforeRight) && beforeRight!.clock > origin!.clock) return false;
  for (let between = left.right; between !== right; between = between.right) {
    if (!between || holds(between, afterLeft) || holds(between, beforeRight)) return false;
    draft.steps++;
  }
  return true;
}

/** Makes an item sound by keeping one origin, a visible one if it can. False if neither will do. */
export function moveToOneOrigin(draft: Draft, item: Y.Item): boolean {
  const sides = sidesOf(draft, item);
  if (!sides) return false;
  const [left, right] = sides;
  const field = item.parent = (left ?? right)!.parent as Y.Text;
  if (right?.deleted && !left?.deleted) {
    const next = left ? left.right : field._start;
    item.rightOrigin = within(left, item.origin, 1) ?? next?.id ?? null;
  } else {
    const previous = right ? right.left : lastAfter(draft, left!);
    item.origin = within(right, item.rightOrigin, -1) ?? previous?.lastId ?? null;
  }
  return true;
}

/** The character beside this one, if it is in the same item. */
function within(item: Y.Item | null, id: Y.ID | null, step: 1 | -1): Y.ID | null {
  const beside = id && Y.createID(id.client, id.clock + step);
  return item && holds(item, beside) ? beside : null;
}

function lastAfter(draft: Draft, item: Y.Item): Y.Item {
  for (; item.right; item = item.right) draft.steps++;
  return item;
}
