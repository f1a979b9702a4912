import { enterRoom, noSuch, readRoomRecords } from "./access.ts";
import { logFailure } from "../base/log.ts";
import type { Node } from "./node.ts";
import { giveWay, waitAtMost } from "../base/pacing.ts";
import { RESTARTING } from "../base/refusal.ts";
import type { Socket } from "../base/socket.ts";
import { type Accompany, RELOADING, Room } from "./room.ts";

const FLUSH_MS = 5000;
const TICK_BATCH = 20;

/** The rooms that this node has in memory, each loaded once however many ask for it. */
export class Rooms {
  readonly #loaded = new Map<string, Room>();
  #isClosed = false;

  constructor(private readonly node: Node, private readonly accompany: Accompany) {
    node.metrics.gauge("rooms_loaded", () => this.#loaded.size);
    node.metrics.gauge("rooms_unsaved", () => this.#unsaved().length);
  }

  /** Gives the room as the store has it now. A load that fails leaves nothing behind. */
  async open(id: string): Promise<Room> {
    const room = this.#find(id) ?? await this.#create(id);
    try {
      await room.log.load();
      await room.refresh();
    } catch (error) {
      if (!room.log.isLoaded) this.#unload(room);
      throw error;
    }
    // It was unloaded or deleted meanwhile; a second look tells which.
    return room.isClosed ? this.open(id) : room;
  }

  isLoaded(id: string): boolean {
    return this.#loaded.has(id);
  }

  async connect(socket: Socket, id: string, key: string): Promise<void> {
    await enterRoom(this.node.store, id, key);
    const room = await this.open(id);
    if (room.isClosed) throw RELOADING;
    room.join(socket, key);
  }

  /** In batches, so that edits are not kept waiting while a whole hall is looked over. */
  async tick(): Promise<void> {
    const rooms = [...this.#loaded.values()];
    while (rooms.length > 0) {
      await Promise.all(
        rooms.splice(0, TICK_BATCH).map((room) =>
          room.isClosed || room.isIdle
            ? this.#unload(room)
            : room.tick().catch(logFailure("refresh_failed", { room: room.id }))
        ),
      );
      await giveWay();
    }
  }

  /** Saves and acknowledges what it can, then closes every room. Gives whether all was saved. */
  async close(): Promise<boolean> {
    this.#isClosed = true;
    const rooms = [...this.#loaded.values()];
    const flush = (): Promise<boolean> =>
      waitAtMost(FLUSH_MS, Promise.all(this.#unsaved().map(({ log }) => log.saved())));
    const isWorking = await flush();
    for (const { audience } of rooms) {
      for (const { socket } of audience.connections) socket.fail(RESTARTING);
    }
    // Edits kept coming until the sockets closed.
    const isSaved = isWorking && await flush();
    await Promise.all(rooms.map((room) => this.#unload(room)));
    return isSaved;
  }

  #unsaved(): Room[] {
    return [...this.#loaded.values()].filter((room) => !room.isClosed && !room.log.isSaved);
  }

  #find(id: string): Room | undefined {
    if (this.#isClosed) throw RESTARTING;
    const room = this.#loaded.get(id);
    return room?.isClosed ? undefined : room;
  }

  async #create(id: string): Promise<Room> {
    const records = await readRoomRecords(this.node.store, id);
    if (!records) throw noSuch("room");
    const room = this.#find(id) ?? new Room(this.node, records, this.accompany);
    this.#loaded.set(id, room);
    return room;
  }

  #unload(room: Room): Promise<void> {
    if (this.#loaded.get(room.id) === room) this.#loaded.delete(room.id);
    return room.close(RESTARTING);
  }
}
