import { setTimeout as sleep } from "node:timers/promises";
import type { Answer } from "../../core/problems/problem.ts";
import { summarize } from "../analysis/findings.ts";
import { finishedAnalysis } from "../analysis/finished_analysis.ts";
import type { Owner } from "../analysis/shares.ts";
import { logFailure } from "../base/log.ts";
import type { Node } from "./node.ts";
import { coalesced, type Timer } from "../base/pacing.ts";
import { GRAMMAR_FIELD, type RoomContent, type RoomText } from "../protocol.ts";
import type { NewVersion } from "../storage/store.ts";

/** Typing that never pauses still makes a version this often. */
const LONGEST_GAP_MS = 120_000;
const LARGE_DELETION = 40;
const MOST_WAITING = 50;
/** An edit of a few bytes can make a version of megabytes. */
const MOST_WAITING_CHARACTERS = 2 ** 23;
const CHARACTERS_STORED_IN_A_MS = 10_000;
/** Many versions are half-typed grammars that nobody will look at again. */
const VERDICT_MS = 250;

/** Whether an edit took out much of a text: 40 characters, or half of a short one. */
function isLargeDeletion(before: string, after: string): boolean {
  if (before === after) return false;
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  const removed = before.length - start - end;
  // Replacing a whole grammar by another often leaves its first and last few characters.
  return removed >= LARGE_DELETION || (removed > 2 && removed >= before.length / 2);
}

export interface Texts extends RoomText {
  answers: ReadonlyMap<string, Answer>;
}

/** A table's cell is emptied all the time, so of an answer only the long fields count. */
function losesMuch(before: Texts, after: Texts): boolean {
  if (isLargeDeletion(before.grammar, after.grammar)) return true;
  if (isLargeDeletion(before.strings, after.strings)) return true;
  return before.answers !== after.answers && before.answers.entries().some(([problem, fields]) => {
    const now = after.answers.get(problem)!;
    if (now === fields) return false;
    const lost = sizeOfAnswer(fields) - sizeOfAnswer(now);
    return lost >= LARGE_DELETION ||
      Object.entries(fields).some(([name, text]) =>
        (name === GRAMMAR_FIELD || text.length >= LARGE_DELETION) &&
        isLargeDeletion(text, now[name])
      );
  });
}

function sizeOfAnswer(fields: Answer): number {
  return Object.values(fields).reduce((sum, text) => sum + text.length, 0);
}

function sizeOf({ grammar, strings, answers = {} }: RoomContent): number {
  return Object.values(answers).reduce((sum, fields) => sum + sizeOfAnswer(fields), 0) +
    grammar.length + strings.length;
}

/** Records versions of a room. Each node records only the edits of its own clients. */
export class History {
  readonly #unstored: NewVersion[] = [];
  /** Stored versions that wait for their verdicts. */
  readonly #unjudged = new Map<number, string>();
  readonly #stopped = new AbortController();
  #isFailing = false;
  #pause: Timer | undefined;
  #editedAt = 0;
  #recordedAt: number | null = null;

  constructor(
    private readonly node: Node,
    private readonly roomId: string,
    private readonly readText: () => Texts,
    private readonly readOwner: () => Owner,
  ) {}

  get isBusy(): boolean {
    return this.#unstored.length + this.#unjudged.size > 0;
  }

  edited(before: Texts, after: Texts): void {
    const beforeDeletion = losesMuch(before, after);
    const isDue = this.#recordedAt === null || Date.now() - this.#recordedAt > LONGEST_GAP_MS;
    if (beforeDeletion || isDue) this.#record(before, beforeDeletion);
    this.#editedAt = performance.now();
    if (this.#pause === undefined) this.#awaitPause();
  }

  /** Stores the versions not stored yet. Those that fail stay for the next call. */
  readonly store = coalesced(async () => {
    try {
      while (this.#unstored.length > 0) {
        const [version] = this.#unstored;
        const id = await this.node.store.versions.add(this.roomId, version);
        this.#unstored.shift();
        this.#isFailing = false;
        if (id !== null && this.#unjudged.size < MOST_WAITING) {
          this.#unjudged.set(id, version.grammar);
        }
        this.#judge();
        const restMs = sizeOf(version) / CHARACTERS_STORED_IN_A_MS;
        if (restMs > 1 && !this.#stopped.signal.aborted) await sleep(restMs);
      }
    } catch (error) {
      if (!this.#isFailing) logFailure("version_failed", { room: this.roomId })(error);
      this.#isFailing = true;
    }
  });

  stop(): Promise<void> {
    this.#stopped.abort();
    if (this.#pause !== undefined) this.#recordPresent();
    return this.store();
  }

  #awaitPause(): void {
    const leftMs = this.#editedAt + this.node.timing.versionPauseMs - performance.now();
    if (leftMs > 0) this.#pause = setTimeout(() => this.#awaitPause(), leftMs);
    else this.#recordPresent();
  }

  #recordPresent(): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.#record(this.readText(), false);
  }

  #record({ answers, ...plain }: Texts, beforeDeletion: boolean): void {
    this.#recordedAt = Date.now();
    const text = answers.size > 0 ? { ...plain, answers: Object.fromEntries(answers) } : plain;
    if (sizeOf(text) === 0 || this.#unstored.length >= MOST_WAITING * (beforeDeletion ? 2 : 1)) {
      return;
    }
    const waiting = this.#unstored.reduce((sum, version) => sum + sizeOf(version), 0);
    if (waiting > MOST_WAITING_CHARACTERS) return;
    this.#unstored.push({ ...text, at: this.#recordedAt, beforeDeletion });
    this.store();
  }

  readonly #judge = coalesced(async () => {
    for (const [id, grammar] of this.#unjudged) {
      await this.#addVerdict(id, grammar);
      this.#unjudged.delete(id);
    }
  });

  async #addVerdict(id: number, grammar: string): Promise<void> {
    const { lanes, store } = this.node;
    const { signal } = this.#stopped;
    try {
      const { report } = await finishedAnalysis(
        lanes,
        { grammar, strings: "" },
        this.readOwner(),
        signal,
        {
          budgetMs: VERDICT_MS,
        },
      );
      if (report.verdict) {
        await store.versions.setVerdict(this.roomId, id, summarize(report.verdict));
      }
    } catch (error) {
      if (!signal.aborted) logFailure("version_verdict_failed", { room: this.roomId })(error);
    }
  }
}
