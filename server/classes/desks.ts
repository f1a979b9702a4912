import { logFailure } from "../base/log.ts";
import { giveWay, inTurns, waitAtMost } from "../base/pacing.ts";
import { Refusal } from "../base/refusal.ts";
import type { MarkedCard } from "../protocol.ts";
import type { Node } from "../rooms/node.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { CardedRoom, ClassRecord } from "../storage/store.ts";
import { isStale, markedCard } from "./cards.ts";
import type { Desk } from "./desk.ts";

/** The longest wait for a card, by a request or by the cards behind it. */
export const RENEW_MS = 3000;
const RENEWED_AT_ONCE = 16;

/** Brings cards up to date, by loading their rooms. */
export class Desks {
  constructor(private readonly node: Node, private readonly rooms: Rooms) {}

  /** Writes these cards after a quick pass, a few at a time. What takes longer follows by itself. */
  async renew(stale: CardedRoom[]): Promise<void> {
    await inTurns(stale, RENEWED_AT_ONCE, async ({ room: { id } }) => {
      try {
        await this.#open(id);
      } catch (error) {
        if (!(error instanceof Refusal)) logFailure("card_failed", { room: id })(error);
      }
    });
  }

  /** Renews every card of the class that lags. */
  async renewAll(record: ClassRecord): Promise<void> {
    const all = await this.node.store.cards.list(record.id);
    await this.renew(all.filter((carded) => isStale(carded, record)));
  }

  /** The room's card with the final marks of its present answers; null if the room is gone. */
  async finished(id: string, record: ClassRecord, signal: AbortSignal): Promise<MarkedCard | null> {
    const { cards } = this.node.store;
    const stored = await cards.get(id);
    if (!stored) return null;
    if (!isStale(stored, record) && !this.rooms.isLoaded(id)) return markedCard(stored, record, []);
    const desk = await this.#open(id);
    const marks = await desk.finishedMarks(signal);
    await desk.flush();
    const carded = await cards.get(id);
    return carded && { ...markedCard(carded, record, []), marks };
  }

  /** Every finished card with its whole grammar, one at a time: together they may be huge. */
  async *exported(record: ClassRecord, signal: AbortSignal): AsyncGenerator<MarkedCard> {
    const all = await this.node.store.cards.list(record.id);
    this.renew(all.filter((carded) => isStale(carded, record)));
    for (const { room: { id } } of all) {
      await giveWay();
      const card = await this.finished(id, record, signal);
      if ((await this.node.store.classes.get(record.id))?.revision !== record.revision) {
        throw new Refusal("conflict", "The sheet was corrected during the export.");
      }
      if (!card) continue;
      const isCut = card.grammar.endsWith("…");
      yield isCut ? { ...card, grammar: (await this.rooms.open(id)).document.text.grammar } : card;
    }
  }

  async #open(id: string): Promise<Desk> {
    const room = await this.rooms.open(id);
    // Every room of a class is given one.
    const desk = room.companion as Desk;
    await waitAtMost(RENEW_MS, Promise.all([room.analysis.updateAtOnce(), room.log.saved()]));
    await desk.flush();
    return desk;
  }
}
