// Real `serve` and `lti` processes, with the built page.
import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { existingDataFile } from "../../server/storage/sqlite_store.ts";
import { call, connect, until } from "../support/client.ts";
import { twintree } from "../support/command.ts";
import { flagsFor, Lesson, operatorsLink, stepIn } from "../support/lti.ts";
import { startPlatform } from "../support/lti_platform/mod.ts";
import { startServer } from "../support/server.ts";

Deno.test("a kill before or during sending loses no grade, and deleting leaves no person", async () => {
  await using platform = await startPlatform("moodle");
  await using server = await startServer();
  await platform.registerByFetch(await operatorsLink(server));
  platform.activate();
  const lesson = await new Lesson(server.url, platform).set();
  const { room, grade } = await lesson.student("Ada Unique");
  const { id, key } = await lesson.board();
  {
    using client = await connect(server.url, room);
    client.setGrammar("S -> a");
    await until(() => client.isSaved);
  }
  await server.kill("SIGKILL");
  // As if the kill had come before any mark was stored.
  using database = new DatabaseSync(existingDataFile(server.data));
  database.exec("DELETE FROM cards");

  const mend = platform.fail("scores", "hang");
  await server.restart();
  await until(() => platform.log.some(({ service }) => service === "scores"));
  await server.kill("SIGKILL");
  mend();
  assert.equal(grade.points, null);
  await server.restart();
  await until(() => grade.points === 2);
  assert.equal(grade.scores.length, 1);

  await call(server.url, `DELETE /api/classes/${id}`, { key });
  const tables = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").all();
  const rows = tables.map(({ name }) => database.prepare(`SELECT * FROM ${name}`).all());
  assert.doesNotMatch(JSON.stringify(rows) + server.output(), /Unique|sesskey|user_?id/i);
});

Deno.test("an operator registers by hand, for a platform that cannot fetch our key", async () => {
  await using platform = await startPlatform("moodle");
  await using server = await startServer();
  const lti = (...args: string[]) => twintree(["lti", ...args, "--data", server.data]);
  platform.settings.reachesToolKeys = false;
  const tool = platform.registerByHand(server.url, { publicKeyPem: (await lti("key")).out });
  const flags = flagsFor(platform, server.url);
  assert.match((await lti("add", ...flags.slice(0, -1))).output, /needs --keys-url/);
  const added = await lti("add", ...flags, "--deployment", tool.deploymentId);
  assert.match(added.output, /our launch +http:\S+\/lti\/launch[^]*restart it now/);

  // The server gave up the network when it started with no platform.
  const lesson = new Lesson(server.url, platform);
  const early = await platform.beginLaunch(lesson.teacher, lesson.course);
  assert.match(stepIn(await early.post()).message, /operator has to restart it/);
  await server.restart();
  const board = await (await lesson.set()).board();

  const [id] = added.out.split(" ");
  assert.match((await lti("remove", id)).output, /deletes its classes \(1\)/);
  assert.equal((await board.get()).title, "Week 1");
  assert.equal((await lti("remove", id, "--with-classes")).code, 0);
  assert.match((await board.get()).refused, /no such class/i);
  assert.match((await lti("list")).out, /No platform/);
});
