import { summarize } from "../analysis/findings.ts";
import { logFailure } from "../base/log.ts";
import type { Node } from "../rooms/node.ts";
import { coalesced, Throttle } from "../base/pacing.ts";
import type { Analysis } from "../protocol.ts";
import type { Room } from "../rooms/room.ts";
import type { StoredCard } from "../storage/store.ts";

const TELL_MS = 50;
/** Open boards are told at once, so the stored card only serves those that open or catch up. */
const WRITE_MS = 2000;
const CARD_CHARACTERS = 1500;
const MOST_FAILING = 20;

function findingsOf(grammar: string, analysis: Analysis): StoredCard["findings"] {
  const tests = analysis.classStrings?.filter(({ passed }) => passed !== undefined) ?? [];
  const failing = tests.filter(({ passed }) => !passed).map(({ text }) => text);
  return {
    grammar: grammar.length > CARD_CHARACTERS
      ? `${grammar.slice(0, CARD_CHARACTERS).toWellFormed()}…`
      : grammar,
    verdict: summarize(analysis.report.verdict),
    comparison: analysis.comparison,
    tests: {
      passed: tests.length - failing.length,
      total: tests.length,
      failing: failing.slice(0, MOST_FAILING),
    },
  };
}

/** Tells a class's boards of one room's card, and keeps the stored one up to date. */
export class CardWriter {
  readonly #writing = new Throttle(WRITE_MS, () => this.write());
  readonly #telling = new Throttle(TELL_MS, () => this.#tell());
  #told = "";
  #written = "";
  #namesTold = "[]";
  #namesToldAt = 0;

  constructor(
    private readonly node: Node,
    private readonly room: Room,
    private readonly classId: string,
  ) {}

  request(): void {
    this.#telling.request();
    this.#writing.request();
  }

  readonly write = coalesced(async () => {
    const { id, log } = this.room;
    const card = this.#tell();
    const written = this.#told;
    if (!card || written === this.#written) return;
    try {
      await this.node.store.cards.save(id, card);
      this.#written = written;
    } catch (error) {
      if (!log.isFailing) logFailure("card_failed", { room: id })(error);
    }
  });

  /** Tells the boards who is here if that changed, or if they would soon forget. */
  tellNames(isAsked = false): void {
    const { names } = this.room.audience;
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

  /** Gives the present card, once the room has been analysed. */
  #tell(): StoredCard | null {
    const { id: roomId, log, analysis: { live } } = this.room;
    if (!live?.last) return null;
    const { input, analysis } = live.last;
    const card: StoredCard = {
      findings: findingsOf(input.grammar, analysis),
      sequence: log.sequence,
      settled: live.isCurrent && log.isSaved && !analysis.searching,
    };
    const told = JSON.stringify(card);
    if (told !== this.#told) {
      this.node.hints.tellAll("board", this.classId, { type: "analysed", roomId, card });
    }
    this.#told = told;
    return card;
  }
}
