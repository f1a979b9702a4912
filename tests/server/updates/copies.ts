import * as Y from "yjs";
import type { Random } from "../../../core/base/random.ts";
import { RoomDocument } from "../../../server/rooms/document.ts";

export function textOf(doc: Y.Doc) {
  return { grammar: doc.getText("grammar").toString(), strings: doc.getText("strings").toString() };
}

/** A stock Y.Doc that has taken these updates. */
export function stockCopy(updates: Uint8Array[], clientID?: number): Y.Doc {
  const doc = new Y.Doc();
  if (clientID !== undefined) doc.clientID = clientID;
  for (const update of updates) Y.applyUpdate(doc, update);
  return doc;
}

/** A starter text under a fixed id, so that a seed decides everything. */
export function starter(grammar: string, strings = ""): Uint8Array {
  const doc = stockCopy([], 5000);
  doc.getText("grammar").insert(0, grammar);
  doc.getText("strings").insert(0, strings);
  return Y.encodeStateAsUpdate(doc);
}

/** The document of a room with this log, to which it appends what it mends. */
export function loaded(log: Uint8Array[]): RoomDocument {
  const document = new RoomDocument();
  for (const update of log) Array.from(document.replay(update));
  const mending = document.finishLoading(log.length);
  if (mending) log.push(mending);
  return document;
}

/** One edit as a person makes it, often at an end, and now and then inside a surrogate pair. */
export function editAtRandom(doc: Y.Doc, random: Random): void {
  const field = doc.getText(random(4) === 0 ? "strings" : "grammar");
  const at = [0, field.length, random(field.length + 1), random(field.length + 1)][random(4)];
  if (random(3) > 0) field.insert(at, ["a", "bc", " | d", "😀", "ε\n"][random(5)]);
  else field.delete(at, Math.min(1 + random(4), field.length - at));
}
