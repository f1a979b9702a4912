import assert from "node:assert/strict";
import { newId } from "../../server/base/keys.ts";
import { VERSIONS_OF_EACH_KIND } from "../../server/storage/sql_versions.ts";
import type { Store, StoredCard } from "../../server/storage/store.ts";
import { testLtiStore } from "./lti_store_conformance.ts";
import { addClass, addRoom, AWKWARD, classRecord } from "./store_records.ts";

async function entries(store: Store, id: string, after = 0): Promise<[number, number[]][]> {
  return (await store.log.read(id, after)).map(({ sequence, update }) => [sequence, [...update]]);
}

function card(sequence: number, grammar: string): StoredCard {
  const tests = { passed: 0, total: 0, failing: [] };
  return { sequence, settled: true, findings: { grammar, verdict: null, tests } };
}

function version(grammar: string, beforeDeletion = false) {
  return { grammar, strings: "", at: 1_800_000_000_000, beforeDeletion };
}

/** Registers the tests that every store must pass. `open` gives an empty store each time. */
export function testStore(name: string, open: () => Promise<Store>): void {
  function test(claim: string, check: (store: Store) => Promise<void>): void {
    Deno.test(`${name}: ${claim}`, async () => {
      const store = await open();
      try {
        await check(store);
      } finally {
        await store.close();
      }
    });
  }

  testLtiStore(test);

  test("a room comes back as it was stored, and changes field by field", async (store) => {
    const room = await addRoom(store);
    assert.deepEqual(await store.rooms.get(room.id), room);
    assert.equal(await store.rooms.get(newId()), null);
    await store.rooms.change(room.id, { viewKey: "new", handRaisedAt: 1_800_000_000_000 });
    await store.rooms.change(room.id, { title: AWKWARD });
    await store.rooms.change(room.id, {});
    const changed = { ...room, title: AWKWARD, viewKey: "new", handRaisedAt: 1_800_000_000_000 };
    assert.deepEqual(await store.rooms.get(room.id), changed);
    await store.rooms.change(room.id, { handRaisedAt: null });
    assert.deepEqual(await store.rooms.get(room.id), { ...changed, handRaisedAt: null });
  });

  test("members who join at once are all kept, each once", async (store) => {
    const { id } = await addRoom(store);
    await Promise.all(["a", "b", AWKWARD, "a"].map((name) => store.rooms.addMember(id, name)));
    assert.deepEqual((await store.rooms.get(id))!.members.sort(), [AWKWARD, "a", "b"]);
  });

  test("appends made at once get consecutive numbers", async (store) => {
    const { id } = await addRoom(store);
    const bytes = Array.from({ length: 40 }, (_, index) => [0, index, 255]);
    const numbers = await Promise.all(
      bytes.map((each) => store.log.append(id, new Uint8Array(each), 77)),
    );
    const expected = numbers.map((number, index) => [number!, bytes[index]] as const)
      .sort(([a], [b]) => a - b);
    assert.deepEqual(expected.map(([number]) => number), bytes.map((_, index) => index + 2));
    assert.deepEqual(await entries(store, id, 1), expected);
    const { sequence, editedAt } = (await store.rooms.get(id))!;
    assert.deepEqual({ sequence, editedAt }, { sequence: 41, editedAt: 77 });
  });

  test("compaction keeps later entries, serves laggards and ignores old snapshots", async (store) => {
    const { id } = await addRoom(store);
    for (const byte of [2, 3, 4]) await store.log.append(id, Uint8Array.of(byte), 0);
    await Promise.all([
      store.log.compact(id, { sequence: 3, update: Uint8Array.of(1, 2, 3) }),
      store.log.append(id, Uint8Array.of(5), 0),
    ]);
    await store.log.compact(id, { sequence: 2, update: Uint8Array.of(1, 2) });
    assert.deepEqual(await entries(store, id), [[3, [1, 2, 3]], [4, [4]], [5, [5]]]);
    assert.deepEqual(await entries(store, id, 2), await entries(store, id));
    assert.deepEqual(await entries(store, id, 4), [[5, [5]]]);
  });

  test("one text recorded by two nodes is one version", async (store) => {
    const { id } = await addRoom(store);
    const text = version(`${AWKWARD}\0`);
    const ids = await Promise.all([store.versions.add(id, text), store.versions.add(id, text)]);
    assert.deepEqual(ids, [1, 1]);
    const verdict = { kind: "unknown", clearUpTo: 3 } as const;
    await store.versions.setVerdict(id, 1, verdict);
    const summary = { id: 1, at: text.at, verdict };
    assert.deepEqual(await store.versions.list(id), [summary]);
    assert.deepEqual(await store.versions.get(id, 1), {
      ...summary,
      grammar: text.grammar,
      strings: "",
    });
    assert.equal(await store.versions.get(id, 2), null);
  });

  test("versions are bounded, and one from before a deletion outlasts the rest", async (store) => {
    const { id } = await addRoom(store);
    await store.versions.add(id, version("precious"));
    await store.versions.add(id, version("precious", true));
    await Promise.all(
      Array.from({ length: 70 }, (_, index) => store.versions.add(id, version(`${index}`))),
    );
    const ids = (await store.versions.list(id)).map((each) => each.id);
    assert.deepEqual([ids.length, ids[0], ids.at(-1)], [VERSIONS_OF_EACH_KIND + 1, 1, 71]);
  });

  test("a class is found by id and by code, and codes are unique", async (store) => {
    const record = await addClass(store);
    assert.deepEqual(await store.classes.get(record.id), record);
    assert.deepEqual(await store.classes.findByCode(record.joinCode), record);
    assert.equal(await store.classes.create(classRecord({ joinCode: record.joinCode })), false);
    const change = { frozen: true, announcement: { text: AWKWARD, at: 5 }, joinCode: "NEW" };
    await store.classes.change(record.id, change);
    assert.deepEqual(await store.classes.findByCode("NEW"), { ...record, ...change });
    assert.equal(await store.classes.findByCode(record.joinCode), null);
  });

  test("a room code is unique within its class only", async (store) => {
    const [first, second] = [await addClass(store), await addClass(store)];
    const room = await addRoom(store, { classId: first.id, roomCode: "AAA" });
    await addRoom(store, { classId: second.id, roomCode: "AAA" });
    const twin = { ...room, id: newId() };
    assert.equal(await store.rooms.create(twin, Uint8Array.of(1)), false);
    assert.deepEqual(await entries(store, twin.id), []);
    assert.deepEqual(await store.rooms.findByCode(first.id, "AAA"), room);
  });

  test("a card from a lagging node does not replace a newer one", async (store) => {
    const { id: classId } = await addClass(store);
    const first = await addRoom(store, { classId, roomCode: "A", editedAt: 1 });
    const second = await addRoom(store, { classId, roomCode: "B", editedAt: 2 });
    for (const each of [card(2, "quick"), card(2, AWKWARD), card(1, "old")]) {
      await store.cards.save(first.id, each);
    }
    const carded = { room: first, card: card(2, AWKWARD) };
    assert.deepEqual(await store.cards.get(first.id), carded);
    assert.deepEqual(await store.cards.list(classId), [carded, { room: second, card: null }]);
  });

  test("deleting a class deletes all of its data, and later writes do nothing", async (store) => {
    const { id: classId } = await addClass(store);
    const [room, other] = [await addRoom(store, { classId, roomCode: "A" }), await addRoom(store)];
    await store.versions.add(room.id, version("a"));
    await store.cards.save(room.id, card(1, "a"));
    await store.classes.delete(classId);
    assert.equal(await store.log.append(room.id, Uint8Array.of(2), 0), null);
    assert.equal(await store.versions.add(room.id, version("b")), null);
    assert.equal(await store.rooms.create(room, Uint8Array.of(1)), false);
    await store.cards.save(room.id, card(2, "b"));
    assert.equal(await store.classes.get(classId), null);
    assert.equal(await store.cards.get(room.id), null);
    assert.deepEqual([await entries(store, room.id), await store.versions.list(room.id)], [[], []]);
    assert.deepEqual(await store.rooms.get(other.id), other);
  });

  test("of two corrections of one revision, one is stored", async (store) => {
    const { id, sheet } = await addClass(store);
    await store.classes.get(id);
    const titles = ["First", "Second"];
    const taken = await Promise.all(
      titles.map((title) => store.classes.revise(id, 1, { ...sheet, title })),
    );
    assert.equal(taken.filter(Boolean).length, 1);
    const { revision, sheet: { title } } = (await store.classes.get(id))!;
    assert.deepEqual([revision, title], [2, titles[taken.indexOf(true)]]);
  });

  test("of two entries for one place in the log, one is stored, and it is no edit", async (store) => {
    const { id } = await addRoom(store, { editedAt: 5 });
    const taken = await Promise.all(
      [2, 3].map((byte) => store.log.appendAfter(id, 1, Uint8Array.of(byte))),
    );
    assert.deepEqual(await entries(store, id, 1), [[2, [2 + taken.indexOf(true)]]]);
    assert.equal((await store.rooms.get(id))?.editedAt, 5);
  });

  test("a check counts when its answer is new", async (store) => {
    const { id } = await addRoom(store);
    for (const text of ["a", "a", AWKWARD]) await store.checks.add(id, "p", { text });
    assert.deepEqual((await store.checks.list(id)).map((row) => ({ ...row })), [{
      problem: "p",
      attempts: 2,
    }]);
    assert.deepEqual(await store.checks.lastAnswer(id, "p"), { text: AWKWARD });
  });

  test("expiry takes idle rooms, and a class only when all of it is idle", async (store) => {
    const [idleClass, busyClass] = [
      await addClass(store, { createdAt: 1 }),
      await addClass(store, { createdAt: 1 }),
    ];
    const rooms = [
      await addRoom(store, { editedAt: 1 }),
      await addRoom(store, { editedAt: 1, classId: idleClass.id, roomCode: "A" }),
      await addRoom(store, { editedAt: 1 }),
      await addRoom(store, { editedAt: 1, classId: busyClass.id, roomCode: "A" }),
      await addRoom(store, { editedAt: 1, classId: busyClass.id, roomCode: "B" }),
    ];
    store.expiry.markUsed("rooms", rooms[2].id);
    await store.log.append(rooms[4].id, Uint8Array.of(2), 200);
    await store.expiry.deleteUnusedSince(100);
    const kept = await Promise.all(rooms.map(async ({ id }) => await store.rooms.get(id) !== null));
    assert.deepEqual(kept, [false, false, true, true, true]);
    assert.equal(await store.classes.get(idleClass.id), null);
  });
}
