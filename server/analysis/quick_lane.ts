import { LIMITS } from "../../core/base/limits.ts";
import type { AnalysisProcess } from "./analysis_process.ts";
import type { Crowd } from "./crowd.ts";
import type { Answers, ShortJob } from "./jobs.ts";
import { type Owner, Shares } from "./shares.ts";

/** All jobs up to this long count alike, so that their rooms simply take turns. */
const LIGHT_JOB_MS = 5;

interface Turn {
  owner: Owner;
  askedAt: number;
  job(): ShortJob;
  signal: AbortSignal;
  resolve(answer: Answers[ShortJob["type"]]): void;
  reject(error: unknown): void;
}

function budgetOf(job: ShortJob): number {
  if (job.type !== "quick") return LIMITS.defaultBudgetMs;
  return 2 * (job.countMs + job.decideMs);
}

/** Gives quick passes, in fair turns, to the first process with the fewest in hand. */
export class QuickLane {
  readonly #waiting = new Set<Turn>();
  readonly #shares = new Shares();

  /** A process is sent `depth` jobs ahead, which a newcomer cannot overtake. */
  constructor(
    private readonly processes: AnalysisProcess[],
    private readonly depth: number,
    private readonly crowd?: Crowd,
  ) {}

  /** How many jobs are ahead of a new one, at most. */
  get backlog(): number {
    return this.#freest().backlog + Math.ceil(this.#waiting.size / this.processes.length);
  }

  /** The job is made when its turn comes, of the newest text; and not at all if the signal has aborted. */
  run<J extends ShortJob>(
    job: () => J,
    owner: Owner,
    signal: AbortSignal,
  ): Promise<Answers[J["type"]]> {
    return new Promise((resolve, reject) => {
      this.#waiting.add({
        owner,
        askedAt: performance.now(),
        job,
        signal,
        resolve: resolve as Turn["resolve"],
        reject,
      });
      this.#dispatch();
    });
  }

  #dispatch(): void {
    while (this.#waiting.size > 0 && this.#freest().backlog < this.depth) {
      const turn = this.#shares.next(this.#waiting)!;
      this.#waiting.delete(turn);
      const { owner, signal, resolve, reject } = turn;
      if (signal.aborted) {
        reject(signal.reason);
        continue;
      }
      const job = turn.job();
      this.#freest()
        .run(job, budgetOf(job), (milliseconds) => {
          this.#shares.charge(owner, Math.max(milliseconds, LIGHT_JOB_MS));
          if (job.type === "quick") {
            this.crowd?.passTook(milliseconds, performance.now() - turn.askedAt);
          }
        })
        .then(resolve, reject)
        .finally(() => this.#dispatch());
    }
  }

  #freest(): AnalysisProcess {
    return this.processes.reduce((best, each) => each.backlog < best.backlog ? each : best);
  }
}
