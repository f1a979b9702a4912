import assert from "node:assert/strict";
import { CLOSE } from "../../server/protocol.ts";
import {
  call,
  connect,
  createClass,
  createRoom,
  Feed,
  joinClass,
  RawSocket,
  until,
} from "../support/client.ts";
import { sharedNode } from "./nodes.ts";

const node = sharedNode({ trustProxy: true });

let addresses = 0;
const from = (address = `192.0.2.${++addresses}`) => ({ "X-Forwarded-For": address });

async function lesson() {
  const [links, otherClass] = await Promise.all([createClass(node.url), createClass(node.url)]);
  const [room, neighbour, plain] = await Promise.all([
    joinClass(node.url, links, "A"),
    joinClass(node.url, links, "B"),
    createRoom(node.url),
  ]);
  await node.store.versions.add(room.id, {
    grammar: "",
    strings: "",
    at: 1,
    beforeDeletion: false,
  });
  const secrets = {
    none: "",
    edit: room.editKey,
    view: room.viewKey,
    staff: links.staffKey,
    joinCode: links.joinCode,
    roomCode: room.roomCode,
    id: room.id,
    shortened: room.editKey.slice(0, -1),
    neighbourEdit: neighbour.editKey,
    neighbourView: neighbour.viewKey,
    plainEdit: plain.editKey,
    otherStaff: otherClass.staffKey,
    otherJoinCode: otherClass.joinCode,
  };
  return { links, otherClass, room, plain, secrets };
}

Deno.test("each route takes only its rightful keys", async (t) => {
  const [readers, writers] = [["edit", "view", "staff"], ["staff", "edit"]];
  const routes: [string, unknown, string[]][] = [
    ["GET /api/rooms/ROOM", undefined, readers],
    ["GET /api/rooms/ROOM/versions", undefined, writers],
    ["GET /api/rooms/ROOM/versions/1", undefined, writers],
    ["PATCH /api/rooms/ROOM", { title: "Ours" }, writers],
    ["PUT /api/rooms/ROOM/hand", { raised: true }, writers],
    ["POST /api/rooms/ROOM/keys", { key: "view" }, writers],
    ["GET /api/rooms/PLAIN", undefined, ["plainEdit"]],
    ["GET /api/classes/CLASS", undefined, ["staff"]],
    ["GET /api/classes/CLASS/export.csv", undefined, ["staff"]],
    ["PATCH /api/classes/CLASS", { frozen: true }, ["staff"]],
    ["POST /api/classes/CLASS/keys", { key: "join" }, ["staff"]],
    ["DELETE /api/classes/CLASS", undefined, ["staff"]],
  ];
  for (const [pattern, body, rightful] of routes) {
    await t.step(pattern, async () => {
      const { links, room, plain, secrets } = await lesson();
      const route = pattern.replace("ROOM", room.id).replace("PLAIN", plain.id)
        .replace("CLASS", links.id);
      for (const [name, key] of Object.entries(secrets)) {
        if (rightful.includes(name)) continue;
        assert.equal((await call(node.url, route, { key, body })).status, key ? 403 : 401, name);
      }
      for (const name of rightful) {
        const key = secrets[name as keyof typeof secrets];
        const { status, text } = await call(node.url, route, { key, body });
        assert.ok(status < 300, name);
        if (name === "view") {
          assert.ok(!text.includes(room.editKey) && !text.includes(room.roomCode));
        }
      }
    });
  }
});

Deno.test("each socket takes only its rightful keys, and refuses for good", async () => {
  const { links, room, secrets } = await lesson();
  const sockets = [[`/sync/${room.id}`, "edit view staff"], [`/feed/${links.id}`, "staff"]];
  for (const [path, rightful] of sockets) {
    for (const [name, key] of Object.entries(secrets)) {
      using socket = new RawSocket(node.url, `${path}?key=${key}`);
      await until(() => socket.closed || socket.received.length > 0);
      const refusal = key ? CLOSE.wrongKey : CLOSE.noKey;
      assert.equal(
        socket.closed?.code,
        rightful.split(" ").includes(name) ? undefined : refusal,
        name,
      );
    }
  }
  for (const path of [`/sync/${links.id}`, `/feed/${room.id}`, "/sync/%00", "/other"]) {
    using socket = new RawSocket(node.url, `${path}?key=${links.staffKey}`);
    assert.equal((await until(() => socket.closed)).code, CLOSE.notFound);
  }
});

Deno.test("each code opens only its own door, typed in any case", async () => {
  const { links, otherClass, room, secrets } = await lesson();
  const join = (id: string, joinCode: string, roomCode?: string) =>
    call(node.url, `POST /api/classes/${id}/rooms`, {
      body: { joinCode, name: "C", roomCode },
      headers: from(),
    });
  for (const [name, secret] of Object.entries(secrets)) {
    const invitation = await call(node.url, "POST /api/join", {
      body: { joinCode: secret },
      headers: from(),
    });
    assert.equal(invitation.body.id === links.id, name === "joinCode", name);
    assert.equal((await join(links.id, secret)).status, name === "joinCode" ? 201 : 403, name);
    const paired = await join(links.id, links.joinCode, secret);
    assert.equal(paired.body.id === room.id, name === "roomCode", name);
  }
  assert.equal((await join(otherClass.id, otherClass.joinCode, room.roomCode)).status, 403);
  const typed = (code: string) => ` ${code.slice(0, 3)}-${code.slice(3)} `.toLowerCase();
  assert.equal(
    (await join(links.id, typed(links.joinCode), typed(room.roomCode))).body.id,
    room.id,
  );
});

Deno.test("a guesser is slowed and learns nothing, while the hall goes on joining", async () => {
  const { links, otherClass, room } = await lesson();
  const hall = (index: number) => from(`203.0.113.${index % 250}, 2001:db8:0:1::${index}`);
  const invite = async (joinCode: string, headers = hall(0)) =>
    (await call(node.url, "POST /api/join", { body: { joinCode }, headers })).status;
  const join = async (index: number, roomCode?: string) =>
    (await call(node.url, `POST /api/classes/${links.id}/rooms`, {
      body: { joinCode: links.joinCode, name: `${index}`, roomCode },
      headers: hall(index),
    })).status;
  assert.equal(await invite(links.joinCode), 200);

  // The clock stands still, so that a slow machine regains no guesses.
  const { now } = performance;
  const frozenAt = performance.now();
  performance.now = () => frozenAt;
  try {
    const guesses = await Promise.all(
      Array.from({ length: 60 }, (_, n) => invite(`X${n}`, hall(n))),
    );
    assert.equal(guesses.filter((status) => status === 403).length, 20);
    assert.equal(await invite(otherClass.joinCode), 429);
    assert.equal(await invite(otherClass.joinCode, from()), 200);
    const pairings = await Promise.all(Array.from({ length: 60 }, (_, n) => join(n, `X${n}`)));
    assert.equal(pairings.filter((status) => status === 403).length, 30);
    assert.equal(await join(0, room.roomCode), 429);
    for (let batch = 0; batch < 10; batch++) {
      const joined = await Promise.all(Array.from({ length: 50 }, (_, index) => join(index)));
      assert.deepEqual([...new Set(joined)], [201]);
    }
  } finally {
    performance.now = now;
  }
  await until(async () => await join(0, room.roomCode) === 201);
});

Deno.test("replacing a key drops those who used it, and only them", async () => {
  const { links, room } = await lesson();
  using editor = await connect(node.url, room);
  using viewer = await connect(node.url, room, { key: room.viewKey });
  using staff = await connect(node.url, room, { key: links.staffKey });
  using feed = new Feed(node.url, links);
  const replace = async (path: string, key: string) =>
    (await call(node.url, `POST /api/${path}/keys`, { key: links.staffKey, body: { key } })).body;
  const join = async (joinCode: string, roomCode: string) =>
    (await call(node.url, `POST /api/classes/${links.id}/rooms`, {
      body: { joinCode, roomCode, name: "C" },
      headers: from(),
    })).body;

  const { viewKey } = await replace(`rooms/${room.id}`, "view");
  assert.equal((await until(() => viewer.refusal)).code, CLOSE.wrongKey);
  await until(() => editor.room?.viewKey === viewKey);

  const { editKey, roomCode } = await replace(`rooms/${room.id}`, "edit");
  assert.equal((await until(() => editor.refusal)).code, CLOSE.wrongKey);
  await until(() => feed.card(room.id)?.roomCode === roomCode);
  assert.equal((await join(links.joinCode, room.roomCode)).error.code, "wrong_code");

  const { joinCode } = await replace(`classes/${links.id}`, "join");
  await until(() => feed.class?.joinCode === joinCode);
  assert.equal((await join(links.joinCode, roomCode)).error.code, "wrong_code");
  assert.equal((await join(joinCode, roomCode)).editKey, editKey);

  using returned = await connect(node.url, room, { key: editKey });
  await replace(`classes/${links.id}`, "staff");
  await until(() => staff.refusal?.code === CLOSE.wrongKey && feed.closed?.code === CLOSE.wrongKey);
  returned.grammar.insert(0, "S");
  await until(() => returned.isSaved);
});
