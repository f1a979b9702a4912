import type { Context } from "hono";
import { LIMITS } from "../../core/base/limits.ts";
import { finishedAnalysis } from "../analysis/finished_analysis.ts";
import type { AnalysisInput } from "../analysis/jobs.ts";
import { type AnalysisOptions, DEFAULT_OPTIONS } from "../analysis/searches.ts";
import type { Boards } from "../classes/boards.ts";
import type { Node } from "../rooms/node.ts";
import type { Analysis } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { Env } from "./caller.ts";
import { RateLimit } from "./rate_limit.ts";

/** A waiting analysis takes one place for each default budget that it may use. */
const QUEUE_PLACES = 256;

/** What the API's routes work with. */
export class Api {
  /** 500 students behind one address can each make a room, twice over, at once. */
  readonly creations = new RateLimit(1200, 10, "Too many rooms were made from your network.");
  #placesTaken = 0;

  constructor(readonly node: Node, readonly rooms: Rooms, readonly boards: Boards) {}

  /** The finished analysis for a request. It stops if the caller hangs up. */
  async analyze(
    context: Context<Env>,
    input: AnalysisInput,
    options: AnalysisOptions = DEFAULT_OPTIONS,
  ): Promise<Analysis> {
    const places = Math.ceil(options.budgetMs / LIMITS.defaultBudgetMs);
    if (this.#placesTaken + places > QUEUE_PLACES) {
      throw new Refusal("too_many_requests", "Too many analyses are waiting. Try again shortly.");
    }
    this.#placesTaken += places;
    try {
      return await finishedAnalysis(this.node.lanes, input, context.req.raw.signal, options);
    } finally {
      this.#placesTaken -= places;
    }
  }
}
