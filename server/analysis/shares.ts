/** Whom some work is done for: a room or a kind of request, and the address behind it. */
export interface Owner {
  address: string;
  id: string;
}

const HALF_LIFE_MS = 10_000;
const NEGLIGIBLE_MS = 0.1;

/**
 * Shares a lane's time fairly: first among addresses, then among one address's rooms and requests.
 * Whoever has had least of late goes next, so light work never queues behind heavy work.
 */
export class Shares {
  readonly #byAddress = new Map<string, number>();
  readonly #byId = new Map<string, number>();
  #halvedAt = performance.now();

  charge({ address, id }: Owner, milliseconds: number): void {
    this.#forgetSome();
    this.#byAddress.set(address, (this.#byAddress.get(address) ?? 0) + milliseconds);
    this.#byId.set(id, (this.#byId.get(id) ?? 0) + milliseconds);
  }

  /** Among equals, the first. */
  next<Work extends { owner: Owner }>(waiting: Iterable<Work>): Work | undefined {
    let best: Work | undefined;
    let [leastOfAddress, leastOfId] = [Infinity, Infinity];
    for (const work of waiting) {
      const ofAddress = this.#byAddress.get(work.owner.address) ?? 0;
      if (ofAddress > leastOfAddress) continue;
      const ofId = this.#byId.get(work.owner.id) ?? 0;
      if (ofAddress === leastOfAddress && ofId >= leastOfId) continue;
      [best, leastOfAddress, leastOfId] = [work, ofAddress, ofId];
    }
    return best;
  }

  #forgetSome(): void {
    const halvings = Math.floor((performance.now() - this.#halvedAt) / HALF_LIFE_MS);
    if (halvings === 0) return;
    this.#halvedAt = performance.now();
    for (const spent of [this.#byAddress, this.#byId]) {
      for (const [key, milliseconds] of spent) {
        const left = milliseconds / 2 ** halvings;
        if (left < NEGLIGIBLE_MS) spent.delete(key);
        else spent.set(key, left);
      }
    }
  }
}
