import { Refusal } from "./refusal.ts";

const MOST_CALLERS = 50_000;

/** A token bucket for each caller. */
export class RateLimit {
  readonly #buckets = new Map<string, { tokens: number; at: number }>();

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
    private readonly message: string,
  ) {}

  /** Refuses a caller who has no token left. */
  check(caller: string): void {
    if (this.#tokens(caller) < 1) throw new Refusal("too_many_requests", this.message);
  }

  take(caller: string): void {
    this.check(caller);
    const tokens = this.#tokens(caller) - 1;
    this.#buckets.delete(caller);
    this.#buckets.set(caller, { tokens, at: performance.now() });
    if (this.#buckets.size > MOST_CALLERS) this.#buckets.delete(this.#buckets.keys().next().value!);
  }

  #tokens(caller: string): number {
    const bucket = this.#buckets.get(caller);
    if (!bucket) return this.burst;
    const regained = (performance.now() - bucket.at) / 1000 * this.perSecond;
    return Math.min(this.burst, bucket.tokens + regained);
  }
}
