import { hasExpectation } from "../../core/report.ts";
import { summarize } from "../analysis/findings.ts";
import { excerpt, listExcerpt } from "../base/excerpt.ts";
import { logFailure } from "../base/log.ts";
import type { Node } from "../rooms/node.ts";
import { coalesced, Throttle } from "../base/pacing.ts";
import type { Analysis } from "../protocol.ts";
import type { Room } from "../rooms/room.ts";
import type { StoredCard } from "../storage/store.ts";

const TELL_MS = 50;
const CARD_CHARACTERS = 1500;
const MOST_FAILING = 20;
const MOST_NAMES = 12;

function findingsOf(grammar: string, analysis: Analysis): StoredCard["findings"] {
  const { comparison } = analysis;
  const tests = analysis.classStrings?.filter(hasExpectation) ?? [];
  const failing = tests.filter(({ passed }) => passed === false).map(({ text }) => text);
  return {
    grammar: excerpt(grammar, CARD_CHARACTERS),
    verdict: summarize(analysis.report.verdict),
    comparison: comparison?.kind === "different"
      ? { ...comparison, string: listExcerpt(comparison.string) }
      : comparison,
    tests: {
      passed: tests.filter(({ passed }) => passed).length,
      total: tests.length,
      failing: listExcerpt(failing.slice(0, MOST_FAILING)),
    },
  };
}

export interface CardSource {
  /** Tells this node's board. */
  announce(card: StoredCard): void;
  /** Null while there are none for the class as it is. */
  marks(): Pick<StoredCard, "marks" | "basis"> & { isCurrent: boolean } | null;
}

/** Tells a class's boards of one room's card, and keeps the stored one up to date. */
export class CardWriter {
  readonly #writing: Throttle;
  readonly #telling = new Throttle(TELL_MS, () => this.#tell());
  #told: StoredCard | null = null;
  #written: StoredCard | null = null;
  #namesTold = "[]";
  #namesToldAt = 0;

  constructor(
    private readonly node: Node,
    private readonly room: Room,
    private readonly classId: string,
    private readonly source: CardSource,
  ) {
    this.#writing = new Throttle(node.timing.cardMs, () => this.write());
  }

  get isBusy(): boolean {
    return this.#told !== this.#written;
  }

  request(): void {
    this.#telling.request();
    this.#writing.request();
  }

  readonly write = coalesced(async () => {
    const { id, log } = this.room;
    const card = this.#tell();
    if (!card || card === this.#written) return;
    try {
      await this.node.store.cards.save(id, card);
      this.#written = card;
      this.node.hints.tellOthers("board", this.classId, { type: "cardChanged", roomId: id });
    } catch (error) {
      if (!log.isFailing) logFailure("card_failed", { room: id })(error);
    }
  });

  /** Tells the boards who is here if that changed, or if they would soon forget. */
  tellNames(isAsked = false): void {
    const names = this.room.audience.names.slice(0, MOST_NAMES);
    const isDue = isAsked || performance.now() - this.#namesToldAt > this.node.timing.tickMs / 2;
    if (JSON.stringify(names) === this.#namesTold && !(isDue && names.length > 0)) return;
    this.#namesTold = JSON.stringify(names);
    this.#namesToldAt = performance.now();
    this.node.hints.tellAll("board", this.classId, {
      type: "present",
      roomId: this.room.id,
      names,
    });
  }

  stop(): void {
    this.#telling.stop();
    this.#writing.stop();
  }

  /** Gives the present card, once the room has been analysed. It is the same object until it changes. */
  #tell(): StoredCard | null {
    const { log, analysis: { live } } = this.room;
    const marked = this.source.marks();
    if (!live?.last || !marked) return null;
    const { input, analysis } = live.last;
    const { marks, basis, isCurrent } = marked;
    const card: StoredCard = {
      findings: findingsOf(input.grammar, analysis),
      marks,
      basis,
      sequence: log.sequence,
      settled: live.isCurrent && isCurrent && log.isSaved && !analysis.searching &&
        marks.every(({ mark }) => mark.settled),
    };
    if (this.#told && isSameCard(card, this.#told)) return this.#told;
    this.source.announce(card);
    return this.#told = card;
  }
}

function isSameCard(
  { marks, ...rest }: StoredCard,
  { marks: others, ...other }: StoredCard,
): boolean {
  return marks.length === others.length && marks.every((mark, at) => mark === others[at]) &&
    JSON.stringify(rest) === JSON.stringify(other);
}
