import { setTimeout as sleep } from "node:timers/promises";
import { seedUpdate } from "../../../server/rooms/updates/writing.ts";
import { newRoomRecord } from "../../../server/rooms/new_room.ts";
import { openSqliteStore } from "../../../server/storage/sqlite_store.ts";
import { Client, connect, createRoom, until } from "../../support/client.ts";
import { startServer } from "../../support/server.ts";
import { quantile } from "./figures.ts";
import { Typist } from "./typist.ts";

const RESTARTS = 7;
const GRAMMAR = "S -> a S b | ε";

async function timeToOpen(url: string, room: { id: string; editKey: string }): Promise<number> {
  const start = performance.now();
  using client = new Client(url, room.id, room.editKey, { subscribe: false });
  let milliseconds = 0;
  client.provider.once("sync", () => milliseconds = performance.now() - start);
  return await until(() => milliseconds);
}

/** Median times to start on this many stored rooms, and to open one that has had this many edits. */
export async function coldCosts(rooms: number, edits: number) {
  await using server = await startServer();
  const { url } = server;
  const [edited, other] = [await createRoom(url, { grammar: GRAMMAR }), await createRoom(url)];
  {
    using author = await connect(url, edited);
    const typist = new Typist(author, 0);
    for (let edit = 0; edit < edits; edit++) {
      typist.type(false);
      await sleep(0);
    }
    await until(() => author.isSaved);
  }
  await server.kill("SIGTERM");

  // Straight into the store, since the API would not let one address make so many at once.
  const store = await openSqliteStore(server.data);
  const seed = seedUpdate({ grammar: GRAMMAR, strings: "aabb" });
  await Promise.all(
    Array.from({ length: rooms }, () => store.rooms.create(newRoomRecord(""), seed)),
  );
  await store.close();

  const [starts, opens]: number[][] = [[], []];
  while (starts.length < RESTARTS) {
    await server.kill("SIGTERM");
    const start = performance.now();
    await server.restart();
    starts.push(performance.now() - start);
    // The first socket of a process pays for compiling the code that it runs.
    await timeToOpen(url, other);
    opens.push(await timeToOpen(url, edited));
  }
  return { startMs: quantile(starts, 0.5), openMs: quantile(opens, 0.5) };
}
