/** Whom some work is done for: a room or a kind of request, and the address behind it. */
export interface Owner {
  address: string;
  id: string;
}

const NEGLIGIBLE_MS = 0.1;

/** How much time each of many has had of late. */
export class Usage {
  readonly #spent = new Map<string, number>();
  #halvedAt = performance.now();

  constructor(private readonly halfLifeMs: number) {}

  of(key: string): number {
    return this.#spent.get(key) ?? 0;
  }

  charge(key: string, milliseconds: number): void {
    this.#forgetSome();
    this.#spent.set(key, this.of(key) + milliseconds);
  }

  #forgetSome(): void {
    const halvings = Math.floor((performance.now() - this.#halvedAt) / this.halfLifeMs);
    if (halvings === 0) return;
    this.#halvedAt = performance.now();
    for (const [key, milliseconds] of this.#spent) {
      const left = milliseconds / 2 ** halvings;
      if (left < NEGLIGIBLE_MS) this.#spent.delete(key);
      else this.#spent.set(key, left);
    }
  }
}
