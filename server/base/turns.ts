import type { Timer } from "./pacing.ts";
import { type Owner, Usage } from "./usage.ts";

/** After this much work, the event loop gets a turn. */
const SLICE_MS = 5;
/** A slice begins by sorting all who wait, and is longer where they are many, to repay that. */
const SLICE_MS_A_TASK = 1 / 40;
const LONG_STEP_MS = 25;
const LONGEST_REST_MS = 1000;
/** What a bulky step is expected to take. */
const BULKY_MS = 100;

/** An address's is short, or a lecture hall would wait for each newcomer to use as much as it has. */
const HALF_LIFE_MS = { address: 100, room: 2000 };

/** Work on more bytes than these may take a long step. */
export const BULKY_BYTES = 2 ** 14;

export interface Task {
  readonly owner: Owner;
  /** Whether the next step looks as if it could be long. */
  readonly isBulky: boolean;
  /** Gives whether there is more to do. It must not throw. */
  step(): boolean;
}

/**
 * Shares this thread among rooms. Work runs at once while there is little of it. Otherwise the
 * address, and then the room, that has had least of late goes first. A step cannot be cut short, so
 * each long one is followed by as long a rest, in which only those run whose steps are short.
 */
export class Turns {
  readonly #byAddress = new Usage(HALF_LIFE_MS.address);
  readonly #byRoom = new Usage(HALF_LIFE_MS.room);
  readonly #longStepsByRoom = new Usage(HALF_LIFE_MS.room);
  readonly #waiting = new Set<Task>();
  readonly #resting = new Set<Task>();
  #lastLongStep = { tookMs: 0, restEndsAt: 0 };
  #rest: Timer | undefined;
  #leftMs = SLICE_MS;
  #isWorking = false;
  #isScheduled = false;

  /** Steps the task until it has no more to do, beginning now if nobody is kept waiting by that. */
  request(task: Task): void {
    if (this.#waiting.has(task) || this.#resting.has(task)) return;
    if (this.#isWorking || this.#waiting.size > 0) this.#wait(task);
    else this.#work(task);
  }

  /** Resolves when all the steps have run, and rejects if one throws. */
  run<T>(owner: Owner, steps: Iterator<void, T>, isBulky: boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      function step(): boolean {
        try {
          const next = steps.next();
          if (!next.done) return true;
          resolve(next.value);
        } catch (error) {
          reject(error);
        }
        return false;
      }
      this.request({ owner, isBulky, step });
    });
  }

  once<T>(owner: Owner, work: () => T): Promise<T> {
    return this.run(owner, { next: () => ({ done: true, value: work() }) }, false);
  }

  #work(task: Task): void {
    while (this.#leftMs > 0) {
      const startedAt = performance.now();
      const { address, id } = task.owner;
      if (this.#mustRest(task, startedAt)) return this.#putToRest(task);
      this.#isWorking = true;
      const hasMore = task.step();
      this.#isWorking = false;
      const tookMs = performance.now() - startedAt;
      this.#leftMs -= tookMs;
      this.#byAddress.charge(address, tookMs);
      this.#byRoom.charge(id, tookMs);
      if (tookMs > LONG_STEP_MS) {
        this.#longStepsByRoom.charge(id, tookMs);
        const restEndsAt = performance.now() + Math.min(tookMs, LONGEST_REST_MS);
        this.#lastLongStep = { tookMs, restEndsAt };
      }
      if (!hasMore) return;
    }
    this.#wait(task);
  }

  /** On a busy machine any step can seem long, so a room's are weighed against the last one. */
  #mustRest({ owner, isBulky }: Task, now: number): boolean {
    const { tookMs, restEndsAt } = this.#lastLongStep;
    return now < restEndsAt && (isBulky || this.#longStepsByRoom.of(owner.id) > tookMs / 4);
  }

  #wait(task: Task): void {
    this.#waiting.add(task);
    if (!this.#isScheduled) setImmediate(() => this.#serve());
    this.#isScheduled = true;
  }

  #putToRest(task: Task): void {
    this.#resting.add(task);
    this.#rest ??= setTimeout(() => {
      this.#rest = undefined;
      for (const rested of this.#resting) this.#wait(rested);
      this.#resting.clear();
    }, this.#lastLongStep.restEndsAt - performance.now());
  }

  #serve(): void {
    this.#isScheduled = false;
    this.#leftMs = SLICE_MS + this.#waiting.size * SLICE_MS_A_TASK;
    const weighed = Array.from(this.#waiting, (task) => ({
      task,
      ofAddress: this.#byAddress.of(task.owner.address),
      ofRoom: this.#byRoom.of(task.owner.id) + (task.isBulky ? BULKY_MS : 0),
    }));
    // The sort is stable and a task that has run waits last, so one room's sockets take turns.
    weighed.sort((a, b) => a.ofAddress - b.ofAddress || a.ofRoom - b.ofRoom);
    for (const { task } of weighed) {
      if (this.#leftMs <= 0) return this.#wait(task);
      this.#waiting.delete(task);
      this.#work(task);
    }
  }
}
