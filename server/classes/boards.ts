import { enterClass } from "../rooms/access.ts";
import { logFailure } from "../base/log.ts";
import { waitAtMost } from "../base/pacing.ts";
import type { Node } from "../rooms/node.ts";
import type { RoomCard } from "../protocol.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { Companion, Room } from "../rooms/room.ts";
import type { StoredCard } from "../storage/store.ts";
import { CardWriter } from "./card_writer.ts";
import { Board, type Viewer } from "./board.ts";
import { isStale, RENEW_MS, renewCards, roomCard } from "./cards.ts";

/** The boards that this node feeds. */
export class Boards {
  readonly #open = new Map<string, Board>();

  constructor(private readonly node: Node, private readonly rooms: Rooms) {}

  async connect(viewer: Viewer, classId: string): Promise<void> {
    await enterClass(this.node.store, classId, viewer.key);
    await this.#board(classId).join(viewer);
  }

  accompany(room: Room, classId: string): Companion {
    const announce = (card: StoredCard): void => this.#open.get(classId)?.takeCard(room.id, card);
    return new CardWriter(this.node, room, classId, announce);
  }

  /** Every room's card, for its present text. */
  async cards(classId: string): Promise<RoomCard[]> {
    const { presence } = this.#board(classId);
    const { cards } = this.node.store;
    await waitAtMost(RENEW_MS, renewCards(this.rooms, (await cards.list(classId)).filter(isStale)));
    const all = await cards.list(classId);
    return all.map((carded) => roomCard(carded, presence.namesIn(carded.room.id)));
  }

  async tick(): Promise<void> {
    for (const board of [...this.#open.values()]) {
      if (!board.isWatched) {
        this.#close(board);
        continue;
      }
      this.node.store.expiry.markUsed("classes", board.classId);
      await board.refresh().catch(logFailure("board_failed"));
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
