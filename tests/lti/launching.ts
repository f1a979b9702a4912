import assert from "node:assert/strict";
import { call } from "../support/client.ts";
import { ask, finish, Lesson, stepIn, TWO_PROBLEMS } from "../support/lti.ts";
import { CLAIM } from "../support/lti_platform/mod.ts";
import { change, node, startLesson, write } from "./setting.ts";

for (const kind of ["moodle", "canvas"] as const) {
  Deno.test(`${kind}: a forged, altered, expired or replayed launch is refused`, async () => {
    await using lesson = await startLesson(kind);
    const { platform, teacher, activity } = lesson;
    const now = Math.floor(Date.now() / 1000);
    const { clientId } = lesson.course.tool;
    for (
      const [changes, signer, reason] of [
        ...["forged", "unknown", "unsigned", "symmetric"].map((it) => [{}, it, /not signed/]),
        [{ iss: "https://other.invalid" }, "present", /another issuer/],
        [{ aud: "other" }, "present", /another tool/],
        [{ aud: [clientId, "other"], azp: undefined }, "present", /another tool/],
        [{ azp: "other" }, "present", /another tool/],
        [{ iat: now - 200, exp: now - 100 }, "present", /expired/],
        [{ iat: now + 600, exp: now + 660 }, "present", /clocks/],
        [{ exp: undefined }, "present", /expired/],
        [{ nonce: "other" }, "present", /another login/],
        [{ [`${CLAIM}deployment_id`]: "99" }, "present", /deployment/],
        [{ [`${CLAIM}version`]: "1.1" }, "present", /LTI 1.3/],
        [{ [`${CLAIM}context`]: null }, "present", /a course/],
        [{ sub: undefined }, "present", /Sign in/],
      ]
    ) {
      const launch = await platform.beginLaunch(teacher, activity);
      const id_token = await platform.sign({ ...launch.claims, ...changes }, signer);
      assert.match((await finish(node.url, launch, { id_token })).refused, reason);
    }
    assert.equal(await node.store.lti.platforms.countClasses(lesson.registered.id), 0);

    const [first, second] = [
      await platform.beginLaunch(teacher, activity),
      await platform.beginLaunch(teacher, activity, { loginMethod: "GET", isLoginBare: true }),
    ];
    assert.equal((await finish(node.url, first)).as, "teacher");
    assert.match((await finish(node.url, first)).refused, /has been used/);
    const again = { state: first.fields.state, proof: stepIn(first.login).proof };
    assert.match((await ask(node.url, "/lti/enter", "", again)).refused, /has been used/);
    const { id_token } = first.fields;
    assert.match((await finish(node.url, second, { id_token })).refused, /another login/);

    teacher.isSignedIn = false;
    assert.match((await lesson.open(teacher)).refused, /login_required.*again from the course/);
  });

  Deno.test(`${kind}: rotated keys, a clock that is off and a list for aud are taken`, async () => {
    await using lesson = await startLesson(kind);
    const { platform, teacher } = lesson;
    await platform.rotateKeys();
    if (kind === "canvas") await platform.rotateKeys();
    platform.fail("keys", 503, 1);
    assert.match((await lesson.open(teacher)).refused, /keys cannot be fetched/);
    Object.assign(platform.settings, { clockSkewSeconds: 40, sendsAudienceAsArray: true });
    const { length } = platform.log;
    for (let count = 0; count < 2; count++) {
      assert.equal((await lesson.open(teacher)).as, "teacher");
    }
    assert.equal(platform.log.slice(length).filter(({ service }) => service === "keys").length, 1);
  });
}

Deno.test("Moodle's one deployment is checked, and each of Canvas's is taken", async () => {
  await using moodle = await startLesson("moodle");
  moodle.course.deploymentId = "7";
  assert.match((await moodle.open(moodle.teacher)).refused, /deployment/);
  await using canvas = await startLesson("canvas");
  const course = canvas.platform.addCourse("Other", { hasOwnInstall: true });
  assert.ok((await (await new Lesson(node.url, canvas.platform, course).set()).board()).id);
});

Deno.test("a launch that another browser finishes gives and makes nothing", async () => {
  await using lesson = await startLesson("moodle");
  const { platform, teacher, activity } = lesson;
  const othersProof = stepIn((await platform.beginLaunch(teacher, activity)).login).proof;
  for (const proof of ["", othersProof]) {
    const launch = await platform.beginLaunch(teacher, activity);
    const answer = await launch.post();
    assert.deepEqual(stepIn(answer), { step: "launch", state: launch.fields.state, storage: null });
    assert.ok(!JSON.stringify(platform.log).includes(stepIn(launch.login).proof));
    const { refused } = await ask(node.url, "/lti/enter", "", {
      state: launch.fields.state,
      proof,
    });
    assert.match(refused, /another browser/);
  }
  assert.equal(await node.store.lti.platforms.countClasses(lesson.registered.id), 0);
});

Deno.test("what a login says stays text in its page", async () => {
  await using lesson = await startLesson("moodle");
  const target = "</script><b>$&";
  const query = { iss: lesson.platform.url, login_hint: "1", lti_storage_target: target };
  const answer = await call(node.url, `GET /lti/login?${new URLSearchParams(query)}`);
  assert.equal(stepIn(answer).storage.target, target);
  assert.ok(!answer.text.includes("<b>"));
});

Deno.test("roles come from the course alone, and a name may be absent", async () => {
  await using lesson = await startLesson("canvas");
  const { platform, course } = lesson;
  for (
    const [role, expected] of [
      ["ta", /^teacher$/],
      ["student who teaches elsewhere", /^student$/],
      ["test student", /^student$/],
      ["observer", /Only the students and teachers/],
      ["designer", /Only the students and teachers/],
      ["visitor", /Sign in/],
    ] as const
  ) {
    const { as, refused } = await lesson.open(platform.enrol(course, role, "Someone"));
    assert.match(as ?? refused, expected, role);
  }
  assert.equal((await lesson.open(platform.enrol(course, "designer"), course)).as, "author");
  assert.match((await lesson.open(platform.enrol(course, "observer"), course)).refused, /Only a/);

  const { person, seat, room } = await lesson.student();
  assert.equal((await seat()).name, `Student ${person.sub.slice(0, 8)}`);
  person.name = "Zoë\0 <b>";
  const { ticket } = await lesson.open(person);
  assert.deepEqual((await ask(node.url, "/lti/seat", ticket)).room, room);
  const { rooms, joinCode } = await (await lesson.board()).get();
  assert.deepEqual(rooms.map(({ name }) => name), ["Zoë <b>"]);
  assert.match((await ask(node.url, "/lti/sheet", ticket, { title: "Mine" })).refused, /has ended/);
  assert.match((await ask(node.url, "/api/join", "", { joinCode })).refused, /part of a course/);
});

Deno.test("a copied course gets the corrected sheet and a class of its own", async () => {
  await using lesson = await startLesson("moodle", [{ ...TWO_PROBLEMS[0], open: false }]);
  const { platform } = lesson;
  const board = await lesson.board();
  const code = await write((await lesson.student("Ada")).room);
  await change(board, { title: "Corrected", problems: [{ ...TWO_PROBLEMS[0], open: true }] });

  const copy = new Lesson(node.url, platform, platform.copyCourse(lesson.course));
  const [copied, same] = await Promise.all([copy.board(), copy.board()]);
  assert.equal(copied.id, same.id);
  const { title, problems, rooms } = await copied.get();
  assert.deepEqual([title, problems[0].open, rooms], ["Corrected", false, []]);
  assert.match((await copy.student("Ben", code)).refused, /No room of this activity/);
  assert.match((await ask(node.url, `/api/classes/${board.id}`, copied.key)).refused, /key/);

  await change(copied, { title: "Corrected again" });
  const third = new Lesson(node.url, platform, platform.copyCourse(copy.course));
  assert.equal((await (await third.board()).get()).title, "Corrected again");
});

Deno.test("a sheet's id opens no board in a course that is no copy, nor on another site", async () => {
  await using lesson = await startLesson("moodle");
  const { platform, activity: { custom } } = lesson;
  const { person } = await lesson.student("Ada");
  const own = new Lesson(node.url, platform);
  own.activity = platform.addActivity(own.course, { custom });
  platform.enrol(own.course, "teacher", person);
  assert.match((await own.open(person)).refused, /student of this sheet in another course/);
  own.activity.custom.copied_from = lesson.course.id;
  assert.match((await own.open(own.teacher)).refused, /comes from another course/);
  // A class that only a student has opened vouches for neither its course nor a copy of that.
  await own.student("Ben");
  for (const each of [own, new Lesson(node.url, platform, platform.copyCourse(own.course))]) {
    assert.match((await each.open(each.teacher)).refused, /comes from another course/);
  }
  // An imported activity has no history, but its teacher is known from where it came.
  await lesson.board();
  platform.enrol(own.course, "teacher", lesson.teacher);
  assert.equal((await own.open(lesson.teacher)).as, "teacher");
  assert.equal((await own.open(person)).as, "teacher");

  // Its course, activity and people have the very same ids.
  await using other = await startLesson("moodle");
  assert.notEqual((await other.board()).id, (await lesson.board()).id);
  other.activity.custom = custom;
  assert.match((await other.open(other.teacher)).refused, /no sheet.*Select content/);
});

Deno.test("a platform that tells no course's history still gets its copies' boards", async () => {
  await using lesson = await startLesson("canvas");
  const { platform } = lesson;
  const copy = new Lesson(node.url, platform, platform.copyCourse(lesson.course));
  const launch = await platform.beginLaunch(copy.teacher, copy.activity);
  const id_token = await platform.sign({
    ...launch.claims,
    [`${CLAIM}custom`]: copy.activity.custom,
  });
  assert.equal((await finish(node.url, launch, { id_token })).as, "teacher");
});

Deno.test("a teacher who first tries a copied course as a student still gets its board", async () => {
  await using lesson = await startLesson("moodle");
  const { platform } = lesson;
  const copy = new Lesson(node.url, platform, platform.copyCourse(lesson.course));
  for (const role of ["student", "teacher"] as const) {
    platform.enrol(copy.course, role, copy.teacher);
    assert.equal((await copy.open(copy.teacher)).as, role);
  }
});
