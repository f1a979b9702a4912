import { enterClass } from "../rooms/access.ts";
import { logFailure } from "../base/log.ts";
import type { Node } from "../rooms/node.ts";
import type { RoomCard } from "../protocol.ts";
import type { Rooms } from "../rooms/rooms.ts";
import { Board, type Viewer } from "./board.ts";
import { isStale, renewCards, roomCard } from "./cards.ts";

/** The boards that this node feeds. */
export class Boards {
  readonly #open = new Map<string, Board>();

  constructor(private readonly node: Node, private readonly rooms: Rooms) {}

  async connect(viewer: Viewer, classId: string): Promise<void> {
    await enterClass(this.node.store, classId, viewer.key);
    await this.#board(classId).join(viewer);
  }

  /** Every room's card, for its present text. */
  async cards(classId: string): Promise<RoomCard[]> {
    const { presence } = this.#board(classId);
    const { cards } = this.node.store;
    await renewCards(this.rooms, (await cards.list(classId)).filter(isStale));
    const all = await cards.list(classId);
    return all.map((carded) => roomCard(carded, presence.namesIn(carded.room.id)));
  }

  async tick(): Promise<void> {
    for (const board of [...this.#open.values()]) {
      if (board.isWatched) await board.refresh().catch(logFailure("board_failed"));
      else this.#close(board);
    }
  }

  close(): void {
    for (const board of this.#open.values()) this.#close(board);
  }

  #board(classId: string): Board {
    const board = this.#open.get(classId) ?? new Board(this.node, this.rooms, classId);
    this.#open.set(classId, board);
    return board;
  }

  #close(board: Board): void {
    board.stop();
    this.#open.delete(board.classId);
  }
}
