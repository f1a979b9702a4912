import assert from "node:assert/strict";
import { connect, createRoom, until } from "../support/client.ts";
import { startServer } from "../support/server.ts";
import { shared, startPostgres, startRedis } from "./daemons.ts";

const postgres = shared(startPostgres);
const redis = shared(startRedis);

Deno.test("a deployment on a copy of the database shares Redis, and nothing else", async () => {
  const start = (url: string) => startServer({ args: ["--database", url, "--redis", redis.url] });
  const database = await postgres.createDatabase();
  await using original = await start(database);
  const room = await createRoom(original.url, { grammar: "S -> a" });
  await original.kill("SIGTERM");
  const copy = await postgres.createDatabase(`TEMPLATE ${new URL(database).pathname.slice(1)}`);
  await original.restart();
  await using twin = await start(copy);
  await using sibling = await start(database);
  {
    using author = await connect(original.url, room, { name: "Author" });
    using stranger = await connect(twin.url, room, { name: "Stranger" });
    stranger.grammar.insert(6, " | twin");
    await until(() => stranger.isSaved);
    // Redis keeps the order, so once this name has come, so has all that the twin sent.
    using _partner = await connect(sibling.url, room, { name: "Partner" });
    await until(() => author.others.includes("Partner"));
    assert.deepEqual([author.text.grammar, author.others], ["S -> a", ["Partner"]]);
    author.grammar.insert(6, " | b");
    await until(() => author.isSaved);
  }
  await original.restart();
  using newcomer = await connect(original.url, room);
  assert.equal(newcomer.text.grammar, "S -> a | b");
});
