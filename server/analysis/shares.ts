import { type Owner, Usage } from "../base/usage.ts";

export type { Owner };

const HALF_LIFE_MS = 10_000;

/**
 * Shares a lane's time fairly: first among addresses, then among one address's rooms and requests.
 * Whoever has had least of late goes next, so light work never queues behind heavy work.
 */
export class Shares {
  readonly #byAddress = new Usage(HALF_LIFE_MS);
  readonly #byId = new Usage(HALF_LIFE_MS);

  charge({ address, id }: Owner, milliseconds: number): void {
    this.#byAddress.charge(address, milliseconds);
    this.#byId.charge(id, milliseconds);
  }

  /** Among equals, the first. */
  next<Work extends { owner: Owner }>(waiting: Iterable<Work>): Work | undefined {
    let best: Work | undefined;
    let [leastOfAddress, leastOfId] = [Infinity, Infinity];
    for (const work of waiting) {
      const ofAddress = this.#byAddress.of(work.owner.address);
      if (ofAddress > leastOfAddress) continue;
      const ofId = this.#byId.of(work.owner.id);
      if (ofAddress === leastOfAddress && ofId >= leastOfId) continue;
      [best, leastOfAddress, leastOfId] = [work, ofAddress, ofId];
    }
    return best;
  }
}
