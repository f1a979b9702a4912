import assert from "node:assert/strict";
import * as Y from "yjs";
import { grade } from "../../core/mod.ts";
import { CLOSE } from "../../server/protocol.ts";
import {
  call,
  type Client,
  connect,
  createClass,
  Feed,
  joinClass,
  metric,
  until,
} from "../support/client.ts";
import { gradeOf } from "./grades.ts";
import { intercept, sharedNode, startNode } from "./nodes.ts";

const node = sharedNode();

const PAIRS = {
  id: "pairs",
  kind: "grammar",
  grammar: "S -> a b",
  reference: "Secret -> a Secret b | ε",
} as const;
const SETS = { id: "sets", kind: "sets", grammar: "S -> a S | b", points: 2 } as const;
const LATER = {
  id: "later",
  kind: "grammar",
  title: "Hidden",
  grammar: "Hidden -> x",
  strings: ["x x // accept"],
  open: false,
} as const;
const RIGHT_SETS = { "first S": "a b", "follow S": "$" };

async function lesson(problems: unknown[], url = node.url) {
  const links = await createClass(url, { problems } as never);
  const room = await joinClass(url, links, "One");
  const student = await connect(url, room, { sheet: true });
  await until(() => student.sheet);
  const staff = (route: string, body?: unknown) =>
    call(url, route.replace(" ", ` /api/classes/${links.id}`), { key: links.staffKey, body });
  return { links, room, student, staff, [Symbol.dispose]: () => student[Symbol.dispose]() };
}

function type(client: Client, problem: string, answer: Record<string, string>): void {
  for (const [field, text] of Object.entries(answer)) client.setField(`${problem}/${field}`, text);
}

const rows = (csv: string) =>
  csv.trimEnd().split("\r\n").map((row) => row.slice(1, -1).split('","'));

Deno.test("the API grades as the library does, and names a problem's fault", async () => {
  const ask = (problem: unknown, answer: unknown) =>
    call(node.url, "POST /api/grade", { body: { problem, answer } });
  for (
    const [problem, answer] of [[PAIRS, { grammar: "S -> a T | ε\nT -> S b" }], [SETS, {
      "first S": "a",
    }]] as const
  ) {
    assert.deepEqual(
      (await ask(problem, answer)).body,
      JSON.parse(JSON.stringify(grade(problem, answer))),
    );
  }
  for (
    const [problem, message] of [
      [{ ...SETS, grammar: 'S -> a\nS -> "b' }, /"grammar", line 2, column 6/],
      [{ ...PAIRS, requires: ["ll1"] }, /"problem.requires" is no part/],
      [{ ...PAIRS, require: ["ll2"] }, /"problem.require.0" must be/],
      [{ kind: "essay" }, /"problem.kind" must be/],
    ] as const
  ) {
    const { status, body } = await ask(problem, {});
    assert.equal(status, 400);
    assert.match(body.error.message, message);
  }
});

Deno.test("a pair works through a sheet, and board and export follow", async () => {
  using it = await lesson([PAIRS, SETS]);
  const { student, room } = it;
  using feed = new Feed(node.url, it.links, true);
  using plainFeed = new Feed(node.url, it.links);
  using plain = await connect(node.url, room);
  assert.equal(student.text.grammar, PAIRS.grammar);
  await until(() => feed.mark(room.id, "pairs")?.settled);
  assert.partialDeepStrictEqual(feed.mark(room.id, "pairs"), {
    status: "wrong",
    touched: false,
    editedAt: null,
  });

  type(student, "sets", { ...RIGHT_SETS, "first S": "a" });
  const wrong = await gradeOf(student, "sets", { ...RIGHT_SETS, "first S": "a" });
  assert.equal(wrong.status, "wrong");
  assert.ok(wrong.checks.every((check) => !("value" in check)));
  plain.setGrammar("S -> a S b | ε");
  assert.equal((await gradeOf(student, "pairs", { grammar: "S -> a S b | ε" })).status, "solved");
  await until(() => feed.mark(room.id, "pairs")?.status === "solved");

  type(student, "sets", RIGHT_SETS);
  await until(() => student.isSaved);
  const [headings, row] = rows((await it.staff("GET /export.csv")).text);
  assert.deepEqual(headings.slice(9), [
    "1. Write a grammar (1)",
    "2. FIRST and FOLLOW (2)",
    "total",
    "out of",
    "solved",
    "passed",
    "to review",
  ]);
  assert.deepEqual(row.slice(9), ["1", "2", "3", "3", "2", "yes", ""]);
  assert.deepEqual(plain.messages.filter(({ type }) => type === "sheet" || type === "grade"), []);
  assert.ok(plainFeed.messages.every(({ type }) => type !== "marks"));

  const versions = async () =>
    (await call(node.url, `GET /api/rooms/${room.id}/versions`, { key: room.editKey })).body
      .versions;
  await until(async () => {
    const route = `GET /api/rooms/${room.id}/versions/${(await versions()).at(-1).id}`;
    return (await call(node.url, route, { key: room.editKey })).body.answers?.sets?.["first S"] ===
      "a b";
  });
});

Deno.test("no reference, unopened problem or put-off grade reaches a student", async () => {
  using it = await lesson([{ ...PAIRS, strings: ["ε // accept"], feedback: "closing" }, LATER]);
  const { student, room, links } = it;
  student.setGrammar("S -> a S b | a b");
  await student.analysed();
  await until(async () => (await it.staff("GET ")).body.rooms[0].marks[0].touched);
  student.send({ type: "check", problem: "pairs" });
  const told = JSON.stringify([
    student.messages,
    student.doc.toJSON(),
    [...student.doc.share.keys()],
    (await call(node.url, `GET /api/rooms/${room.id}`, { key: room.editKey })).body,
    (await call(node.url, "POST /api/join", { body: links })).body,
  ]);
  assert.doesNotMatch(told, /Secret|Hidden|later|comparison|classStrings|"graded"|"passed"/);
  assert.equal(student.sheet!.unopened, 1);

  await it.staff("PATCH /problems/later", { open: true });
  await until(() => student.doc.getText("later/grammar").toString() === LATER.grammar);
  await until(() => student.sheet!.problems.length === 2);
  assert.equal(student.gradeOf("pairs")?.graded, undefined);

  await it.staff("PATCH ", { closesAt: Date.now() + 150 });
  assert.equal((await gradeOf(student, "pairs", { grammar: "S -> a S b | a b" })).status, "wrong");
  assert.deepEqual([student.sheet!.closed, student.room!.class!.frozen], [true, true]);
  student.setGrammar("S -> a S b | ε");
  student.provider.awareness.setLocalStateField("user", { name: "late" });
  using viewer = await connect(node.url, room, { key: room.viewKey });
  await until(() => viewer.others.includes("late"));
  assert.deepEqual([viewer.text.grammar, student.isSaved], ["S -> a S b | a b", false]);
});

Deno.test("Check shows the grade of the answer handed in, and counts each new one", async () => {
  using it = await lesson([{ ...SETS, feedback: "check" }]);
  const { student, room } = it;
  const slip = { "first S": "a" };
  type(student, "sets", slip);
  student.send({ type: "check", problem: "sets" });
  assert.equal((await gradeOf(student, "sets", slip)).status, "wrong");
  student.send({ type: "check", problem: "sets" });
  type(student, "sets", RIGHT_SETS);
  await until(async () => (await it.staff("GET ")).body.rooms[0].marks[0].status === "solved");
  assert.doesNotMatch(JSON.stringify(student.heard("grade")), /solved/);

  student.provider.disconnect();
  await until(async () => await metric(node.url, "rooms_loaded") === 0);
  using again = await connect(node.url, room, { sheet: true });
  await gradeOf(again, "sets", slip);
  assert.equal(again.gradeOf("sets")!.attempts, 1);
  again.send({ type: "check", problem: "sets" });
  assert.equal((await gradeOf(again, "sets", RIGHT_SETS)).status, "solved");
  assert.equal(rows((await it.staff("GET /export.csv")).text)[1].at(-1), "2");
});

Deno.test("a correction keeps answers, grades them again, and replaces only untouched starters", async () => {
  const { id: _, ...typo } = {
    ...PAIRS,
    reference: "Secret -> a Secret b | a b",
    feedback: "closing",
  };
  using it = await lesson([typo, SETS]);
  const away = await joinClass(node.url, it.links, "Two");
  {
    using other = await connect(node.url, away);
    other.setGrammar("S -> a S b | ε");
    await until(() => other.isSaved);
  }
  const standings = async () =>
    (await it.staff("GET ")).body.rooms.map(({ marks }: never) => marks[1]);
  const { revision, problems: [{ id }] } = (await it.staff("GET ")).body;
  await until(async () => await metric(node.url, "rooms_loaded") === 1);

  const problems = [SETS, { ...PAIRS, id, title: "Pairs", grammar: "S -> a S b" }];
  assert.equal((await it.staff("PATCH ", { problems, revision: revision - 1 })).status, 409);
  const bad = await it.staff("PATCH ", { problems: [SETS, { ...PAIRS, reference: "S -> 'a" }] });
  assert.match(bad.body.error.message, /Problem 2 .*"reference", line 1, column 6/);
  const { body } = await it.staff("PATCH ", { problems, revision });
  assert.deepEqual([body.problems[1].feedback, body.reference], ["closing", PAIRS.reference]);
  await until(() => it.student.text.grammar === "S -> a S b");
  await until(async () => (await standings()).every(({ settled }: never) => settled));
  assert.partialDeepStrictEqual(await standings(), [{ status: "wrong", touched: false }, {
    status: "solved",
    touched: true,
  }]);
});

Deno.test("a room that is opened again is not graded again for the board", async () => {
  using it = await lesson([SETS]);
  type(it.student, "sets", RIGHT_SETS);
  await gradeOf(it.student, "sets", RIGHT_SETS);
  it.student.provider.disconnect();
  await until(async () => await metric(node.url, "rooms_loaded") === 0);
  const saved: boolean[] = [];
  using _seen = intercept(node.store.cards, "save", (save) => (id, card) => {
    saved.push(card.marks[0].mark.settled && card.marks[0].mark.status === "solved");
    return save(id, card);
  });
  await it.staff("PATCH ", { title: "Renamed" });
  await until(() => saved.length > 0);
  assert.ok(saved.every(Boolean));
});

Deno.test("two nodes hand out a starter once", async () => {
  await using other = await startNode({ store: node.store });
  using it = await lesson([SETS, LATER]);
  using partner = await connect(other.url, it.room, { sheet: true });
  await it.staff("PATCH /problems/later", { open: true });
  for (const client of [it.student, partner]) {
    await gradeOf(client, "later", { grammar: LATER.grammar });
  }
  partner.strings.insert(0, "x");
  await until(() => it.student.text.strings === "x");
  assert.equal(it.student.text.grammar, LATER.grammar);
});

Deno.test("an exercise is a sheet of one problem, and can be corrected in its own words", async () => {
  const links = await createClass(node.url, { task: "a*b*", reference: "S -> a" });
  const change = (body: unknown) =>
    call(node.url, `PATCH /api/classes/${links.id}`, { key: links.staffKey, body });
  using student = await connect(node.url, await joinClass(node.url, links, "One"));
  student.setGrammar("S -> b");
  assert.equal((await student.analysed()).comparison?.kind, "different");
  const { body } = await change({ reference: "S -> b", mustBeUnambiguous: true });
  assert.partialDeepStrictEqual(body.problems, [{
    kind: "grammar",
    task: "a*b*",
    require: ["unambiguous"],
  }]);
  await until(() => student.analysis?.comparison?.kind === "same");
});

Deno.test("a program that copies an exercise with a new reference gets that reference", async () => {
  const read = async ({ id, staffKey: key }: { id: string; staffKey: string }) =>
    (await call(node.url, `GET /api/classes/${id}`, { key })).body;
  const info = await read(await createClass(node.url, { reference: "S -> a" }));
  assert.equal(
    (await read(await createClass(node.url, { ...info, reference: "S -> b" }))).reference,
    "S -> b",
  );
});

Deno.test("a problem that is added later does not find a removed one's answers", async () => {
  const { id: _, ...sets } = SETS;
  using it = await lesson([PAIRS, sets]);
  const removed = it.student.sheet!.problems[1].id;
  await it.staff("PATCH ", { problems: [PAIRS] });
  const { body } = await it.staff("PATCH ", { problems: [PAIRS, { ...sets, grammar: "S -> c" }] });
  assert.notEqual(body.problems[1].id, removed);
});

Deno.test("an export that a correction overtakes is broken off, and mixes no two sheets", async () => {
  using it = await lesson([PAIRS]);
  let isCorrected = false;
  using _slow = intercept(node.store.cards, "get", (get) => async (id) => {
    if (!isCorrected && (isCorrected = true)) {
      await it.staff("PATCH /problems/pairs", { points: 5 });
    }
    return get(id);
  });
  await assert.rejects(it.staff("GET /export.csv"));
});

Deno.test("a room takes only so many fields", async () => {
  using it = await lesson([SETS]);
  const doc = new Y.Doc();
  doc.transact(() => {
    for (let count = 0; count <= 6000; count++) doc.getText(`sets/${count}`).insert(0, "x");
  });
  using flooder = await connect(node.url, it.room, { doc });
  assert.equal((await until(() => flooder.refusal)).code, CLOSE.overLimit);
  assert.match(flooder.refusal!.reason, /6,000 fields/);
  type(it.student, "sets", RIGHT_SETS);
  assert.equal((await gradeOf(it.student, "sets", RIGHT_SETS)).status, "solved");
});
