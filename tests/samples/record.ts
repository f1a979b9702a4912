// Records a sample of the present schema: deno task build:page && deno run -A tests/samples/record.ts
// Run it once for each new migration. A sample that has been released never changes.
import { existsSync } from "node:fs";
import { DatabaseSync } from "node:sqlite";
import { backUp } from "../../server/storage/backup.ts";
import { existingDataFile } from "../../server/storage/sqlite_store.ts";
import { call, connect, createClass, createRoom, joinClass, until } from "../support/client.ts";
import { Lesson, operatorsLink } from "../support/lti.ts";
import { startPlatform } from "../support/lti_platform/mod.ts";
import { startServer } from "../support/server.ts";
import { type Answer, SAMPLES } from "./samples.ts";

await using server = await startServer();
const { url } = server;

const room = await createRoom(url, { title: "Sums ∑", grammar: "E → E + E | id", strings: ["id"] });
{
  using author = await connect(url, room);
  author.setGrammar("E → E + T | T\nT → id");
  // Enough commits for the log to be compacted, and then some more.
  for (let count = 0; count < 320; count++) {
    if (count % 2 === 0) author.strings.insert(author.strings.length, "\nid + id");
    else if (count > 2) author.strings.delete(author.strings.length - 8, 8);
    await until(() => author.isSaved);
  }
}

const links = await createClass(url, {
  task: "Give a grammar for aⁿbⁿ.",
  grammar: "S -> a b",
  strings: ["aabb // accept", "ba // reject"],
  reference: "S -> a S b | ε",
  mustBeUnambiguous: true,
});
const [pair, idle] = [await joinClass(url, links, "Student 1"), await joinClass(url, links, "Ω")];
await joinClass(url, links, "Student 2", pair.roomCode);
{
  using student = await connect(url, pair);
  student.setGrammar("S -> a S b | S S | ε");
  await student.analysed();
  await until(() => student.isSaved);
}
await call(url, `PUT /api/rooms/${pair.id}/hand`, { key: pair.editKey, body: { raised: true } });
const change = { frozen: true, announcement: "Five minutes left" };
await call(url, `PATCH /api/classes/${links.id}`, { key: links.staffKey, body: change });

const sheet = await createClass(url, {
  title: "Week 2",
  intro: "Work in *pairs*.",
  closesAt: 4e12,
  problems: [
    { id: "sets", kind: "sets", grammar: "S -> a S | b", feedback: "check", points: 2.5 },
    {
      id: "main",
      kind: "grammar",
      grammar: "S -> a",
      reference: "S -> a S | ε",
      panels: ["trees"],
    },
    { id: "late", kind: "grammar", grammar: "T -> b", require: ["ll1"], open: false },
  ],
});
const working = await joinClass(url, sheet, "Student 3");
{
  using student = await connect(url, working, { sheet: true });
  student.setField("sets/first S", "a, b");
  student.send({ type: "check", problem: "sets" });
  await until(() => student.gradeOf("sets")?.attempts);
  student.setField("sets/follow S", "$");
  const opening = { key: sheet.staffKey, body: { open: true } };
  await call(url, `PATCH /api/classes/${sheet.id}/problems/late`, opening);
  await until(() => student.isSaved && student.gradeOf("late")?.graded);
}
const hand = { key: working.editKey, body: { raised: true, problem: "sets" } };
await call(url, `PUT /api/rooms/${working.id}/hand`, hand);

await using platform = await startPlatform("canvas");
await platform.registerByFetch(await operatorsLink(server));
const lesson = await new Lesson(url, platform).set();
const course = await lesson.board();
const seated = await lesson.student("Student 4");
{
  using student = await connect(url, seated.room);
  student.setGrammar("S -> a");
  const { person } = await lesson.student("Student 5", student.room!.class!.roomCode);
  // A refused score waits to be asked for, so a server that opens the sample calls nobody.
  lesson.course.roles.delete(person);
  await until(async () => {
    const { arrived, waiting } = await course.get("/gradebook");
    return arrived === 1 && waiting[0]?.isRetried === false;
  });
}
// Stopping records the last versions.
await server.restart();

/** Only what is stored: a later engine may well find more in the same text. */
const STORED = [
  ...["title", "task", "grammar", "strings", "reference", "mustBeUnambiguous", "joinCode"],
  ...["frozen", "announcement", "text", "at", "versions", "rooms", "id", "name", "roomCode"],
  ...["editedAt", "handRaisedAt", "handProblem"],
  ...["intro", "closesAt", "revision", "problems", "kind", "points", "open", "feedback", "panels"],
  ...["require", "marks", "attempts", "answers", "sets", "late", "first S", "follow S"],
  ...["inCourse", "platform", "arrived", "waiting", "score", "most", "trouble", "cause", "status"],
  ...["isRetried", "keys", "kid", "n"],
];
const answers: Answer[] = [];
async function record(route: string, key: string) {
  const { body } = await call(url, route, { key });
  answers.push({ route, key, body: JSON.parse(JSON.stringify(body, STORED)) });
  return body;
}

for (const { id, staffKey } of [links, sheet]) await record(`GET /api/classes/${id}`, staffKey);
for (const { id, editKey, viewKey } of [room, pair, idle, working]) {
  await record(`GET /api/rooms/${id}`, viewKey);
  const { versions } = await record(`GET /api/rooms/${id}/versions`, editKey);
  for (const each of versions) await record(`GET /api/rooms/${id}/versions/${each.id}`, editKey);
}
await record(`GET /api/classes/${course.id}`, course.key);
await record(`GET /api/classes/${course.id}/gradebook`, course.key);
await record("GET /lti/jwks", "");

using database = new DatabaseSync(existingDataFile(server.data), { readOnly: true });
const { schema } = database.prepare("SELECT MAX(number) AS schema FROM migrations").get()!;
const folder = `${SAMPLES}schema_${schema}`;
if (existsSync(folder)) throw new Error(`${folder} exists already.`);
await backUp(server.data, folder);
await Deno.writeTextFile(`${folder}/answers.json`, `${JSON.stringify(answers, null, 2)}\n`);
