import { logFailure } from "../base/log.ts";
import { inTurns } from "../base/pacing.ts";
import { Refusal } from "../base/refusal.ts";
import type { Desks } from "../classes/desks.ts";
import { basisOf } from "../classes/sheets.ts";
import type { Node } from "../rooms/node.ts";
import type { Tally } from "../storage/lti/store.ts";
import { roomPoints, scoreDue } from "./points.ts";

const COUNTED_AT_ONCE = 8;
/** An answer may be what makes its grading fail, so that is not tried again at once. */
const RETRY_TICKS = 20;

/** Fills the queue, from the students whose stored work has changed since they were counted. */
export class Counting {
  readonly #unfinished = new Map<string, { stamp: string; retryAt: number }>();

  constructor(
    private readonly node: Node,
    private readonly desks: Desks,
    private readonly signal: AbortSignal,
  ) {}

  /** Gives whether somebody in the class is still typing, and so is left for later. */
  async count(classId: string): Promise<boolean> {
    const { store, timing } = this.node;
    for (const [key, { retryAt }] of this.#unfinished) {
      if (retryAt <= Date.now()) this.#unfinished.delete(key);
    }
    const tallies = await store.lti.scores.uncounted(classId);
    // The grades that an answer passes through while it is typed are nobody's points.
    const { typing = [], resting = [] } = Object.groupBy(
      tallies.filter((tally) => this.#unfinished.get(keyOf(tally))?.stamp !== tally.stamp),
      ({ editedAt }) => Math.abs(Date.now() - editedAt) < timing.tickMs ? "typing" : "resting",
    );
    await inTurns(resting, COUNTED_AT_ONCE, async (tally) => {
      if (this.signal.aborted) return;
      await this.#countOne(tally).catch((error) => {
        this.#putOff(tally);
        if (!(error instanceof Refusal || this.signal.aborted)) logFailure("count_failed")(error);
      });
    });
    return typing.length > 0;
  }

  /** All is read after the tally, so whatever changes meanwhile leaves its stamp out of date. */
  async #countOne(tally: Tally): Promise<void> {
    const { node, desks, signal } = this;
    const { classes, lti } = node.store;
    const record = await classes.get(tally.classId);
    if (!record) return;
    const basis = basisOf(record);
    const seats = (await lti.seats.around(tally)).filter(({ userId }) => userId === tally.userId);
    const found = await Promise.all(
      seats.map(({ roomId }) => roomPoints(node, desks, record, roomId, signal)),
    );
    const now = await classes.get(record.id);
    if (signal.aborted || !now || basisOf(now) !== basis) return;
    const rooms = found.filter((room) => room !== null);
    const isFinal = rooms.every(({ isFinal }) => isFinal);
    if (!isFinal) this.#putOff(tally);
    const stamp = isFinal ? tally.stamp : `${tally.stamp} in part`;
    await lti.scores.count({ ...tally, stamp }, scoreDue(record, rooms, tally.due));
  }

  #putOff(tally: Tally): void {
    const retryAt = Date.now() + RETRY_TICKS * this.node.timing.tickMs;
    this.#unfinished.set(keyOf(tally), { stamp: tally.stamp, retryAt });
  }
}

function keyOf({ classId, userId }: Tally): string {
  return `${classId} ${userId}`;
}
