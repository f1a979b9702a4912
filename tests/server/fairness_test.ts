import assert from "node:assert/strict";
import { Shares } from "../../server/analysis/shares.ts";
import { listExcerpt } from "../../server/base/excerpt.ts";
import { CLOSE } from "../../server/protocol.ts";
import { call, connect, createClass, Feed, joinClass, metric, until } from "../support/client.ts";
import { intercept, sharedNode } from "./nodes.ts";

const node = sharedNode({ trustProxy: true, timing: { versionPauseMs: 600_000 } });

const DENSE = "S -> S S S | S S | a";

Deno.test("a flood of requests delays no keystroke, no new class and no other address", async () => {
  const hangUp = new AbortController();
  const statuses: number[] = [];
  const flood = Array.from({ length: 257 }, (_, index) =>
    fetch(`${node.url}/api/analyze`, {
      method: "POST",
      body: JSON.stringify({ grammar: `${DENSE} # ${index}`, strings: ["a".repeat(400)] }),
      signal: hangUp.signal,
    }).then(({ status }) => statuses.push(status), () => {}));
  try {
    await until(() => statuses.includes(429));
    const links = await createClass(node.url, { reference: "S -> a S b | ε" });
    using student = await connect(node.url, await joinClass(node.url, links, "One"));
    student.setGrammar("S -> a S b | a b");
    assert.equal((await student.analysed()).comparison?.kind, "different");
    const headers = { "X-Forwarded-For": "192.0.2.1" };
    const other = await call(node.url, "POST /api/analyze", { headers, body: { grammar: DENSE } });
    assert.equal(other.body.verdict.kind, "ambiguous");

    assert.ok(statuses.length < 128, "all that was done while most of the flood still waited");
    assert.ok(await metric(node.url, 'analysis_jobs_total{lane="quick"}') < 20);
  } finally {
    hangUp.abort();
    await Promise.all(flood);
  }
});

Deno.test("the next turn goes to the address, then the room, that has had least", () => {
  const shares = new Shares();
  const [busy, beside, elsewhere] = [["x", "1"], ["x", "2"], ["y", "3"]]
    .map(([address, id]) => ({ owner: { address, id } }));
  assert.equal(shares.next([busy, beside, elsewhere]), busy);
  shares.charge(busy.owner, 100);
  shares.charge(elsewhere.owner, 50);
  assert.equal(shares.next([busy, beside, elsewhere]), elsewhere);
  assert.equal(shares.next([busy, beside]), beside);
});

Deno.test("a card stays small, whatever the witness", async () => {
  const doublings = Array.from({ length: 8 }, (_, n) => `A${n + 1} -> A${n} A${n}`);
  const terminal = `"${"x".repeat(150)}"`;
  const grammar = ["S -> A8 | B", "B -> A8", ...doublings, `A0 -> ${terminal}`].join("\n");
  const links = await createClass(node.url, {
    reference: `S -> ${Array(300).fill(terminal).join(" ")}`,
  });
  const room = await joinClass(node.url, links, "One");
  using feed = new Feed(node.url, links);
  using student = await connect(node.url, room);
  student.setGrammar(grammar);
  await until(() => feed.card(room.id)?.verdict?.kind === "ambiguous");
  await student.analysed();
  assert.ok(JSON.stringify(feed.card(room.id)).length < 8000);
  assert.match(JSON.stringify(feed.card(room.id)?.verdict), /…"\]/);
});

Deno.test("an excerpt is the whole list, or says that it is not", () => {
  const whole = Array(1000).fill("a");
  assert.equal(listExcerpt(whole), whole);
  assert.deepEqual(listExcerpt([...whole, "b"]), [...whole, "…"]);
  assert.deepEqual(listExcerpt(["x".repeat(9999)]), [`${"x".repeat(2000)}…`]);
});

Deno.test("staff remove one room of their own class, and nobody else can", async () => {
  const [links, other] = [await createClass(node.url), await createClass(node.url)];
  const [room, kept] = [
    await joinClass(node.url, links, "A"),
    await joinClass(node.url, links, "B"),
  ];
  using feed = new Feed(node.url, links);
  using student = await connect(node.url, room);
  await until(() => feed.card(room.id) && feed.card(kept.id));
  const remove = async (id: string, key: string) =>
    (await call(node.url, `DELETE /api/classes/${id}/rooms/${room.id}`, { key })).status;
  assert.equal(await remove(links.id, room.editKey), 403);
  assert.equal(await remove(other.id, other.staffKey), 404);
  assert.equal(await remove(links.id, links.staffKey), 204);
  await until(() => student.refusal?.code === CLOSE.notFound);
  await until(() =>
    feed.messages.some((each) => each.type === "cards" && each.removed?.[0] === room.id)
  );
  const { body } = await call(node.url, `GET /api/classes/${links.id}`, { key: links.staffKey });
  assert.deepEqual(body.rooms.map(({ id }: { id: string }) => id), [kept.id]);
});

Deno.test("a full class takes no new room, and still takes a partner", async () => {
  const links = await createClass(node.url);
  const room = await joinClass(node.url, links, "A");
  assert.equal(await node.store.rooms.countIn(links.id), 1);
  using _full = intercept(node.store.rooms, "countIn", () => () => Promise.resolve(1000));
  await assert.rejects(joinClass(node.url, links, "B"), /at most 1000 rooms/);
  assert.equal((await joinClass(node.url, links, "C", room.roomCode)).id, room.id);
});
