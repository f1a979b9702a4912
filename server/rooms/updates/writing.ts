// The updates that the server makes itself. Each is made once and stored, so no copy holds it twice.
import { simpleDiffString } from "lib0/diff";
import * as Y from "yjs";
import { Suspects } from "./mending.ts";
import { replay } from "./replay.ts";

/** Gives fields their first text. */
export function seedUpdate(texts: Record<string, string>): Uint8Array {
  const doc = new Y.Doc();
  for (const [name, text] of Object.entries(texts)) doc.getText(name).insert(0, text);
  return Y.encodeStateAsUpdate(doc);
}

/** Gives fields of an encoded room these texts, and leaves their unchanged ends. It works in slices. */
export function* rewriting(
  room: Uint8Array,
  texts: Record<string, string>,
): Generator<void, Uint8Array> {
  const copy = new Y.Doc();
  const applySlice = replay(copy, room, new Suspects());
  while (applySlice()) yield;
  const before = Y.encodeStateVector(copy);
  for (const [name, text] of Object.entries(texts)) {
    const field = copy.getText(name);
    const { index, remove, insert } = simpleDiffString(field.toString(), text);
    field.delete(index, remove);
    field.insert(index, insert);
  }
  return Y.encodeStateAsUpdate(copy, before);
}
