import assert from "node:assert/strict";
import { once } from "node:events";
import { request } from "node:http";
import { DatabaseSync } from "node:sqlite";
import { text } from "node:stream/consumers";
import { call, createClass, createRoom, Feed, until } from "../support/client.ts";
import { startServer } from "../support/server.ts";

const DAY_MS = 86_400_000;

Deno.test("an operator's server", async (test) => {
  await using server = await startServer({ args: ["--expire-days", "7"] });
  const { url } = server;

  await test.step("has every failure counter at 0 before the first failure", async () => {
    const lines = (await call(url, "GET /metrics")).text.split("\n");
    for (
      const sample of [
        "save_failures_total",
        'analysis_failures_total{lane="quick"}',
        'sockets_dropped_total{cause="slow"}',
        'http_requests_total{status="500"}',
      ]
    ) assert.ok(lines.includes(`twintree_${sample} 0`), sample);
  });

  await test.step("answers a request that offers HTTP/2", async () => {
    const headers = { Connection: "Upgrade, HTTP2-Settings", Upgrade: "h2c", "HTTP2-Settings": "" };
    const asking = request(`${url}/api/rooms`, { method: "POST", headers }).end('{"title": "t"}');
    const [response] = await once(asking, "response");
    assert.match(await text(response), /editKey/);
    assert.equal(response.statusCode, 201);
  });

  await test.step("expires only what nobody has opened in any way", async () => {
    const [watched, invited, idle] = await Promise.all([1, 2, 3].map(() => createClass(url)));
    const [read, left] = await Promise.all([1, 2].map(() => createRoom(url)));
    {
      using database = new DatabaseSync(`${server.data}/twintree.db`, { timeout: 10_000 });
      const longAgo = Date.now() - 8 * DAY_MS;
      database.exec(
        `UPDATE classes SET created_at = ${longAgo}; UPDATE rooms SET used_at = ${longAgo}`,
      );
    }
    {
      using feed = new Feed(url, watched);
      await until(() => feed.class);
    }
    await call(url, "POST /api/join", { body: invited });
    await call(url, `GET /api/rooms/${read.id}/versions`, { key: read.editKey });
    await server.restart();
    const statuses = await Promise.all([
      ...[watched, invited, idle].map(({ id, staffKey: key }) =>
        call(url, `GET /api/classes/${id}`, { key })
      ),
      ...[read, left].map(({ id, editKey: key }) =>
        call(url, `GET /api/rooms/${id}/versions`, { key })
      ),
    ]);
    assert.deepEqual(statuses.map(({ status }) => status), [200, 200, 404, 200, 404]);
  });
});
