import * as Y from "yjs";
import type { Random } from "../../core/base/random.ts";
import {
  crowdUpdate,
  type Id,
  type RawClient,
  type RawDeletion,
  type RawStruct,
  rawUpdate,
} from "./raw_updates.ts";

const TEXTS = ["a", "bc", "S -> ", " | ", "\n", "ε", "😀", "x😀😁y", "\uFEFFz", "\uFFFD", "\0"];

/** Each character of a field, deleted ones included, by its id. */
function charactersOf(field: Y.Text): Id[] {
  const ids: Id[] = [];
  for (let item = field._start; item; item = item.right) {
    const { id, length } = item;
    for (let at = 0; at < Math.min(length, 50); at++) ids.push([id.client, id.clock + at]);
  }
  return ids;
}

/**
 * A well-formed update for a room in this state, that is odd in a few of many ways. It never writes
 * under an honest client's id.
 */
export function oddUpdate(doc: Y.Doc, random: Random): Uint8Array {
  const pick = <T>(choices: T[]): T => choices[random(choices.length)];
  if (random(40) === 0) {
    const struct = pick<RawStruct>([{ text: 1 }, { text: "m" }, { gc: 2 }]);
    return crowdUpdate(2 + random(60), pick([0, 0, 5]), struct, 100 + random(500));
  }
  const fields = ["grammar", "strings"].map((name) => charactersOf(doc.getText(name)));
  const written: Id[] = [];
  const anyId = (): Id => {
    const client = pick([...doc.store.clients.keys(), 1 + random(8)]);
    const known: Id = [client, random(Y.getState(doc.store, client) + 1)];
    return written.length > 0 && random(2) === 0 ? pick(written) : known;
  };

  function origins(): { origin?: Id; rightOrigin?: Id } {
    const ids = pick(fields);
    const at = random(ids.length + 1);
    const [origin, rightOrigin] = pick<(Id | undefined)[]>([
      ...Array(6).fill([ids[at - 1], ids[at]]),
      ...Array(3).fill([ids[at - 1], ids[at + random(4)]]),
      [ids[at], ids[at]],
      [ids[at], ids[at - 1 - random(3)]],
      [pick(fields[0]), pick(fields[1])],
      [undefined, ids[at]],
      [anyId(), undefined],
      [anyId(), anyId()],
      [written.at(-1), ids[at]],
      [undefined, undefined],
    ]);
    return { origin, rightOrigin };
  }

  const clients = Array.from({ length: random(3) }, (): RawClient => {
    // The server takes a room with a client 2³² for one that it has mended, and refuses less there.
    const client = pick([1 + random(8), 1 + random(8), random(12) > 0 ? 2 ** 45 : 2 ** 32]);
    const first = Math.max(0, Y.getState(doc.store, client) + pick([0, 0, 0, 0, 0, -1, -2, 3]));
    let clock = first;
    const structs = Array.from({ length: 1 + random(2) }, (): RawStruct => {
      const length = pick([1, 2, 3, 2 ** 40]);
      const text = random(6) === 0 ? length : pick(TEXTS);
      const item = { text, ...origins(), field: pick(["grammar", "strings"]) };
      const struct = pick<RawStruct>([...Array(12).fill(item), { gc: length }, { skip: length }]);
      clock += struct === item && typeof text === "string" ? text.length : length;
      written.push([client, clock - 1]);
      return struct;
    });
    return { id: [client, first], structs };
  });

  const deletions = Array.from({ length: pick([0, 0, 1, 3]) }, (): RawDeletion => {
    const [client, clock] = anyId();
    return [client, clock + pick([0, 0, 0, 1000]), pick([1, 1, 1, 2, 5, 2 ** 30])];
  });
  return rawUpdate(clients, deletions);
}
