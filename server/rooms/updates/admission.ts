import * as Y from "yjs";
import { Refusal } from "../../base/refusal.ts";
import { WIRE_LIMITS } from "../../protocol.ts";
import { causalOrder } from "./causal_order.ts";
import type { Draft } from "./draft.ts";
import { wasMended } from "./mending.ts";
import { isSound, moveToOneOrigin } from "./origins.ts";
import { unknownPart } from "./pieces.ts";
import type { Update } from "./update_form.ts";

const NEVER_NEIGHBOURS = new Refusal(
  "bad_request",
  "The update puts text between two characters that were never neighbours.",
);

/**
 * Drafts a client's update, unless it is unsound or takes too long. Gives whether a part was left
 * out because it builds on something that the room lacks.
 */
export function admit(draft: Draft, { pieces, deletions }: Update): boolean {
  const ready = causalOrder(draft.store, pieces);
  let isLenient: boolean | undefined;
  let next = ready.next();
  for (; !next.done; next = ready.next()) {
    const piece = unknownPart(draft.store, next.value);
    if (piece instanceof Y.Item && !isSound(draft, piece)) {
      // An honest copy of a mended room may have some characters in another order.
      isLenient ??= wasMended(draft.store);
      if (!isLenient || !moveToOneOrigin(draft, piece)) throw NEVER_NEIGHBOURS;
    }
    if (piece) draft.add(piece);
    checkSteps(draft);
  }
  let hasGap = next.value;
  for (const deletion of deletions) {
    if (!draft.delete(deletion)) hasGap = true;
    checkSteps(draft);
  }
  return hasGap;
}

function checkSteps({ steps }: Draft): void {
  if (steps <= WIRE_LIMITS.updateSteps) return;
  const most = WIRE_LIMITS.updateSteps.toLocaleString("en");
  throw new Refusal("over_limit", `Merging one update may take at most ${most} steps.`);
}
