import assert from "node:assert/strict";
import * as Y from "yjs";
import { type Random, seededRandom } from "../../../core/base/random.ts";
import { WIRE_LIMITS } from "../../../server/protocol.ts";
import { countsOf } from "../../../server/rooms/updates/room_size.ts";
import { editAtRandom, loaded, starter, stockCopy, textOf } from "./copies.ts";

const SEEDS = Number(Deno.args[0] ?? 30);

/** A stock client, and what is on its way to and from the server. */
function person(seed: Uint8Array, random: Random) {
  const doc = stockCopy([seed], random(2 ** 32));
  const fields = [doc.getText("grammar"), doc.getText("strings")];
  const history = new Y.UndoManager(fields, { captureTimeout: 0 });
  const self = { doc, history, isOnline: true, up: [] as Uint8Array[], down: [] as Uint8Array[] };
  doc.on("update", (update, origin) => {
    if (self.isOnline && origin !== "server") self.up.push(update);
  });
  return self;
}

Deno.test("stock clients are never refused: concurrent, long offline, undoing or in touch", () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = seededRandom(seed);
    const log = [starter("S -> a😀 | b", "ab")];
    let live = loaded(log);
    const people = Array.from({ length: 2 + seed % 4 }, () => person(log[0], random));
    type Person = typeof people[number];

    const receive = (sender: Person, update: Uint8Array) => {
      const { change, hasGap } = live.edit(update, true);
      if (hasGap) sender.up.push(Y.encodeStateAsUpdate(sender.doc, live.stateVector()));
      if (!change) return;
      log.push(change);
      for (const other of people) if (other !== sender && other.isOnline) other.down.push(change);
    };

    const reconnect = (who: Person) => {
      who.isOnline = true;
      who.up = [Y.encodeStateAsUpdate(who.doc, live.stateVector())];
      who.down = [live.missingFrom(Y.encodeStateVector(who.doc))];
    };

    const send = (who: Person) => who.up.length > 0 && receive(who, who.up.shift()!);
    const hear = (who: Person) =>
      who.down.length > 0 && Y.applyUpdate(who.doc, who.down.shift()!, "server");
    const edit = ({ doc }: Person) => editAtRandom(doc, random);
    const actions: ((who: Person) => unknown)[] = [
      ...Array(8).fill(edit),
      ...Array(8).fill(send),
      ...Array(12).fill(hear),
      (who) => who.doc.transact(() => [edit(who), edit(who), edit(who)]),
      ({ history }) => history.undo(),
      ({ history }) => [history.undo(), history.undo()],
      ({ history }) => history.redo(),
      (who) => who.isOnline ? Object.assign(who, { isOnline: false, up: [], down: [] }) : 0,
      (who) => random(1 + seed % 3) === 0 && reconnect(who),
      // Two tabs of one browser share its offline copy.
      ({ doc }) =>
        random(3) === 0 && Y.applyUpdate(doc, Y.encodeStateAsUpdate(people[0].doc), "tab"),
      () => random(3) === 0 && (live = loaded(random(2) === 0 ? log : [live.encode()])),
    ];
    for (let round = 0; round < 500; round++) {
      actions[random(actions.length)](people[random(people.length)]);
    }

    people.forEach(reconnect);
    while (people.some(({ up, down }) => up.length + down.length > 0)) {
      for (const who of people) [send(who), hear(who)];
    }
    for (const { doc } of people) assert.deepEqual(textOf(doc), live.text, `seed ${seed}`);
    assert.deepEqual(loaded(log).text, live.text, `seed ${seed}`);
    // Nothing was moved to another place, either.
    const [ours, theirs] = [live.encode(), Y.encodeStateAsUpdate(people[0].doc)]
      .map((whole) => Y.encodeStateAsUpdate(stockCopy([whole])));
    assert.deepEqual(ours, theirs, `seed ${seed}`);
  }
});

Deno.test("all that a busy pair types in a term is taken in one update, with room to spare", () => {
  const random = seededRandom(1);
  const log = [starter("S -> a S b | ε")];
  const doc = stockCopy(log);
  const grammar = doc.getText("grammar");
  for (let sitting = 0; sitting < 28; sitting++) {
    doc.clientID = 2 ** 31 + random(2 ** 31);
    doc.transact(() => {
      grammar.delete(10, grammar.length - 10);
      // Five keys in each place, of which one is a backspace.
      for (let keys = 0; keys < 2000; keys += 5) {
        const at = random(grammar.length);
        grammar.insert(at, "abc");
        grammar.delete(at + 2, 1);
        grammar.insert(at + 2, "d");
      }
    });
  }
  const live = loaded(log);
  const update = Y.encodeStateAsUpdate(doc);
  live.edit(update, true);
  assert.deepEqual(live.text, textOf(doc));
  assert.ok(countsOf(doc.store).pieces < WIRE_LIMITS.roomPieces / 10);
});

Deno.test("people who each type thousands of times at the front, offline, are not refused", () => {
  const log = [starter("S -> a")];
  const live = loaded(log);
  for (const client of [1, 3, 2]) {
    const doc = stockCopy(log, client);
    doc.transact(() => {
      for (let key = 0; key < 3000; key++) doc.getText("grammar").insert(0, `${client}`);
    });
    live.edit(Y.encodeStateAsUpdate(doc), true);
  }
  assert.match(live.text.grammar, /^1{3000}2{3000}3{3000}S -> a$/);
});
