import { newId } from "../base/keys.ts";
import { log, logFailure } from "../base/log.ts";
import type { Node } from "../rooms/node.ts";
import type { Outgoing } from "../storage/lti/store.ts";
import type { Failure, ScorePost } from "./score_post.ts";

/** A sender that dies holds its platform up for this long. One that lives renews its lease. */
const LEASE_MS = 6000;
const LONGEST_WAIT_MS = 300_000;
/** A column that was deleted looks like a lack of rights, and neither mends itself. */
const MOST_UNAUTHORIZED = 12;

/** Empties the queue. Of all nodes, one at a time sends to a platform, one score at a time. */
export class Sending {
  readonly #id = newId();
  readonly #running = new Map<string, Promise<void>>();
  /** How many rounds in a row have found each platform down. */
  readonly #outages = new Map<string, number>();

  constructor(
    private readonly node: Node,
    private readonly post: ScorePost,
    private readonly signal: AbortSignal,
  ) {}

  /** Begins a round for each platform whose turn it is. Gives whether any score waits. */
  async begin(): Promise<boolean> {
    const turns = await this.node.store.lti.scores.turns();
    for (const { platformId: id, at } of turns) {
      if (at > Date.now() || this.#running.has(id) || this.signal.aborted) continue;
      const round = this.#round(id).catch(logFailure("sending_failed", { platform: id }));
      this.#running.set(id, round.finally(() => this.#running.delete(id)));
    }
    return turns.length > 0;
  }

  async ended(): Promise<void> {
    await Promise.all(this.#running.values());
  }

  async #round(platformId: string): Promise<void> {
    const { scores } = this.node.store.lti;
    const lease = (): Promise<boolean> => scores.lease(platformId, this.#id, Date.now() + LEASE_MS);
    if (!await lease()) return;
    let renewed: Promise<unknown> | undefined;
    const renewing = setInterval(
      () => renewed = lease().catch(logFailure("sending_failed", { platform: platformId })),
      LEASE_MS / 4,
    );
    const failure = await this.#sendAll(platformId).finally(() => clearInterval(renewing));
    await renewed;
    const outages = this.#outages.get(platformId) ?? 0;
    this.#outages.set(platformId, failure ? outages + 1 : 0);
    const pauseUntil = failure ? this.#after(outages, failure) : 0;
    await scores.release(platformId, this.#id, pauseUntil, failure?.trouble ?? null);
  }

  /** Stops at a failure that is the whole platform's, and gives that. */
  async #sendAll(platformId: string): Promise<Failure | null> {
    const { platforms, scores } = this.node.store.lti;
    const platform = await platforms.get(platformId);
    while (platform && !this.signal.aborted) {
      const outgoing = await scores.next(platformId, this.#id);
      if (!outgoing) break;
      const failure = await this.post.send(platform, outgoing);
      if (!failure) await scores.arrived(outgoing);
      if (!failure || this.signal.aborted) continue;
      const { trouble, detail: error } = failure;
      log("warning", "score_failed", { platform: platformId, ...trouble, error });
      await scores.failed(outgoing, trouble, this.#retryAt(outgoing, failure));
      if (failure.isGeneral) return failure;
    }
    return null;
  }

  #retryAt({ failures }: Outgoing, failure: Failure): number | null {
    const { trouble: { cause }, isGeneral } = failure;
    const isHopeless = cause === "refused" ||
      (cause === "unauthorized" && !isGeneral && failures >= MOST_UNAUTHORIZED);
    return isHopeless ? null : this.#after(failures, failure);
  }

  #after(failures: number, { waitMs = 0 }: Failure): number {
    const doubled = this.node.timing.tickMs * 2 ** failures;
    return Date.now() + Math.ceil(Math.min(LONGEST_WAIT_MS, Math.max(doubled, waitMs)));
  }
}
