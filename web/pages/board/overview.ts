import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { SheetProblem } from "../../../core/problems/sheet.ts";
import type { MarkedCard } from "../../../server/protocol.ts";
import { stable } from "../../session/stable.ts";
import { arrange, type Arrangement, handQueue, standingsOf } from "./arrangement.ts";
import { type FaultGroup, faultGroups } from "./faults.ts";
import type { Feed } from "./feed.ts";

/** What the board draws from all cards together. Most edits change none of it, and wake nobody. */
export class Overview {
  readonly arrangement = signal<Arrangement>({ order: "name", filter: "all", search: "" });
  /** The fault to whose rooms the cards are narrowed. */
  readonly chosenFault = signal<FaultGroup | null>(null);
  readonly #wanted = signal<string | null>(null);

  readonly problems: ReadonlySignal<SheetProblem[]> = stable(() => this.feed.info.value!.problems);

  /** The problem whose cards are on show; null for the grid of all. */
  readonly problem: ReadonlySignal<SheetProblem | null> = computed(() => {
    const problems = this.problems.value;
    return problems.find(({ id }) => problems.length === 1 || id === this.#wanted.value) ?? null;
  });

  readonly #ids = stable(() =>
    this.problem.value
      ? [this.problem.value.id]
      : this.problems.value.flatMap(({ id, open }) => open ? [id] : [])
  );
  readonly #cards = computed(() => this.feed.cards.value!.map(({ value }) => value));
  readonly #signals = computed(() =>
    new Map(this.feed.cards.value!.map((card) => [card.peek().id, card]))
  );

  readonly faults: ReadonlySignal<FaultGroup[]> = stable(() =>
    faultGroups(this.#cards.value, this.#ids.value)
  );

  readonly hands = stable(() =>
    handQueue(this.#cards.value).map(({ id, name, handRaisedAt, handProblem }) => (
      { id, name, raisedAt: handRaisedAt!, problem: handProblem }
    ))
  );

  /** For each problem, how many rooms have solved it. */
  readonly solved: ReadonlySignal<number[]> = stable(() =>
    this.problems.value.map(({ id }) => this.#countSolved([id]))
  );

  readonly totals = stable(() => ({
    rooms: this.#cards.value.length,
    people: this.#cards.value.reduce((sum, { present }) => sum + present.length, 0),
    done: this.#ids.value.length > 0 ? this.#countSolved(this.#ids.value) : 0,
  }));

  readonly shown: ReadonlySignal<Signal<MarkedCard>[]> = stable(() => {
    const chosen = this.chosenFault.value;
    const ids = chosen && new Set(this.faults.value.find(({ key }) => key === chosen.key)?.roomIds);
    const cards = this.#cards.value.filter(({ id }) => !ids || ids.has(id));
    return arrange(cards, this.arrangement.value, this.#ids.value, this.feed.now.value)
      .map(({ id }) => this.#signals.value.get(id)!);
  }, (cards) => cards.map((card) => card.peek().id).join());

  constructor(readonly feed: Feed) {}

  /** A problem's place on the sheet, from 1; 0 if it is not there. */
  numberOf(problem: string | null): number {
    return this.problems.value.findIndex(({ id }) => id === problem) + 1;
  }

  turnTo(problem: string | null): void {
    this.#wanted.value = problem;
    this.chosenFault.value = null;
  }

  #countSolved(problems: string[]): number {
    return this.#cards.value.filter((card) =>
      standingsOf(card, problems).every((each) => each === "solved")
    ).length;
  }
}
