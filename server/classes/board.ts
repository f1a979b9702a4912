import { noSuch, wrongKey } from "../rooms/access.ts";
import type { Hint } from "../fanout/hints.ts";
import { isSameKey } from "../base/keys.ts";
import { logFailure } from "../base/log.ts";
import { type Node, PRESENCE_TICKS } from "../rooms/node.ts";
import { coalesced, Throttle } from "../base/pacing.ts";
import type { BoardMessage, RoomCard } from "../protocol.ts";
import type { Mark, MarksMessage } from "../sheet_protocol.ts";
import type { Socket } from "../base/socket.ts";
import type { CardedRoom, ClassRecord, RoomRecord, StoredCard } from "../storage/store.ts";
import { isStale, marksOf, newerCard, roomCard } from "./cards.ts";
import { classInfo } from "./class_info.ts";
import { ClassPresence } from "./class_presence.ts";
import type { Desks } from "./desks.ts";

const SEND_MS = 80;
const ROOMS_A_MESSAGE = 50;

export interface Viewer {
  socket: Socket;
  key: string;
  origin: string;
  wantsMarks: boolean;
}

/** Feeds one class's cards to the staff who watch it through this node. */
export class Board {
  readonly presence = new ClassPresence();
  /** For each viewer, the class as they were last told it. */
  readonly #viewers = new Map<Viewer, string>();
  readonly #records = new Map<string, RoomRecord>();
  readonly #analysed = new Map<string, StoredCard | null>();
  /** As the viewers have them. */
  readonly #cards = new Map<string, RoomCard>();
  readonly #marks = new Map<string, Mark[]>();
  readonly #changedIds = new Set<string>();
  readonly #unreadIds = new Set<string>();
  readonly #sending = new Throttle(
    SEND_MS,
    () => this.#sendChanged().catch(logFailure("board_failed")),
  );
  readonly #stopListening: () => void;
  #renewing: Promise<void> | null = null;
  #record: ClassRecord | null = null;
  #wantsAll = true;

  constructor(
    private readonly node: Node,
    private readonly desks: Desks,
    readonly classId: string,
  ) {
    this.#stopListening = node.hints.listen(
      "board",
      classId,
      (hint, from) => this.#hear(hint, from),
    );
    node.hints.tellAll("class", classId, { type: "whoIsPresent" });
  }

  get isWatched(): boolean {
    return this.#viewers.size > 0;
  }

  async join(viewer: Viewer): Promise<void> {
    const { socket } = viewer;
    this.#viewers.set(viewer, "");
    socket.handle({
      receive() {},
      closed: () => void this.#viewers.delete(viewer),
      heartbeat: () => this.#send([viewer], { type: "cards", cards: [] }),
    });
    await this.refresh();
  }

  /** Catches up with the store: the class's state and every card. */
  async refresh(): Promise<void> {
    this.presence.forgetOlderThan(PRESENCE_TICKS * this.node.timing.tickMs);
    this.#wantsAll = true;
    await this.#reviewClass();
  }

  /** Takes a card from a room of this node, ahead of the store. */
  takeCard(roomId: string, card: StoredCard): void {
    const { sequence } = card;
    if (sequence < (this.#analysed.get(roomId)?.sequence ?? 0)) return;
    this.#analysed.set(roomId, card);
    const room = this.#records.get(roomId);
    // The store has the edit's exact time, which the next tick brings.
    if (room && sequence > room.sequence) {
      this.#records.set(roomId, { ...room, sequence, editedAt: Date.now() });
    }
    this.#noteChange(roomId);
  }

  stop(): void {
    this.#sending.stop();
    this.#stopListening();
  }

  readonly #reviewClass = coalesced(async () => {
    const record = await this.node.store.classes.get(this.classId);
    this.#wantsAll ||= record?.revision !== this.#record?.revision;
    this.#record = record;
    // A newcomer's first cards are all that there are.
    if (this.#viewers.values().some((told) => told === "")) await this.#sendChanged();
    for (const viewer of this.#viewers.keys()) {
      if (!record) viewer.socket.fail(noSuch("class"));
      else if (!isSameKey(viewer.key, record.staffKey)) viewer.socket.fail(wrongKey("class"));
      else this.#tellClass(viewer, record);
    }
    await this.#sendChanged();
  });

  #tellClass(viewer: Viewer, record: ClassRecord): void {
    const info = classInfo(viewer.origin, record);
    const [before, now] = [this.#viewers.get(viewer), JSON.stringify(info)];
    if (before === now) return;
    this.#viewers.set(viewer, now);
    viewer.socket.send(JSON.stringify({ type: "class", class: info, now: Date.now() }));
    if (before !== "") return;
    this.#send([viewer], { type: "cards", cards: [...this.#cards.values()] });
    this.#sendMarks([viewer], [...this.#marks].map(([id, marks]) => ({ id, marks })));
  }

  readonly #sendChanged = coalesced(async () => {
    for (const { room, card } of await this.#readUnread()) {
      this.#records.set(room.id, room);
      this.#analysed.set(room.id, newerCard(this.#analysed.get(room.id), card));
      this.#changedIds.add(room.id);
    }
    const changed = [...this.#changedIds].flatMap((id) => this.#records.get(id) ?? []);
    this.#changedIds.clear();
    const cards = changed
      .map((room) => ({ room, card: this.#analysed.get(room.id) ?? null }))
      .map((carded) => roomCard(carded, this.presence.namesIn(carded.room.id)))
      .filter((card) => JSON.stringify(card) !== JSON.stringify(this.#cards.get(card.id)));
    for (const card of cards) this.#cards.set(card.id, card);
    if (cards.length > 0) this.#send(this.#viewers.keys(), { type: "cards", cards });
    this.#sendMarks(
      this.#viewers.keys(),
      changed.map((room) => ({ id: room.id, marks: this.#newMarks(room) })),
    );
  });

  /** The room's marks that the viewers do not have yet. */
  #newMarks(room: RoomRecord): Mark[] {
    const { id } = room;
    const carded = { room, card: this.#analysed.get(id) ?? null };
    const before = this.#marks.get(id) ?? [];
    const marks = this.#record ? marksOf(carded, this.#record) : [];
    this.#marks.set(id, marks);
    return marks.filter((mark, at) =>
      mark !== before[at] && JSON.stringify(mark) !== JSON.stringify(before[at])
    );
  }

  /** In several messages, of which none is large. */
  #sendMarks(viewers: Iterable<Viewer>, all: MarksMessage["rooms"]): void {
    const asking = [...viewers].filter(({ wantsMarks }) => wantsMarks);
    const rooms = asking.length > 0 ? all.filter(({ marks }) => marks.length > 0) : [];
    while (rooms.length > 0) {
      this.#send(asking, { type: "marks", rooms: rooms.splice(0, ROOMS_A_MESSAGE) });
    }
  }

  async #readUnread(): Promise<CardedRoom[]> {
    const { store, timing } = this.node;
    const ids = [...this.#unreadIds];
    this.#unreadIds.clear();
    if (!this.#wantsAll) {
      const changed = await Promise.all(ids.map((id) => store.cards.get(id)));
      this.#remove(ids.filter((_, index) => changed[index] === null));
      return changed.filter((carded) => carded !== null);
    }
    this.#wantsAll = false;
    const all = await store.cards.list(this.classId);
    const present = new Set(all.map(({ room }) => room.id));
    this.#remove([...this.#records.keys()].filter((id) => !present.has(id)));
    const isAtRest = ({ room }: CardedRoom): boolean => Date.now() - room.editedAt > timing.tickMs;
    const stale = all.filter((carded) =>
      this.#record && isStale(carded, this.#record) && isAtRest(carded)
    );
    this.#renewing ??= this.desks.renew(stale).finally(() => this.#renewing = null);
    return all;
  }

  /** Viewers who have not had the class yet get nothing before it. */
  #send(viewers: Iterable<Viewer>, message: BoardMessage | MarksMessage): void {
    const text = JSON.stringify(message);
    for (const viewer of viewers) if (this.#viewers.get(viewer)) viewer.socket.send(text);
  }

  #noteChange(roomId: string): void {
    if (!this.#records.has(roomId)) this.#unreadIds.add(roomId);
    this.#changedIds.add(roomId);
    this.#sending.request();
  }

  #remove(ids: string[]): void {
    const known = ids.filter((id) => this.#cards.delete(id));
    for (const id of ids) {
      this.#records.delete(id);
      this.#analysed.delete(id);
      this.#marks.delete(id);
    }
    if (known.length > 0) {
      this.#send(this.#viewers.keys(), { type: "cards", cards: [], removed: known });
    }
  }

  #hear(hint: Hint["board"], from: string): void | Promise<void> {
    if (hint.type === "classChanged") return this.#reviewClass();
    if (hint.type === "present") this.presence.hear(hint.roomId, from, hint.names);
    else this.#unreadIds.add(hint.roomId);
    this.#noteChange(hint.roomId);
  }
}
