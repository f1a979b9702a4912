/** How many rooms may type before their passes are paced, for each quick process. */
const CALM_ROOMS = 25;
/** The part of its core that a quick process gives to a crowd's keystrokes. */
const SHARE_OF_A_CORE = 1 / 4;
/** Past this the lane works without a break, below relaying, and rooms queue in fair turns. */
const LONGEST_REST_MS = 1500;
const LEAST_WAIT_MS = 10_000;
const RESTS_A_GRADE = 20;
const WINDOW_MS = 1000;
/** The weight of the latest pass in the mean. */
const RECENCY = 1 / 128;

const PAUSE_MS = { least: 600, most: 5000 };

/**
 * Paces analysis by how many rooms are typing. A pass costs several times what relaying and saving
 * a keystroke does, so in a crowd each room's newest text is taken less often.
 */
export class Crowd {
  #typing = new Set<string>();
  #typedBefore = 0;
  #windowEndsAt = 0;
  #passMs = 1;
  #lagMs = 0;

  constructor(
    private readonly processes: number,
    private readonly now: () => number = () => performance.now(),
  ) {}

  get isLarge(): boolean {
    return this.#rooms > CALM_ROOMS * this.processes;
  }

  /** The least time from one of a room's quick passes to the next. */
  get restMs(): number {
    if (!this.isLarge) return 0;
    return Math.min(LONGEST_REST_MS, this.#rooms * this.#passMs / SHARE_OF_A_CORE / this.processes);
  }

  /**
   * A room that has been still for this long has stopped typing, and is not just between keys. It is
   * longer while passes lag, so that grades and searches give way to them.
   */
  get pauseMs(): number {
    return this.isLarge ? Math.min(PAUSE_MS.most, PAUSE_MS.least + 2 * this.#lagMs) : 0;
  }

  /** How long a search waits to begin, so that the next pass drops it if the typing goes on. */
  get searchPauseMs(): number {
    return this.restMs + this.pauseMs;
  }

  /** An answer that never comes to a pause is still graded this often. */
  get longestWaitMs(): number {
    return Math.max(LEAST_WAIT_MS, RESTS_A_GRADE * this.restMs);
  }

  typedIn(roomId: string): void {
    this.#turnWindow();
    this.#typing.add(roomId);
  }

  /** `lagMs` is from when the pass was asked for. */
  passTook(milliseconds: number, lagMs: number): void {
    this.#lagMs += (lagMs - this.#lagMs) * RECENCY;
    this.#passMs += (milliseconds - this.#passMs) * RECENCY;
  }

  get #rooms(): number {
    this.#turnWindow();
    return Math.max(this.#typing.size, this.#typedBefore);
  }

  #turnWindow(): void {
    const lateMs = this.now() - this.#windowEndsAt;
    if (lateMs < 0) return;
    this.#typedBefore = lateMs < WINDOW_MS ? this.#typing.size : 0;
    this.#typing = new Set();
    this.#windowEndsAt += lateMs + WINDOW_MS;
  }
}
