const MOST_BYTES = 256 * 2 ** 20;
const REVIEW_BYTES = MOST_BYTES / 8;

interface Reader {
  readonly unsentBytes: number;
  drop(cause: "slow"): void;
}

/** Bounds what a node holds for all its slow readers together, by dropping the slowest. */
export class Backlog {
  #sentBytes = 0;

  constructor(private readonly readers: Iterable<Reader>) {}

  sent(bytes: number): void {
    this.#sentBytes += bytes;
    if (this.#sentBytes < REVIEW_BYTES) return;
    this.#sentBytes = 0;
    let total = 0;
    for (const reader of [...this.readers].sort((a, b) => a.unsentBytes - b.unsentBytes)) {
      total += reader.unsentBytes;
      if (total > MOST_BYTES) reader.drop("slow");
    }
  }
}
