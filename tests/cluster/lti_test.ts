import assert from "node:assert/strict";
import { registrationLink } from "../../server/lti/registration.ts";
import { openPostgresStore } from "../../server/storage/postgres_store.ts";
import { startNode } from "../server/nodes.ts";
import { call, connect, until } from "../support/client.ts";
import { ask, BARE_PAGE, Lesson, stepIn } from "../support/lti.ts";
import { startPlatform } from "../support/lti_platform/mod.ts";
import { shared, startPostgres } from "./daemons.ts";

const postgres = shared(startPostgres);

Deno.test("two nodes share one key, spend a launch once, and send each score once", async () => {
  const database = await postgres.createDatabase();
  async function start() {
    const stack = new AsyncDisposableStack();
    const store = stack.adopt(await openPostgresStore(database), (store) => store.close());
    const { url } = stack.use(await startNode({ store, pageFiles: BARE_PAGE }));
    return { url, store, [Symbol.asyncDispose]: () => stack.disposeAsync() };
  }
  await using platform = await startPlatform("canvas");
  await using a = await start();
  await using b = await start();
  await platform.registerByFetch(await registrationLink(a.store, a.url));
  const keys = await Promise.all([a, b].map(({ url }) => call(url, "GET /lti/jwks")));
  assert.equal(keys[0].body.keys.length, 1);
  assert.deepEqual(keys[0].body, keys[1].body);

  // Each login is at the first node. The second finishes it, and signs the sheet that is picked.
  const lesson = await new Lesson(b.url, platform).set();
  const launch = await platform.beginLaunch(lesson.teacher, lesson.activity);
  const post = { method: "POST", body: new URLSearchParams(launch.fields) };
  const steps = await Promise.all([a, b].map(async ({ url }) => {
    return stepIn({ text: await (await fetch(`${url}/lti/launch`, post)).text() }).step;
  }));
  assert.deepEqual(steps.sort(), ["launch", "refused"]);

  const students = await Promise.all(["Ada", "Ben", "Cy", "Di"].map((it) => lesson.student(it)));
  async function solve(field: string, text: string) {
    for (const [at, { room }] of students.entries()) {
      using client = await connect([a, b][at % 2].url, room);
      client.setField(field, text);
      await until(() => client.isSaved);
    }
  }
  await solve("grammar", "S -> a");
  await until(() => students.every(({ grade }) => grade.points === 2));

  // What one node could not send before it stopped, the other does.
  const { id, key } = await lesson.board();
  const mend = platform.fail("scores", 503);
  await solve("two/grammar", "S -> b");
  const state = () => ask(a.url, `/api/classes/${id}/gradebook`, key);
  await until(async () => (await state()).waiting.filter(({ trouble }) => trouble).length === 4);
  await b[Symbol.asyncDispose]();
  mend();
  await until(async () => (await state()).arrived === 4);
  for (const { grade } of students) {
    assert.deepEqual(grade.scores.map(({ scoreGiven }) => scoreGiven), [2, 5]);
  }
});
