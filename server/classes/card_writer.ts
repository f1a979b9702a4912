import { hasExpectation } from "../../core/report.ts";
import { summarize } from "../analysis/findings.ts";
import { excerpt, listExcerpt } from "../base/excerpt.ts";
import { logFailure } from "../base/log.ts";
import type { Node } from "../rooms/node.ts";
import { coalesced, Throttle } from "../base/pacing.ts";
import type { Analysis } from "../protocol.ts";
import type { Companion, Room } from "../rooms/room.ts";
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

/** Tells a class's boards of one room's card, and keeps the stored one up to date. */
export class CardWriter implements Companion {
  readonly #writing: Throttle;
  readonly #telling = new Throttle(TELL_MS, () => this.#tell());
  readonly #stopListening: () => void;
  #told = "";
  #written = "";
  #namesTold = "[]";
  #namesToldAt = 0;

  constructor(
    private readonly node: Node,
    private readonly room: Room,
    private readonly classId: string,
    /** Tells this node's board. Those of other nodes read the store. */
    private readonly announce: (card: StoredCard) => void,
  ) {
    this.#writing = new Throttle(node.timing.cardMs, () => this.flush());
    this.#stopListening = node.hints.listen(
      "class",
      classId,
      ({ type }) => type === "changed" ? room.refresh() : this.presenceShared(true),
    );
  }

  changed(): void {
    this.#telling.request();
    this.#writing.request();
  }

  readonly flush = coalesced(async () => {
    const { id, log } = this.room;
    const card = this.#tell();
    const written = this.#told;
    if (!card || written === this.#written) return;
    try {
      await this.node.store.cards.save(id, card);
      this.#written = written;
      this.node.hints.tellOthers("board", this.classId, { type: "cardChanged", roomId: id });
    } catch (error) {
      if (!log.isFailing) logFailure("card_failed", { room: id })(error);
    }
  });

  /** Tells the boards who is here if that changed, or if they would soon forget. */
  presenceShared(isAsked = false): void {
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
    this.#stopListening();
    this.#telling.stop();
    this.#writing.stop();
  }

  /** Gives the present card, once the room has been analysed. */
  #tell(): StoredCard | null {
    const { log, analysis: { live } } = this.room;
    if (!live?.last) return null;
    const { input, analysis } = live.last;
    const card: StoredCard = {
      findings: findingsOf(input.grammar, analysis),
      sequence: log.sequence,
      settled: live.isCurrent && log.isSaved && !analysis.searching,
    };
    const told = JSON.stringify(card);
    if (told !== this.#told) this.announce(card);
    this.#told = told;
    return card;
  }
}
