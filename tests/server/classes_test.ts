import assert from "node:assert/strict";
import * as Y from "yjs";
import { CLOSE } from "../../server/protocol.ts";
import { call, connect, createClass, Feed, joinClass, metric, until } from "../support/client.ts";
import { intercept, sharedNode } from "./nodes.ts";

const node = sharedNode();

const EXERCISE = {
  task: "Match each a with a b.",
  grammar: "S -> a S b | a b",
  strings: ["ε // accept", "a b // accept", "b a // reject", "a a b b"],
  reference: "Secret -> a Secret b | ε\nUnused -> a",
  mustBeUnambiguous: true,
};

const unloaded = () => until(async () => await metric(node.url, "rooms_loaded") === 0);

Deno.test("a pair gets feedback, and the board follows", async () => {
  const links = await createClass(node.url, EXERCISE);
  using feed = new Feed(node.url, links);
  const room = await joinClass(node.url, links, "<b>One</b>");
  assert.deepEqual(await joinClass(node.url, links, "Two", room.roomCode), room);
  using student = await connect(node.url, room, { name: "Two" });
  assert.deepEqual(student.text, { grammar: EXERCISE.grammar, strings: "" });

  const wrong = await student.analysed();
  const misses = { kind: "different", string: [], onlyIn: "second" };
  assert.deepEqual(wrong.comparison, misses);
  assert.deepEqual(wrong.classStrings?.map(({ passed }) => passed), [false, true, true, undefined]);
  await until(() => feed.card(room.id)?.comparison?.kind === "different");
  await until(() => feed.card(room.id)?.present.length && feed.card(room.id)?.name.includes(","));
  const { name, present, tests } = feed.card(room.id)!;
  assert.deepEqual({ name, present, tests }, {
    name: "<b>One</b>, Two",
    present: ["Two"],
    tests: { passed: 2, total: 3, failing: ["ε"] },
  });
  assert.deepEqual(feed.messages.slice(0, 2).map(({ type }) => type), ["class", "cards"]);
  assert.equal(feed.class?.reference, EXERCISE.reference);

  student.setGrammar("S -> a S b | ε");
  const { comparison } = await student.analysed();
  assert.deepEqual(comparison, { kind: "same", upTo: 1000, proved: true });
  const sheet = await call(node.url, `GET /api/classes/${links.id}/export.csv`, {
    key: links.staffKey,
  });
  assert.match(sheet.text, /"agrees at every length \(proved\)"/);
  await until(() => feed.card(room.id)?.tests.passed === 3);

  const read = await call(node.url, `GET /api/rooms/${room.id}`, { key: room.editKey });
  assert.deepEqual([read.body.strings, read.body.comparison], [EXERCISE.strings, comparison]);
  const invitation = await call(node.url, "POST /api/join", { body: links });
  assert.deepEqual(invitation.body, { id: links.id, title: "Automata", task: EXERCISE.task });
  assert.doesNotMatch(JSON.stringify([student.messages, read.body, room]), /Secret|Unused/);

  student.provider.disconnect();
  await until(() => feed.card(room.id)?.present.length === 0);
});

Deno.test("a string whose trees are past counting still counts against a card", async () => {
  const padding = Array.from({ length: 16 }, (_, n) => `X${n} -> X${n + 1} X${n + 1} | ε`);
  const grammar = ["S -> ε | a X0 S | b X0 S", ...padding, "X16 -> ε"].join("\n");
  const strings = ["ε // accept", "a b // accept", "a a b // reject", "b a // reject"];
  const links = await createClass(node.url, { grammar, strings });
  const room = await joinClass(node.url, links, "One");
  using feed = new Feed(node.url, links);
  await until(() => feed.card(room.id)?.tests.total);
  assert.equal(feed.card(room.id)?.tests.total, 4);
  await until(() => feed.card(room.id)?.tests.failing.length === 2);
  assert.equal(feed.card(room.id)?.tests.passed, 2);
});

Deno.test("an unreadable reference is refused with its place", async () => {
  const body = { title: "t", reference: 'S -> a\nS -> "b' };
  const { status, body: { error } } = await call(node.url, "POST /api/classes", { body });
  assert.equal(status, 400);
  assert.match(error.message, /reference grammar cannot be read. Line 2, column 6: \w/);
});

Deno.test("hands keep their place in the queue, and announcements reach the rooms", async () => {
  const links = await createClass(node.url);
  const room = await joinClass(node.url, links, "One");
  using feed = new Feed(node.url, links);
  using student = await connect(node.url, room);
  using viewer = await connect(node.url, room, { key: room.viewKey });
  const hand = async (key: string, raised: boolean) =>
    (await call(node.url, `PUT /api/rooms/${room.id}/hand`, { key, body: { raised } })).body;
  const raised = await hand(room.editKey, true);
  assert.deepEqual(await hand(room.editKey, true), raised);
  await until(() => feed.card(room.id)?.handRaisedAt === raised.handRaisedAt);
  await until(() => student.room?.class?.handRaised);
  await hand(links.staffKey, false);
  await until(() => feed.card(room.id)?.handRaisedAt === null && !student.room?.class?.handRaised);

  const announce = (announcement: string) =>
    call(node.url, `PATCH /api/classes/${links.id}`, {
      key: links.staffKey,
      body: { announcement },
    });
  await announce("Five minutes");
  await until(() => viewer.room?.class?.announcement?.text === "Five minutes");
  await announce("");
  await until(() => student.room?.class?.announcement === null);
  assert.deepEqual([student.room?.class?.roomCode, viewer.room?.class?.roomCode], [
    room.roomCode,
    undefined,
  ]);
});

Deno.test("a freeze holds students' edits back, and they come up on thaw", async () => {
  const links = await createClass(node.url, { grammar: "S -> xa" });
  const room = await joinClass(node.url, links, "One");
  using student = await connect(node.url, room);
  using staff = await connect(node.url, room, { key: links.staffKey });
  await until(() => student.isSaved);
  const freeze = (frozen: boolean) =>
    call(node.url, `PATCH /api/classes/${links.id}`, { key: links.staffKey, body: { frozen } });
  await freeze(true);

  student.grammar.insert(7, "b");
  student.grammar.delete(5, 1);
  student.provider.awareness.setLocalStateField("user", { name: "sent after the edits" });
  await until(() => staff.others.includes("sent after the edits"));
  staff.strings.insert(0, "ab");
  await until(() => staff.isSaved && student.text.strings === "ab");
  assert.deepEqual([staff.text.grammar, student.isSaved], ["S -> xa", false]);

  using idle = await connect(node.url, room);
  await until(() => idle.isSaved && idle.room?.class?.frozen);
  const offline = new Y.Doc();
  offline.getText("strings").insert(0, "#");
  using returning = await connect(node.url, room, { doc: offline });
  await until(() => returning.room);
  await freeze(false);
  await until(() => student.isSaved && returning.isSaved);
  await until(() => staff.text.grammar === "S -> ab" && staff.text.strings.includes("#"));
});

Deno.test("a board opens from stored cards, and mends one that was never written", async () => {
  const links = await createClass(node.url, EXERCISE);
  const [idle, lost] = [
    await joinClass(node.url, links, "A"),
    await joinClass(node.url, links, "B"),
  ];
  await unloaded();
  {
    using _dead = intercept(node.store.cards, "save", () => () => Promise.resolve());
    using student = await connect(node.url, lost);
    student.setGrammar("S -> S S | a");
    await until(() => student.isSaved);
    student.provider.disconnect();
    await unloaded();
  }
  const loaded = new Set<string>();
  using _seen = intercept(node.store.log, "read", (read) => (id, after) => {
    loaded.add(id);
    return read(id, after);
  });
  using feed = new Feed(node.url, links);
  await until(() => feed.card(lost.id)?.verdict?.kind === "ambiguous");
  assert.equal(feed.card(idle.id)?.verdict?.kind, "unambiguous");
  assert.deepEqual([...loaded], [lost.id]);
});

Deno.test("the export holds whole grammars, and no cell runs as a formula", async () => {
  const grammar = `S -> "a,b" | "a,b" S\n# ${"x".repeat(2000)}`;
  const links = await createClass(node.url, { grammar });
  const names = ["=1+1", "+1", "-1", "@a", 'say "hi"'];
  for (const name of names) await joinClass(node.url, links, name);
  const key = links.staffKey;
  const { text, headers } = await call(node.url, `GET /api/classes/${links.id}/export.csv`, {
    key,
  });
  assert.match(headers.get("Content-Type")!, /^text\/csv/);
  const rows = text.trimEnd().split("\r\n").slice(1);
  assert.deepEqual(rows.map((row) => row.split(",")[0]), [
    `"'=1+1"`,
    `"'+1"`,
    `"'-1"`,
    `"'@a"`,
    '"say ""hi"""',
  ]);
  assert.ok(rows[0].includes(`Z","${grammar.replaceAll('"', '""')}",`));
  const { body } = await call(node.url, `GET /api/classes/${links.id}`, { key });
  assert.deepEqual(body.rooms.map((room: { name: string }) => room.name), names);
});

Deno.test("deleting a class closes its sockets and removes its rooms", async () => {
  const links = await createClass(node.url);
  const room = await joinClass(node.url, links, "One");
  using student = await connect(node.url, room);
  using feed = new Feed(node.url, links);
  await until(() => feed.class);
  student.grammar.insert(0, "S -> a");
  await call(node.url, `DELETE /api/classes/${links.id}`, { key: links.staffKey });
  await until(() =>
    student.refusal?.code === CLOSE.notFound && feed.closed?.code === CLOSE.notFound
  );
  await unloaded();
  assert.deepEqual(await node.store.log.read(room.id, 0), []);
  assert.equal((await call(node.url, "POST /api/join", { body: links })).status, 403);
});
