import * as encoding from "lib0/encoding";
import * as Y from "yjs";
import type { Random } from "../../core/base/random.ts";
import { GRAMMAR_FIELD } from "../../server/protocol.ts";
import { presenceMessage, syncMessage } from "../../server/rooms/wire.ts";
import { clientMessage } from "../support/client.ts";
import { oddUpdate } from "../support/odd_updates.ts";
import { crowdUpdate } from "../support/raw_updates.ts";

const EDGE_BYTES = [0, 1, 2, 3, 100, 0x7f, 0x80, 0xff];

/** A well-formed message of any kind, from a client that holds this state. */
function soundMessage(state: Uint8Array, random: Random): Uint8Array {
  const doc = new Y.Doc();
  doc.clientID = 1 + random(2 ** 30);
  Y.applyUpdate(doc, state);
  const before = Y.encodeStateVector(doc);
  const text = doc.getText(GRAMMAR_FIELD);
  for (let edits = 1 + random(3); edits > 0; edits--) {
    text.insert(random(text.length + 1), "xyz");
    text.delete(random(text.length), 1);
  }
  if (random(10) === 0) doc.getMap("other").set("key", [1, "two"]);
  const kinds = [
    () => syncMessage("update", Y.encodeStateAsUpdate(doc, before)),
    () => syncMessage("update", damage(Y.encodeStateAsUpdate(doc, before), random)),
    () => syncMessage("missing", damage(Y.encodeStateAsUpdate(doc), random)),
    () => syncMessage("stateVector", damage(before, random)),
    () => presenceMessage([[doc.clientID, 1, JSON.stringify({ user: { name: "Fuzz" } })]]),
    () => clientMessage({ type: "subscribe" }),
    () => encoding.encode((encoder) => encoding.writeVarUint(encoder, random(2 ** 31))),
  ];
  return kinds[random(kinds.length)]();
}

export function damage(sound: Uint8Array, random: Random): Uint8Array<ArrayBuffer> {
  const bytes = [...sound];
  for (let blows = 1 + random(3); blows > 0; blows--) {
    const at = random(bytes.length + 1);
    const blow = [
      () => bytes[at] ^= 1 << random(8),
      () => bytes[at] = EDGE_BYTES[random(EDGE_BYTES.length)],
      () => bytes[at] = random(256),
      () => bytes.length = at,
      () => bytes.splice(at, 1 + random(4)),
      () => bytes.splice(at, 0, ...Array(1 + random(9)).fill(0xff)),
      () => bytes.splice(at, 0, ...bytes.slice(random(at + 1), at)),
    ];
    blow[random(blow.length)]();
  }
  return Uint8Array.from(bytes);
}

export function damagedMessages(doc: Y.Doc, random: Random): (Uint8Array | string)[] {
  const state = Y.encodeStateAsUpdate(doc);
  return Array.from({ length: 1 + random(4) }, () => {
    const sound = soundMessage(state, random);
    const bytes = random(2) === 0 ? sound : damage(sound, random);
    return random(20) === 0 ? new TextDecoder().decode(bytes) : bytes;
  });
}

export function oddMessages(doc: Y.Doc, random: Random): Uint8Array[] {
  return Array.from({ length: 1 + random(4) }, () => {
    const update = random(50) === 0
      ? crowdUpdate([15_000, 40_000][random(2)], 1000, { text: 1 })
      : oddUpdate(doc, random);
    return syncMessage(random(4) === 0 ? "missing" : "update", update);
  });
}
