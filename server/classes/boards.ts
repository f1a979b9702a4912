import { logFailure } from "../base/log.ts";
import { waitAtMost } from "../base/pacing.ts";
import type { MarkedCard } from "../protocol.ts";
import { enterClass } from "../rooms/access.ts";
import type { Node } from "../rooms/node.ts";
import type { Companion, Room } from "../rooms/room.ts";
import type { ClassRecord, StoredCard } from "../storage/store.ts";
import { Board, type Viewer } from "./board.ts";
import { isStale, markedCard } from "./cards.ts";
import { Desk } from "./desk.ts";
import { type Desks, RENEW_MS } from "./desks.ts";

/** The boards that this node feeds. */
export class Boards {
  readonly #open = new Map<string, Board>();

  constructor(private readonly node: Node, readonly desks: Desks) {}

  async connect(viewer: Viewer, classId: string): Promise<void> {
    await enterClass(this.node.store, classId, viewer.key);
    await this.#board(classId).join(viewer);
  }

  accompany(room: Room, classId: string): Companion {
    const announce = (card: StoredCard): void => this.#open.get(classId)?.takeCard(room.id, card);
    return new Desk(this.node, room, classId, announce);
  }

  /** Every room's card, for its present text. A mark that takes too long is not settled. */
  async cards(record: ClassRecord, signal: AbortSignal): Promise<MarkedCard[]> {
    const { presence } = this.#board(record.id);
    const { cards } = this.node.store;
    const stale = (await cards.list(record.id)).filter((carded) => isStale(carded, record));
    const wanted = AbortSignal.any([signal, AbortSignal.timeout(RENEW_MS)]);
    await waitAtMost(
      RENEW_MS,
      this.desks.renew(stale).then(async () => {
        for (const { room } of stale) {
          if (!wanted.aborted) await this.desks.finished(room.id, record, wanted).catch(() => {});
        }
      }),
    );
    const all = await cards.list(record.id);
    return all.map((carded) => markedCard(carded, record, presence.namesIn(carded.room.id)));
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
    const board = this.#open.get(classId) ?? new Board(this.node, this.desks, classId);
    this.#open.set(classId, board);
    return board;
  }

  #close(board: Board): void {
    board.stop();
    this.#open.delete(board.classId);
  }
}
