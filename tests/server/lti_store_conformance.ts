import assert from "node:assert/strict";
import { newId, newKey, newRoomCode } from "../../server/base/keys.ts";
import type { Store } from "../../server/storage/store.ts";
import { addClass, addRoom, AWKWARD } from "./store_records.ts";

const PLATFORM = {
  id: "platform",
  name: AWKWARD,
  issuer: "https://course.invalid",
  clientId: AWKWARD,
  authUrl: "https://course.invalid/auth",
  tokenUrl: "https://course.invalid/token",
  keysUrl: "https://course.invalid/keys",
  deployments: ["1"],
  origins: [],
  toolOrigin: "https://tool.invalid",
};

const newKeys = () => ({ editKey: newKey(), viewKey: newKey(), roomCode: newRoomCode() });
const soon = () => Date.now() + 60_000;

/** An activity with a column, and these students, each alone in a room. */
async function addActivity(store: Store, ...names: string[]) {
  const { platforms, activities, seats } = store.lti;
  const { id: classId, sheet } = await addClass(store);
  const place = { platformId: await platforms.save(PLATFORM), courseId: AWKWARD };
  const activity = { ...place, classId, linkId: "1", sheetId: newId(), lineItem: "column" };
  await activities.addSheet({ ...place, id: activity.sheetId, sheet });
  assert.ok(await activities.add(activity));
  const students = await Promise.all(names.map(async (name) => {
    const student = { classId, userId: name };
    const room = await addRoom(store, { classId, roomCode: newRoomCode() });
    await seats.enrol(student, name);
    assert.equal(await seats.start(student, room.id), null);
    return { ...student, room };
  }));
  return { activity, students };
}

export function testLtiStore(
  test: (claim: string, check: (store: Store) => Promise<void>) => void,
): void {
  test("a platform keeps its id, and of keys made at once one is kept", async ({ lti }) => {
    await lti.platforms.save(PLATFORM);
    assert.equal(await lti.platforms.save({ ...PLATFORM, id: "other", name: "New" }), PLATFORM.id);
    assert.deepEqual(await lti.platforms.list(), [{ ...PLATFORM, name: "New" }]);
    const kept = await Promise.all(["a", "b", "c"].map(lti.platforms.keepKey));
    assert.deepEqual(kept, Array(3).fill(await lti.platforms.key()));
  });

  test("a ticket is spent once, as its own kind, and in time", async ({ lti: { tickets } }) => {
    const ticket = { kind: "login", secret: AWKWARD, content: [AWKWARD], expiresAt: soon() };
    await tickets.put(ticket);
    await tickets.put({ ...ticket, kind: "old", expiresAt: 1 });
    assert.equal(await tickets.spend("old", AWKWARD), null);
    await tickets.dropExpired();
    assert.deepEqual([await tickets.hasAny("login"), await tickets.hasAny("old")], [true, false]);
    const spent = await Promise.all([1, 2, 3].map(() => tickets.spend("login", AWKWARD)));
    assert.deepEqual(spent.filter(Boolean), [ticket]);
  });

  test("one of two joins a room at once, and leaves with a copy of its work", async (store) => {
    const { seats } = store.lti;
    const { students: [host, ...guests] } = await addActivity(store, AWKWARD, "Ben", "Cy");
    const { id } = host.room;
    await store.log.append(id, Uint8Array.of(2), Date.now());
    const refusals = await Promise.all(guests.map((guest) => seats.join(guest, id)));
    assert.deepEqual(refusals.toSorted(), ["full", null]);
    const guest = guests[refusals.indexOf(null)];
    assert.deepEqual((await store.rooms.get(id))!.members.sort(), [guest.userId, AWKWARD]);
    assert.equal(await store.rooms.get(guest.room.id), null);

    const [copy, renewed] = [{ id: newId(), ...newKeys() }, newKeys()];
    assert.ok(await seats.leave(guest, copy, renewed));
    assert.deepEqual(await store.log.read(copy.id, 0), await store.log.read(id, 0));
    assert.partialDeepStrictEqual(await store.rooms.get(id), { ...renewed, members: [AWKWARD] });
    assert.deepEqual((await seats.around(guest)).map(({ roomId }) => roomId), [copy.id]);
    assert.equal(await seats.leave(guest, copy, renewed), false);
  });

  test("whatever points rest on makes their student uncounted", async (store) => {
    const { scores } = store.lti;
    const { students: [{ classId, room }] } = await addActivity(store, "Ada");
    for (
      const change of [
        () => {},
        () => store.log.append(room.id, Uint8Array.of(2), Date.now()),
        () => store.classes.change(classId, { closesAt: 1 }),
        () => store.classes.change(classId, { closesAt: soon() }),
      ]
    ) {
      await change();
      const [tally] = await scores.uncounted(classId);
      await scores.count(tally, { points: 1, most: 2 });
      // A slower node's count is of an older state.
      await scores.count(tally, { points: 0, most: 2 });
      assert.deepEqual(await scores.uncounted(classId), []);
      assert.equal((await scores.deliveries(classId))[0].score.points, 1);
    }
  });

  test("the queue has one sender, and keeps a score that changed on its way", async (store) => {
    const { scores } = store.lti;
    const { activity, students: [{ classId, room }] } = await addActivity(store, "Ada");
    async function earn(points: number) {
      await store.log.append(room.id, Uint8Array.of(2), Date.now());
      await scores.count((await scores.uncounted(classId))[0], { points, most: 2.5 });
    }
    const next = (sender = "a") => scores.next(PLATFORM.id, sender);
    await earn(1);
    assert.ok(await scores.lease(PLATFORM.id, "a", soon()));
    assert.ok(!await scores.lease(PLATFORM.id, "b", soon()) && !await next("b"));
    const first = await next();
    await earn(2.5);
    await scores.arrived(first);

    const trouble = { cause: "refused", status: 422 } as const;
    await scores.failed(await next(), trouble, null);
    await scores.release(PLATFORM.id, "a", soon(), trouble);
    assert.deepEqual(await scores.deliveries(classId), [
      {
        name: "Ada",
        score: { points: 2.5, most: 2.5 },
        hasArrived: false,
        trouble,
        isRetried: false,
      },
    ]);
    assert.equal(await scores.lease(PLATFORM.id, "b", soon()), false);
    await scores.hurry(activity);
    assert.deepEqual(await scores.turns(), [{ platformId: PLATFORM.id, at: 0 }]);
    assert.ok(await scores.lease(PLATFORM.id, "b", soon()));
    await scores.arrived(await next("b"));
    await earn(2.5);
    assert.deepEqual(await scores.turns(), []);
    await store.lti.activities.setLineItem(activity, "another");
    assert.equal((await next("b")).lineItem, "another");
  });

  test("people go with their class, however it goes, and a sheet after it", async (store) => {
    const { activities, platforms, seats, tickets } = store.lti;
    for (
      const [remove, keepsSheet] of [
        [(classId) => store.classes.delete(classId), true],
        [() => store.expiry.deleteUnusedSince(soon()), false],
        [() => platforms.delete(PLATFORM.id), false],
      ] as const
    ) {
      const { activity: { classId, sheetId }, students: [ada] } = await addActivity(store, "Ada");
      await activities.addTeacher(classId, "Teacher");
      await tickets.put({ kind: "student", secret: "s", content: {}, expiresAt: soon(), classId });
      assert.ok(await activities.studiesElsewhere(sheetId, "Ada", "another"));
      assert.ok(await activities.isTeacherOf(sheetId, "Teacher"));
      assert.equal((await activities.coursesTeaching(sheetId)).length, 1);
      assert.deepEqual(await activities.classIds(), [classId]);
      await remove(classId);
      assert.deepEqual(
        await Promise.all([
          store.rooms.get(ada.room.id),
          seats.around(ada),
          activities.isTeacherOf(sheetId, "Teacher"),
          activities.studiesElsewhere(sheetId, "Ada", "another"),
          tickets.hasAny("student"),
        ]),
        [null, [], false, false, false],
      );
      assert.equal(await activities.sheet(sheetId) !== null, keepsSheet);
    }
  });
}
