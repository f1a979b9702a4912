import assert from "node:assert/strict";
import { call, until } from "../support/client.ts";
import { atRest, change, given, node, startLesson, write } from "./setting.ts";

Deno.test("pairing up and leaving lose no work and no points, and earn no more", async () => {
  await using lesson = await startLesson("canvas");
  const board = await lesson.board();
  const names = async () => (await board.get()).rooms.map(({ name }) => name).sort();
  const [ada, ben] = [await lesson.student("Ada"), await lesson.student("Ben")];
  const code = await write(ada.room, { grammar: "S -> a" });
  const bensCode = await write(ben.room, { "two/grammar": "S -> b" });
  assert.match((await ada.seat({ move: "join", roomCode: code })).refused, /that you are in/);

  const joined = await ben.seat({ move: "join", roomCode: code.toLowerCase() });
  assert.deepEqual([joined.room, joined.partner], [ada.room, "Ada"]);
  assert.deepEqual(await names(), ["Ada, Ben", "Ben (set aside)"]);
  assert.match((await lesson.student("Cy", code)).refused, /Two students/);
  assert.match((await lesson.student("Cy", bensCode)).refused, /Nobody works/);
  assert.match((await ben.seat({ move: "join", roomCode: bensCode })).refused, /Leave that pair/);
  await atRest();
  assert.deepEqual([given(ada.grade), given(ben.grade)], [[2], [3]]);

  const left = await ben.seat({ move: "leave" });
  const read = ({ id, editKey: key }) => call(node.url, `GET /api/rooms/${id}`, { key });
  assert.equal((await read(left.room)).body.grammar, "S -> a");
  assert.equal((await read(ada.room)).status, 403);
  assert.match((await ben.seat({ move: "join", roomCode: code })).refused, /No room/);
  const newCode = await write((await ada.seat()).room, { "two/grammar": "S -> b" });
  assert.deepEqual((await ben.seat({ move: "join", roomCode: bensCode })).room, ben.room);

  // A room that nobody typed in is not kept.
  const di = await lesson.student("Di");
  await di.seat({ move: "join", roomCode: newCode });
  assert.deepEqual(await names(), ["Ada, Di", "Ben", "Ben (set aside)"]);
  await until(() => di.grade.points === 5);
  await atRest();
  assert.deepEqual([ada, ben, di].map(({ grade }) => given(grade)), [[2, 5], [3], [5]]);

  await change(board, { closesAt: 1 });
  assert.match((await lesson.student("Ed", bensCode)).refused, /closed/);
  assert.deepEqual(lesson.platform.refusals(), []);
});

Deno.test("two devices start one room, and guessing codes is slow for the guesser alone", async () => {
  await using lesson = await startLesson("moodle");
  const code = await write((await lesson.student("Ada")).room);
  const { seat } = await lesson.student("Ben", "AAAAAA");
  const [first, second] = await Promise.all([seat({ move: "start" }), seat({ move: "start" })]);
  assert.deepEqual(first.room, second.room);
  assert.equal((await (await lesson.board()).get()).rooms.length, 2);
  for (let count = 0; count < 9; count++) await seat({ move: "join", roomCode: "AAAAAA" });
  assert.match((await seat({ move: "join", roomCode: code })).refused, /Too many/);
  assert.ok((await lesson.student("Cy", code)).room);
});
