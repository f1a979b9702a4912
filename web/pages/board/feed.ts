import { batch, type Signal, signal } from "@preact/signals";
import {
  type BoardMessage,
  type ClassInfo,
  CLOSE,
  type MarkedCard,
  type RoomCard,
} from "../../../server/protocol.ts";
import type { MarksMessage } from "../../../server/sheet_protocol.ts";
import { socketUrl } from "../../ui/api.ts";

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 4000;
/** The server speaks more often than this, so a socket that is silent for so long is dead. */
const SILENCE_MS = 30_000;
const TICK_MS = 5000;
const FINAL_CLOSES: number[] = Object.values(CLOSE);

/** One class as its socket tells it. It lasts as long as the page. */
export class Feed {
  readonly key = signal("");
  readonly info = signal<ClassInfo | null>(null);
  /** A signal for each room, so that an edit redraws one card. Null until they have come. */
  readonly cards = signal<Signal<MarkedCard>[] | null>(null);
  readonly state = signal<"connecting" | "live" | "offline">("connecting");
  /** The close code, once the server has shut this key out. */
  readonly refusal = signal<number | null>(null);
  /** The time by the server's clock, to within a few seconds. */
  readonly now = signal(Date.now());

  #byId = new Map<string, Signal<MarkedCard>>();
  #clockAhead = 0;
  #retryMs = FIRST_RETRY_MS;
  #hangUp = new AbortController();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly id: string, key: string) {
    this.connect(key);
    setInterval(() => this.#tick(), TICK_MS);
    addEventListener("offline", () => this.state.value === "live" && this.#retry());
  }

  get serverTime(): number {
    return Date.now() + this.#clockAhead;
  }

  connect(key: string = this.key.value): void {
    this.disconnect();
    this.key.value = key;
    const socket = new WebSocket(
      socketUrl(`/feed/${this.id}?${new URLSearchParams({ key, marks: "1" })}`),
    );
    const { signal } = this.#hangUp = new AbortController();
    let hasCards = false;
    signal.onabort = () => socket.close();
    socket.addEventListener("message", ({ data }) => {
      this.#after(SILENCE_MS, () => this.#retry());
      const message: BoardMessage | MarksMessage = JSON.parse(data);
      if (message.type === "class") return this.#takeClass(message.class, message.now);
      if (message.type === "marks") return batch(() => this.#takeMarks(message));
      batch(() => this.#takeCards(message.cards, message.removed ?? [], !hasCards));
      hasCards = true;
    }, { signal });
    socket.addEventListener("close", ({ code }) => {
      if (!FINAL_CLOSES.includes(code)) return this.#retry();
      this.disconnect();
      this.refusal.value = code;
    }, { signal });
    this.#after(SILENCE_MS, () => this.#retry());
  }

  disconnect(): void {
    this.#hangUp.abort();
    clearTimeout(this.#timer);
  }

  #retry(): void {
    this.disconnect();
    this.state.value = "offline";
    this.#after(this.#retryMs, () => this.connect());
    this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
  }

  #after(milliseconds: number, task: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(task, milliseconds);
  }

  #takeMarks({ rooms }: MarksMessage): void {
    for (const { id, marks } of rooms) {
      const live = this.#byId.get(id);
      if (!live) continue;
      const others = live.value.marks.filter(({ problem }) =>
        !marks.some((mark) => mark.problem === problem)
      );
      live.value = { ...live.value, marks: [...others, ...marks] };
    }
  }

  #tick(): void {
    this.now.value = this.serverTime;
  }

  #takeClass(info: ClassInfo, now: number): void {
    this.#clockAhead = now - Date.now();
    this.#tick();
    this.info.value = info;
  }

  /** A socket's first cards are all that there are: a room missing from them is gone. */
  #takeCards(cards: RoomCard[], removed: string[], isAll: boolean): void {
    const known = this.#byId;
    if (isAll) this.#byId = new Map();
    for (const card of cards) {
      const live = known.get(card.id) ?? signal({ ...card, marks: [] });
      live.value = { ...card, marks: live.value.marks };
      this.#byId.set(card.id, live);
    }
    for (const id of removed) this.#byId.delete(id);
    if (isAll || removed.length > 0 || this.#byId.size !== this.cards.value!.length) {
      this.cards.value = [...this.#byId.values()];
    }
    this.#retryMs = FIRST_RETRY_MS;
    this.state.value = "live";
  }
}
