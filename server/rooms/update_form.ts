import * as Y from "yjs";
import { GRAMMAR_FIELD, STRINGS_FIELD } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";

/**
 * Refuses an update that is damaged, or that holds anything but plain text for the two fields.
 * Gives all the text that it inserts.
 */
export function insertedText(update: Uint8Array): string {
  let text = "";
  for (const struct of decodeStructs(update)) {
    if (!(struct instanceof Y.Item)) continue;
    // An item that names no parent takes its neighbour's, which passed this check in its turn.
    const parent: unknown = struct.parent;
    const isInField = parent === null || parent === GRAMMAR_FIELD || parent === STRINGS_FIELD;
    const { content, parentSub } = struct;
    const isText = content instanceof Y.ContentString || content instanceof Y.ContentDeleted;
    if (!isInField || parentSub !== null || !isText) {
      throw new Refusal("bad_request", 'A room holds only plain text, in "grammar" and "strings".');
    }
    if (content instanceof Y.ContentString) text += content.str;
  }
  return text;
}

function decodeStructs(update: Uint8Array): Y.AbstractStruct[] {
  try {
    const { structs, ds } = Y.decodeUpdate(update);
    const deletions = [...ds.clients.values()].flat();
    if (structs.every(isSound) && deletions.every(({ len }) => len > 0)) return structs;
  } catch {
    // Refused below, like an update that decodes to nonsense.
  }
  throw new Refusal("bad_request", "The update is cut off or damaged.");
}

/** Yjs would throw on these halfway through an update, with the document already changed. */
function isSound(struct: Y.AbstractStruct): boolean {
  const { client, clock } = struct.id;
  if (struct.length === 0 || !Number.isSafeInteger(clock + struct.length)) return false;
  if (!(struct instanceof Y.Item)) return true;
  return [struct.origin, struct.rightOrigin].every((id) =>
    id?.client !== client || id.clock < clock
  );
}
