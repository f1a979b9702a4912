export type Timer = ReturnType<typeof setTimeout>;

const GRAIN_MS = 16;

/** Rounds a wait up. The runtime keeps a list for each length of timer, and a new one is costly. */
function coarse(milliseconds: number): number {
  return milliseconds < GRAIN_MS ? milliseconds : Math.ceil(milliseconds / GRAIN_MS) * GRAIN_MS;
}

/**
 * Runs `work` one at a time. Each call resolves after a run that began no earlier than the call,
 * and the calls made during one run share the next.
 */
export function coalesced(work: () => Promise<void>): () => Promise<void> {
  let latest: Promise<void> = Promise.resolve();
  let waiting = false;
  const run = (): Promise<void> => {
    waiting = false;
    return work();
  };
  return () => {
    if (!waiting) {
      waiting = true;
      latest = latest.then(run, run);
    }
    return latest;
  };
}

/** Runs an action soon after it is asked for, and at most once in an interval. */
export class Throttle {
  #timer: Timer | undefined;
  #ranAt = -Infinity;
  #stopped = false;

  constructor(private readonly intervalMs: number, private readonly action: () => void) {}

  get isRequested(): boolean {
    return this.#timer !== undefined;
  }

  request(notBeforeMs = 0): void {
    if (this.#stopped) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#ranAt = performance.now();
      this.action();
    }, coarse(Math.max(0, notBeforeMs, this.#ranAt + this.intervalMs - performance.now())));
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }
}

/** A wait that can be cut short. */
export class Rest {
  #end: (() => void) | undefined;

  get isOn(): boolean {
    return this.#end !== undefined;
  }

  /** The time is by `performance.now()`. */
  until(time: number): Promise<void> | undefined {
    const milliseconds = time - performance.now();
    if (milliseconds <= 1) return;
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.end(), coarse(milliseconds));
      this.#end = () => resolve(clearTimeout(timer));
    });
  }

  end(): void {
    this.#end?.();
    this.#end = undefined;
  }
}

/** Waits for the work, but no longer than this. Gives whether the work ended in time. */
export async function waitAtMost(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  let timer: Timer | undefined;
  const late = new Promise<boolean>((resolve) => timer = setTimeout(resolve, milliseconds, false));
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Lets sockets be served. Awaiting SQLite does not, since it answers in the same turn. */
export function giveWay(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Works through the items, so many at once, and begins at most one in a turn of the event loop. The work must not fail. */
export async function inTurns<Item>(
  items: Iterable<Item>,
  atOnce: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  for (const item of items) {
    if (running.size >= atOnce) await Promise.race(running);
    const begun: Promise<unknown> = work(item).then(() => running.delete(begun));
    running.add(begun);
    await giveWay();
  }
  await Promise.all(running);
}
