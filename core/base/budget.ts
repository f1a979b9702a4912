import { now } from "./clock.ts";

/** Thrown by a computation that has used up its time, or would outgrow its memory. */
export class OutOfBudget extends Error {
  constructor(readonly resource: "time" | "memory") {
    super(`The computation ran out of ${resource}`);
    this.name = "OutOfBudget";
  }
}

/** Reading the clock costs as much as dozens of steps, so it is read once in this many. */
const STEPS_PER_CLOCK_READ = 1024;

/** What one computation may hold. The rest of a process's 512 MiB is left to the runtime. */
const DEFAULT_BYTES = 256 * 2 ** 20;

/**
 * What parsing one string for a Report may hold. A table is made of small objects, which the runtime
 * is slow to free, and the searches keep their memory meanwhile.
 */
export const PARSING_BYTES = DEFAULT_BYTES / 2;

/** The time and memory that a computation may use. Every unbounded loop spends from one. */
export class Budget {
  #deadline: number;
  #stepsToClockRead = STEPS_PER_CLOCK_READ;

  constructor(milliseconds: number, readonly bytes: number = DEFAULT_BYTES) {
    this.#deadline = now() + milliseconds;
  }

  /** Starts the clock afresh, for a computation that was paused. */
  renew(milliseconds: number): void {
    this.#deadline = now() + milliseconds;
  }

  get remainingMs(): number {
    return Math.max(0, this.#deadline - now());
  }

  /** A budget for one piece of the work, with this share of the time that is left. */
  part(share = 1): Budget {
    const part = new Budget(this.remainingMs * share, this.bytes);
    part.#deadline = Math.min(part.#deadline, this.#deadline);
    return part;
  }

  /** Records small steps of work (each about one map look-up), and throws past the deadline. */
  spend(steps = 1): void {
    this.#stepsToClockRead -= steps;
    if (this.#stepsToClockRead > 0) return;
    const isLate = now(STEPS_PER_CLOCK_READ - this.#stepsToClockRead) > this.#deadline;
    // A budget that has run out gets no steps back, so that it refuses the next one too.
    this.#stepsToClockRead = isLate ? 0 : STEPS_PER_CLOCK_READ;
    if (isLate) throw new OutOfBudget("time");
  }

  /** Throws unless the caller's estimate of all that it holds fits. */
  hold(bytes: number): void {
    if (bytes > this.bytes) throw new OutOfBudget("memory");
  }
}

/** Runs a computation, and gives its `OutOfBudget` as a value instead of throwing it. */
export function attempt<T>(compute: () => T): T | OutOfBudget {
  try {
    return compute();
  } catch (error) {
    if (error instanceof OutOfBudget) return error;
    throw error;
  }
}

/** Runs a pausable computation to its end, and gives its result. */
export function finish<T>(steps: Generator<unknown, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

const SLICE_MS = 20;

/** Runs a pausable computation to its end, or to its first pause after a slice of time. */
export function runSlice<Step, T>(steps: Generator<Step, T>): IteratorResult<Step, T> {
  const end = now() + SLICE_MS;
  let step = steps.next();
  while (!step.done && now() < end) step = steps.next();
  return step;
}

export interface SearchOptions {
  /** How long the work may take. The default is 2,000. */
  budgetMs?: number;
  /** The length, in tokens, past which no string is tried. */
  maxLength?: number;
}
