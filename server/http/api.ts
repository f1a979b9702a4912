import type { Context } from "hono";
import { LIMITS } from "../../core/base/limits.ts";
import type { Answer, Fault, GivenProblem, Grade } from "../../core/problems/problem.ts";
import { finishedAnalysis } from "../analysis/finished_analysis.ts";
import type { AnalysisInput } from "../analysis/jobs.ts";
import { type Lanes, lanesForRequests } from "../analysis/lanes.ts";
import { finishedGrade, setProblem, taskOf } from "../analysis/live_grade.ts";
import { type AnalysisOptions, DEFAULT_OPTIONS } from "../analysis/searches.ts";
import type { Owner } from "../analysis/shares.ts";
import { messageOf } from "../base/log.ts";
import type { Boards } from "../classes/boards.ts";
import type { Tool } from "../lti/tool.ts";
import type { Node } from "../rooms/node.ts";
import type { Analysis } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { Env } from "./caller.ts";
import { RateLimit } from "../base/rate_limit.ts";

/**
 * A waiting analysis takes a place for each default budget that it may use, and for its text. An
 * address may take no more places than it leaves free: half of all, when it is alone.
 */
const QUEUE_PLACES = 512;
const CHARACTERS_A_PLACE = 2 ** 16;

/** Each has its own share, so that a flood of analyses does not keep a class from being made. */
type Purpose = "analysis" | "teaching";

function placesFor(characters: number): number {
  return Math.floor(characters / CHARACTERS_A_PLACE);
}

/** What the API's routes work with. */
export class Api {
  /** 500 students behind one address can each make a room, twice over, at once. */
  readonly creations = new RateLimit(1200, 10, "Too many rooms were made from your network.");
  readonly #placesBy = new Map<string, number>();
  #placesFree = QUEUE_PLACES;

  constructor(
    readonly node: Node,
    readonly rooms: Rooms,
    readonly boards: Boards,
    readonly tool: Tool,
  ) {}

  /** The finished analysis for a request. Like the next two, it stops if the caller hangs up. */
  analyze(
    context: Context<Env>,
    input: AnalysisInput,
    options: AnalysisOptions = DEFAULT_OPTIONS,
  ): Promise<Analysis> {
    const places = Math.ceil(options.budgetMs / LIMITS.defaultBudgetMs) +
      placesFor(input.grammar.length + input.strings.length);
    return this.#queued(
      context,
      "analysis",
      places,
      (lanes, owner, signal) => finishedAnalysis(lanes, input, owner, signal, options),
    );
  }

  grade(context: Context<Env>, problem: GivenProblem, answer: Answer): Promise<Grade> {
    const task = taskOf(problem, answer);
    return this.#queued(
      context,
      "analysis",
      1 + placesFor(task.size),
      (lanes, owner, signal) => finishedGrade(lanes, task, owner, signal),
    );
  }

  /** The errors that keep a problem from being set. */
  examine(context: Context<Env>, purpose: Purpose, problem: GivenProblem): Promise<Fault[]> {
    const places = 1 + placesFor(setProblem(problem).size);
    return this.#queued(
      context,
      purpose,
      places,
      ({ quick }, owner, signal) =>
        quick.run(() => ({ type: "examine" as const, problem }), owner, signal).catch((error) => {
          throw new Refusal("unavailable", messageOf(error));
        }),
    );
  }

  async #queued<Result>(
    context: Context<Env>,
    purpose: Purpose,
    places: number,
    work: (lanes: Lanes, owner: Owner, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const { address } = context.var;
    const owner = { address, id: `${address} ${purpose}` };
    if ((this.#placesBy.get(owner.id) ?? 0) + places > this.#placesFree - places) {
      const message = "Too many analyses from your network are waiting. Try again shortly.";
      throw new Refusal("too_many_requests", message);
    }
    this.#take(owner.id, places);
    try {
      return await work(lanesForRequests(this.node.lanes), owner, context.req.raw.signal);
    } finally {
      this.#take(owner.id, -places);
    }
  }

  #take(id: string, places: number): void {
    const taken = (this.#placesBy.get(id) ?? 0) + places;
    if (taken === 0) this.#placesBy.delete(id);
    else this.#placesBy.set(id, taken);
    this.#placesFree -= places;
  }
}
