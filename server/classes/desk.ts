import { logFailure } from "../base/log.ts";
import { coalesced, Throttle, type Timer } from "../base/pacing.ts";
import { isClosed } from "../rooms/class_rules.ts";
import type { Connection } from "../rooms/connection.ts";
import type { Node } from "../rooms/node.ts";
import type { Companion, Room } from "../rooms/room.ts";
import { gradedPart, type Mark, type SheetMessage } from "../sheet_protocol.ts";
import type { ClassRecord, ClassSheet, StoredCard, StoredMark } from "../storage/store.ts";
import { CardWriter } from "./card_writer.ts";
import { ProblemWork } from "./problem_work.ts";
import { basisOf, roomSheet } from "./sheets.ts";
import { fieldsFor, handOutStarters } from "./starters.ts";

/** How often answers are looked at, outside a crowd. */
const GRADE_MS = 60;
/** The board hears of an edit even while its grade waits for a long pause. */
const LONGEST_UNLOOKED_MS = 1000;
/** What a room's grading may take of the relay, in characters handled. Long answers wait longer. */
const CHARACTERS_PER_MS = 5000;

/** One pair's place in a class while their room is loaded: it grades, and tells room and board. */
export class Desk implements Companion {
  readonly #card: CardWriter;
  readonly #works = new Map<string, ProblemWork>();
  readonly #grading = new Throttle(GRADE_MS, () => this.#gradeIfDue());
  readonly #telling = new Throttle(0, () => this.#tellGrades());
  readonly #stopListening: () => void;
  /** Null until the stored card has been read. */
  #storedMarks: StoredMark[] | null = null;
  #handedOut: ClassSheet | null = null;
  #sheetTold = "";
  readonly #gradesTold = new Map<string, string>();
  readonly #untold = new Set<string>();
  /** The state of the class and of the document for which the marks stand. */
  #graded: { basis: string; text: object; answers: object } | null = null;
  #editedAt = 0;
  #gradedAt = -Infinity;
  #restUntil = 0;
  #checking = new Set<string>();
  #closing: Timer | undefined;
  #isStopped = false;

  /** `announce` tells this node's board. Those of other nodes read the store. */
  constructor(
    private readonly node: Node,
    private readonly room: Room,
    classId: string,
    announce: (card: StoredCard) => void,
  ) {
    this.#card = new CardWriter(node, room, classId, { announce, marks: () => this.#marks });
    this.#stopListening = node.hints.listen(
      "class",
      classId,
      ({ type }) => type === "changed" ? room.refresh() : this.#card.tellNames(true),
    );
  }

  get isBusy(): boolean {
    return this.#card.isBusy || this.#works.values().some(({ isBusy }) => isBusy);
  }

  changed(): void {
    if (this.#grading.isRequested) return;
    const waitMs = Math.min(this.#pauseInMs, LONGEST_UNLOOKED_MS);
    this.#grading.request(Math.max(waitMs, this.#restUntil - performance.now()));
  }

  analysed(): void {
    this.#card.request();
  }

  presenceShared(): void {
    this.#card.tellNames();
  }

  readonly refreshed = coalesced(async () => {
    const { node, room } = this;
    const isFirst = this.#storedMarks === null;
    const stored = this.#storedMarks ?? (await node.store.cards.get(room.id))?.card?.marks ?? [];
    const { sheet, closesAt } = this.#record;
    const closesInMs = (closesAt ?? Infinity) - Date.now();
    clearTimeout(this.#closing);
    // A later time is seen to by a later refresh.
    if (closesInMs > 0 && closesInMs < 2 * node.timing.tickMs) {
      this.#closing = setTimeout(() => this.changed(), closesInMs + 1);
    }
    if (sheet !== this.#handedOut && await this.#handOut(sheet)) this.#handedOut = sheet;
    const hasChecks = isFirst || sheet.problems.some(({ feedback }) => feedback === "check");
    for (const { problem, attempts } of hasChecks ? await node.store.checks.list(room.id) : []) {
      const work = this.#workOn(problem, stored);
      if (attempts === work.attempts) continue;
      work.takeCheck(attempts, await node.store.checks.lastAnswer(room.id, problem) ?? {});
    }
    this.#storedMarks = stored;
    this.#grade();
  });

  greet(connection: Connection): void {
    const to = [connection];
    this.room.audience.tell(this.#sheetMessage, to);
    if (this.#graded?.basis === basisOf(this.#record)) {
      for (const { id, open } of this.#record.sheet.problems) {
        if (open) this.room.audience.tell(this.#gradeMessage(id), to);
      }
    }
    this.changed();
  }

  /** An attempt is stored before its grade is shown, so none goes uncounted. */
  async check(id: string): Promise<void> {
    const { node: { store, hints }, room } = this;
    const { sheet } = this.#record;
    const problem = sheet.problems.find((each) => each.id === id);
    if (!problem?.open || problem.feedback !== "check" || isClosed(this.#record)) return;
    const answer = gradedPart(fieldsFor(problem, sheet, room.document));
    if (Object.keys(answer).length === 0 || this.#checking.has(id)) return;
    this.#checking.add(id);
    try {
      await store.checks.add(room.id, id, answer);
      await hints.tellAll("room", room.id, { type: "changed" });
      await this.flush();
    } catch (error) {
      logFailure("check_failed", { room: room.id })(error);
    } finally {
      this.#checking.delete(id);
    }
  }

  /** Stores the card of the room's present text, as far as that is known. */
  async flush(): Promise<void> {
    this.#grade();
    await this.#card.write();
  }

  /** The marks of the answers as they are now, however long those take to grade. */
  finishedMarks(signal: AbortSignal): Promise<Mark[]> {
    this.#grade();
    return Promise.all(
      this.#record.sheet.problems.map(({ id }) => this.#workOn(id).finished(signal)),
    );
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#closing);
    this.#stopListening();
    for (const part of [this.#card, this.#grading, this.#telling, ...this.#works.values()]) {
      part.stop();
    }
  }

  get #record(): ClassRecord {
    return this.room.records.class!;
  }

  get #readers(): Connection[] {
    return [...this.room.audience.connections].filter(({ wantsSheet }) => wantsSheet);
  }

  get #sheetMessage(): SheetMessage {
    return { type: "sheet", sheet: roomSheet(this.#record), now: Date.now() };
  }

  /** Null until they have been made for the class as it is. */
  get #marks(): { marks: StoredMark[]; basis: string; isCurrent: boolean } | null {
    const { sheet } = this.#record;
    if (this.#graded?.basis !== basisOf(this.#record)) return null;
    const marks = sheet.problems.map(({ id }) => this.#workOn(id).stored);
    return {
      marks,
      basis: this.#graded.basis,
      isCurrent: !this.#isEdited && sheet === this.#handedOut,
    };
  }

  /** In a crowd, how long it is until the room will have paused, unless it types again. */
  get #pauseInMs(): number {
    return this.room.changedAt + this.node.lanes.crowd.pauseMs - performance.now();
  }

  get #isEdited(): boolean {
    const { text, answers } = this.room.document;
    return this.#graded?.text !== text || this.#graded.answers !== answers;
  }

  /** A store that cannot be written keeps no room from opening. The next refresh tries again. */
  #handOut(sheet: ClassSheet): Promise<boolean> {
    return handOutStarters(this.node, this.room, sheet).catch((error) => {
      logFailure("starters_failed", { room: this.room.id })(error);
      return false;
    });
  }

  #workOn(problem: string, stored = this.#storedMarks!): ProblemWork {
    const work = this.#works.get(problem) ?? new ProblemWork(this.node.lanes, {
      owner: () => this.room.owner,
      changed: () => {
        this.#untold.add(problem);
        this.#telling.request();
        this.#card.request();
      },
    }, stored.find(({ mark }) => mark.problem === problem));
    this.#works.set(problem, work);
    return work;
  }

  #gradeIfDue(): void {
    const isResting = performance.now() < this.#gradedAt + this.node.lanes.crowd.restMs;
    if (isResting && this.#pauseInMs > 0) this.changed();
    else this.#grade();
  }

  #grade(): void {
    if (this.#storedMarks === null || this.#isStopped) return;
    const record = this.#record;
    const { document, records } = this.room;
    if (this.#isEdited) this.#editedAt = this.#graded ? Date.now() : records.room.editedAt;
    const basis = basisOf(record);
    const readers = this.#readers;
    const isTyping = this.#pauseInMs > 0;
    let handled = 0;
    for (const problem of record.sheet.problems) {
      const fields = fieldsFor(problem, record.sheet, document);
      const isRead = readers.length > 0 && problem.open;
      const look = { editedAt: this.#editedAt, isRead, isTyping };
      handled += this.#workOn(problem.id).update(problem, fields, look);
      if (basis !== this.#graded?.basis) this.#untold.add(problem.id);
    }
    this.#gradedAt = performance.now();
    this.#restUntil = this.#gradedAt + handled / CHARACTERS_PER_MS;
    this.#graded = { basis, text: document.text, answers: document.answers };
    this.#card.request();
    if (isTyping) this.changed();

    const sheetState = `${basis} ${record.closesAt}`;
    if (sheetState === this.#sheetTold) return;
    this.#sheetTold = sheetState;
    this.#gradesTold.clear();
    // The room hears that it is frozen no later than that the class has closed.
    for (const connection of this.room.audience.connections) connection.review();
    if (readers.length > 0) this.room.audience.tell(this.#sheetMessage, readers);
    this.#telling.request();
  }

  #gradeMessage(problem: string): SheetMessage {
    return { type: "grade", grade: this.#workOn(problem).shown(this.#record) };
  }

  #tellGrades(): void {
    const readers = this.#readers;
    // Grades follow the sheet that they belong to, and go by its rules.
    if (this.#graded?.basis !== basisOf(this.#record)) return this.changed();
    for (const { id, open } of this.#record.sheet.problems) {
      if (!this.#untold.delete(id)) continue;
      const message = open && readers.length > 0 ? this.#gradeMessage(id) : null;
      const told = message ? JSON.stringify(message) : "";
      if (message && told !== this.#gradesTold.get(id)) this.room.audience.tell(message, readers);
      this.#gradesTold.set(id, told);
    }
  }
}
