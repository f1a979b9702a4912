import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import * as Y from "yjs";
import { type Random, seededRandom } from "../../core/base/random.ts";
import type { RoomLinks } from "../../server/protocol.ts";
import { connect, createRoom, until } from "../support/client.ts";
import type { TestServer } from "../support/server.ts";
import { startWriter, type Writer } from "./writer.ts";

const ROOMS = 3;
const WRITERS_IN_ROOM = 3;
const STEP_MS = 2;

export interface Tally {
  edits: number;
  linksCut: number;
  /** Summed over the kills: edits that were not acknowledged when the server died. */
  unsavedAtKills: number;
  /** Acknowledged edits that were looked for after the last kill. */
  savedBeforeLastKill: number;
}

/**
 * Writers edit at random while their links drop and the server is killed. The seed fixes their
 * choices; the moment within the server's work at which each kill lands is left to chance.
 */
export async function soak(server: TestServer, seed: number, kills: number): Promise<Tally> {
  const random = seededRandom(seed);
  using stack = new DisposableStack();
  const rooms: RoomLinks[] = [];
  const writers: Writer[] = [];
  while (rooms.length < ROOMS) {
    const room = await createRoom(server.url, { grammar: "S -> a S b | ε", strings: ["ab"] });
    rooms.push(room);
    for (let count = 0; count < WRITERS_IN_ROOM; count++) {
      writers.push(stack.use(await startWriter(server.url, room, random)));
    }
  }
  const sum = (count: (writer: Writer) => number) =>
    writers.reduce((sum, writer) => sum + count(writer), 0);
  const tally = { linksCut: 0, unsavedAtKills: 0, savedBeforeLastKill: 0 };

  for (let kill = 1; kill <= kills; kill++) {
    // Most rounds start from a full room; the others may be killed in the middle of catching up.
    if (kill === 1 || random(4) > 0) {
      await until(() => writers.every(({ client }) => client.isSaved));
    }
    tally.linksCut += await write(writers, random);
    await server.kill("SIGKILL");
    for (const { link } of writers) link.cut();
    tally.savedBeforeLastKill = sum(({ savedEdits }) => savedEdits.length);
    tally.unsavedAtKills += sum(({ editCount }) => editCount) - tally.savedBeforeLastKill;
    await server.restart();
    for (const room of rooms) await assertSavedEditsKept(server, room, writers, `kill ${kill}`);
    for (const writer of writers) {
      if (random(2) === 0) writer.edit();
      writer.link.mend();
    }
  }

  await until(() => writers.every(({ savedEdits, editCount }) => savedEdits.length === editCount));
  for (const room of rooms) {
    await assertSavedEditsKept(server, room, writers, "the end");
    using fresh = await connect(server.url, room);
    const copies = writers.filter((writer) => writer.room === room).map(({ client }) => client);
    const state = Y.snapshot(fresh.doc);
    await until(() => copies.every(({ doc }) => Y.equalSnapshots(Y.snapshot(doc), state)));
    for (const { text } of copies) assert.deepEqual(text, fresh.text);
  }
  assert.doesNotMatch(server.output(), /"level":"error"/);
  return { edits: sum(({ editCount }) => editCount), ...tally };
}

/** Gives the number of links that it cut. */
async function write(writers: Writer[], random: Random): Promise<number> {
  let linksCut = 0;
  for (let steps = 20 + random(300); steps > 0; steps--) {
    await sleep(STEP_MS);
    const writer = writers[random(writers.length)];
    for (let burst = 1 + random(3); burst > 0; burst--) writer.edit();
    if (random(40) === 0) {
      writer.link.cut();
      linksCut++;
    } else if (random(3) === 0) writer.link.mend();
  }
  return linksCut;
}

/** Asks with a fresh client. After a kill the links are still cut, so nobody has resent anything. */
async function assertSavedEditsKept(
  server: TestServer,
  room: RoomLinks,
  writers: Writer[],
  moment: string,
): Promise<void> {
  using fresh = await connect(server.url, room, { key: room.viewKey, subscribe: false });
  assert.equal(fresh.refusal, undefined);
  const stored = Y.snapshot(fresh.doc);
  for (const { client, savedEdits } of writers.filter((writer) => writer.room === room)) {
    assert.equal(client.refusal, undefined);
    const lost = savedEdits.filter((edit) => !isIn(stored, edit));
    assert.equal(lost.length, 0, `${lost.length} saved edits were missing at ${moment}.`);
  }
}

/** Whether every character that the edit inserted is there, and every one that it deleted is gone. */
function isIn({ sv: clocks, ds: deleted }: Y.Snapshot, edit: Uint8Array): boolean {
  const { structs, ds } = Y.decodeUpdate(edit);
  const isDeleted = (client: number, { clock, len }: { clock: number; len: number }) =>
    Array.from({ length: len }, (_, offset) => Y.createID(client, clock + offset))
      .every((id) => Y.isDeleted(deleted, id));
  return structs.every(({ id, length }) => id.clock + length <= (clocks.get(id.client) ?? 0)) &&
    [...ds.clients].every(([client, ranges]) => ranges.every((range) => isDeleted(client, range)));
}
