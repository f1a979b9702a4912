import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { RoomCard } from "../../../server/protocol.ts";
import type { ClassString } from "../../engine/answers/class_strings.ts";
import { follow } from "../../engine/ask.ts";
import { stable } from "../../session/stable.ts";
import { arrange, type Arrangement, handQueue } from "./arrangement.ts";
import { type FaultGroup, faultGrouper } from "./faults.ts";
import type { Feed } from "./feed.ts";
import { standingOf } from "./standing.ts";

/** What the board draws from all cards together. Most edits change none of it, and wake nobody. */
export class Overview {
  readonly arrangement = signal<Arrangement>({ order: "name", filter: "all", search: "" });
  /** The fault to whose rooms the cards are narrowed. */
  readonly chosenFault = signal<FaultGroup | null>(null);

  readonly #cards = computed(() => this.feed.cards.value!.map(({ value }) => value));
  readonly #signals = computed(() =>
    new Map(this.feed.cards.value!.map((card) => [card.peek().id, card]))
  );
  readonly #strings = signal<ClassString[]>([]);
  readonly #grouper = computed(() => faultGrouper(this.#strings.value, this.feed.info.value!));

  readonly faults: ReadonlySignal<FaultGroup[]> = stable(() =>
    this.#grouper.value(this.#cards.value)
  );

  readonly hands = stable(() =>
    handQueue(this.#cards.value).map(({ id, name, handRaisedAt }) => (
      { id, name, raisedAt: handRaisedAt! }
    ))
  );

  readonly totals = stable(() => {
    const [cards, info] = [this.#cards.value, this.feed.info.value!];
    return {
      rooms: cards.length,
      people: cards.reduce((sum, { present }) => sum + present.length, 0),
      passing: cards.filter((card) => standingOf(card, info) === "passing").length,
    };
  });

  readonly shown: ReadonlySignal<Signal<RoomCard>[]> = stable(() => {
    const chosen = this.chosenFault.value;
    const ids = chosen && new Set(this.faults.value.find(({ key }) => key === chosen.key)?.roomIds);
    const cards = this.#cards.value.filter(({ id }) => !ids || ids.has(id));
    return arrange(cards, this.arrangement.value, this.feed.info.value!, this.feed.now.value)
      .map(({ id }) => this.#signals.value.get(id)!);
  }, (cards) => cards.map((card) => card.peek().id).join());

  constructor(readonly feed: Feed) {
    effect(() =>
      follow("classStrings", feed.info.value!, {}, (reply) => {
        if (reply.state === "done") this.#strings.value = reply.value;
      })
    );
  }
}
