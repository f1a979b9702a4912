import assert from "node:assert/strict";
import { connect, until } from "../support/client.ts";
import { ask, Lesson, TWO_PROBLEMS } from "../support/lti.ts";
import { AGS } from "../support/lti_platform/mod.ts";
import { atRest, change, given, node, startLesson, write } from "./setting.ts";

const [ONE, TWO] = TWO_PROBLEMS;

Deno.test("Moodle gets each change once for both partners, a correction among them", async () => {
  await using lesson = await startLesson("moodle");
  const { platform } = lesson;
  const ada = await lesson.student("Ada");
  const ben = await lesson.student("Ben", await write(ada.room, { grammar: "S -> c" }));
  await atRest();
  await write(ada.room, { grammar: "S -> a" });
  await atRest();
  await write(ada.room, { grammar: "S -> A\nA -> a", "two/grammar": "S -> c" });
  await atRest();
  // The grade is now in our future, as it is within its second, or when clocks disagree.
  ada.grade.gradedAt = Infinity;
  ben.grade.gradedAt = 0;
  const board = await lesson.board();
  await change(board, { problems: [ONE, { ...TWO, reference: "S -> c", points: 8 }] });
  const [waiting] = await until(async () => {
    const { waiting } = await board.get("/gradebook");
    return waiting.length === 1 && waiting[0].trouble && waiting;
  });
  assert.deepEqual(waiting, {
    name: "Ada",
    score: { points: 10, most: 10 },
    trouble: { cause: "early", status: 409 },
    isRetried: true,
  });
  ada.grade.gradedAt = 0;
  await atRest();
  for (const { grade } of [ada, ben]) {
    assert.deepEqual([given(grade), grade.points, grade.erasures], [[2, 10], 5, 0]);
  }
  assert.equal(platform.log.filter(({ service }) => service === "token").length, 1);
});

Deno.test("a grade that is put off reaches the gradebook only once it is shown", async () => {
  await using lesson = await startLesson("canvas", [
    { ...ONE, feedback: "check" },
    { ...TWO, feedback: "closing" },
  ]);
  lesson.activity.allowedAttempts = 1;
  const board = await lesson.board();
  const [{ room, grade }, idle] = [await lesson.student("Ada"), await lesson.student("Ben")];
  await write(room, { "grammar": "S -> a", "two/grammar": "S -> b" });
  await atRest();
  assert.deepEqual(given(grade), []);
  {
    using client = await connect(node.url, room, { sheet: true });
    client.send({ type: "check", problem: "one" });
    await until(() => client.gradeOf("one")?.attempts);
  }
  await write(room, { grammar: "S -> c" });
  await atRest();
  assert.deepEqual(given(grade), [2]);

  await change(board, { closesAt: Date.now() + 200 });
  await until(() => grade.points === 3 && idle.grade.points === 0);
  // Opening again hides the grades, but takes none back, and tells nothing of a new answer.
  await change(board, { closesAt: null });
  await write(room, { "two/grammar": "S -> c" });
  await atRest();
  assert.deepEqual([given(grade), given(idle.grade), grade.submissions], [[2, 3], [0], 1]);
  await change(board, { closesAt: 1 });
  await until(() => grade.points === 0);
});

Deno.test("points outlast each kind of outage, and the board says why they wait", async () => {
  await using lesson = await startLesson("canvas");
  const { platform } = lesson;
  const board = await lesson.board();
  const { room, grade } = await lesson.student("Ada");
  let mend = platform.fail("token", 400);
  await write(room, { grammar: "S -> a" });
  const waitsFor = (cause: string, status?: number) =>
    until(async () => {
      const trouble = (await board.get("/gradebook")).waiting[0]?.trouble;
      return trouble?.cause === cause && trouble.status === status;
    });
  await waitsFor("unauthorized", 400);
  for (
    const [failure, cause, status] of [
      [503, "unreachable", 503],
      ["throttle", "busy", 429],
      ["old throttle", "busy", 403],
      ["huge", "unreachable", undefined],
      [{ redirectTo: `${platform.url}/return` }, "unreachable", 307],
      [422, "refused", 422],
    ] as const
  ) {
    mend();
    mend = platform.fail("scores", failure);
    await board.get("/gradebook", {});
    await waitsFor(cause, status);
  }
  mend();
  await atRest();
  assert.deepEqual([grade.points, (await board.get("/gradebook")).waiting[0].isRetried], [
    null,
    false,
  ]);
  assert.ok(!platform.log.some(({ path }) => path === "/return"));

  // A score whose answer is lost may have arrived, so the one before it has to be sent again.
  platform.revokeTokens();
  await board.get("/gradebook", {});
  await until(() => grade.points === 2);
  mend = platform.fail("scores", "lost answer");
  await write(room, { "two/grammar": "S -> b" });
  await until(() => grade.points === 5);
  await write(room, { "two/grammar": "" });
  mend();
  await atRest();
  const { arrived, waiting } = await board.get("/gradebook");
  assert.deepEqual([grade.points, arrived, waiting], [2, 1, []]);
});

Deno.test("points wait for a column, and go to no address that is not registered", async () => {
  await using lesson = await startLesson("canvas");
  const { platform, registered, activity } = lesson;
  await node.store.lti.platforms.save({ ...registered, origins: [] });
  activity.hasTwoColumns = true;
  const { room, grade } = await lesson.student("Ada");
  const board = await lesson.board();
  await write(room, { grammar: "S -> a" });
  await atRest();
  const { obstacle, waiting } = await board.get("/gradebook");
  assert.deepEqual([obstacle, waiting.length], [{ cause: "column" }, 1]);

  activity.hasTwoColumns = false;
  await lesson.board();
  const trouble = await until(async () => (await board.get("/gradebook")).waiting[0].trouble);
  assert.deepEqual(trouble, { cause: "address", origin: platform.url });
  assert.ok(!platform.log.some(({ service }) => service === "scores"));
  await node.store.lti.platforms.save(registered);
  await until(() => grade.points === 2);

  // With another sheet the activity gets a new class, and the old one loses the column.
  const { custom } = (await lesson.set()).activity;
  lesson.activity = Object.assign(activity, { custom });
  const { earlier } = await (await lesson.board()).get("/gradebook");
  assert.deepEqual(earlier, [{ id: board.id, staffKey: board.key, title: "Week 1" }]);
  assert.deepEqual((await board.get("/gradebook")).obstacle, { cause: "column" });
});

Deno.test("a total that Moodle's form would refuse makes a column of 100", async () => {
  await using lesson = await startLesson("moodle", [{ ...ONE, points: 60 }, {
    ...TWO,
    points: 60,
  }]);
  assert.equal(lesson.activity.maximum, 100);
  await lesson.set([{ ...ONE, points: 1.25 }, { ...TWO, points: 1.25 }]);
  const { room, grade } = await lesson.student("Ada");
  await write(room, { grammar: "S -> a" });
  await atRest();
  assert.deepEqual([given(grade), grade.points], [[1.25], 50]);
});

Deno.test("a Moodle activity that names another course's column sends nothing to it", async () => {
  await using lesson = await startLesson("moodle");
  const { platform } = lesson;
  const { person, grade } = await lesson.student("Ada");
  const { claims } = await platform.beginLaunch(person, lesson.activity);
  const other = await new Lesson(node.url, platform).set();
  other.activity.maximum = undefined;
  other.activity.custom.lineitem_url = claims[`${AGS}claim/endpoint`].lineitem;
  platform.enrol(other.course, "student", person);
  const { ticket } = await other.open(person);
  const { room } = await ask(node.url, "/lti/seat", ticket, { move: "start" });
  await write(room, { grammar: "S -> a" });
  await atRest();
  const { obstacle, waiting } = await (await other.board()).get("/gradebook");
  assert.deepEqual([given(grade), obstacle, waiting.length], [[], { cause: "column" }, 1]);
});
