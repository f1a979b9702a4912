import { log } from "../base/log.ts";
import type { Metrics } from "../base/metrics.ts";
import type { Timer } from "../base/pacing.ts";
import { Child } from "./child.ts";
import type { Answers, Job, Reply } from "./jobs.ts";

const START_MS = 60_000;
const RESTART_MS = 1000;
const IDLE_MS = 15_000;

export interface ProcessOptions {
  lane: string;
  command: Deno.Command;
  metrics: Metrics;
  niceness: number;
  /** A warm process is always running; any other only while it has had work of late. */
  isWarm: boolean;
  /** A job that overruns its budget by this much is stuck. */
  stuckMs: number;
}

interface Pending {
  line: string;
  budgetMs: number;
  charge?(milliseconds: number): void;
  resolve(answer: Answers[Job["type"]]): void;
  reject(error: Error): void;
}

/**
 * An analysis process, replaced when it crashes or sticks. Jobs are sent without waiting for earlier
 * answers: otherwise a busy server would get only one job done in each turn of its event loop.
 */
export class AnalysisProcess {
  /** In the order of their answers. The first is the one being worked on. */
  readonly #pending: Pending[] = [];
  #child: Child | null = null;
  #timer: Timer | undefined;
  #isClosed = false;

  constructor(private readonly options: ProcessOptions) {}

  /** Changes when the process is replaced, and with it all that the process held. */
  get pid(): number | undefined {
    return this.#child?.pid;
  }

  get backlog(): number {
    return this.#pending.length;
  }

  async warm(): Promise<void> {
    if (this.options.isWarm) await (this.#child ?? this.#start())?.started;
  }

  /** Rejects with a reason fit to show in a room. `charge` is told the time that the job took. */
  run<J extends Job>(
    job: J,
    budgetMs: number,
    charge?: Pending["charge"],
  ): Promise<Answers[J["type"]]> {
    if (this.#isClosed) return Promise.reject(new Error("The server is stopping."));
    return new Promise((resolve, reject) => {
      const line = JSON.stringify(job);
      this.#pending.push({
        line,
        budgetMs,
        charge,
        resolve: resolve as Pending["resolve"],
        reject,
      });
      if (!this.#child) return void this.#start();
      this.#child.send(line);
      if (this.#pending.length === 1) this.#setTimer();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const { reject } of this.#pending.splice(0)) reject(new Error("The server is stopping."));
    await this.#retire();
  }

  #start(): Child | null {
    const { command, niceness, lane } = this.options;
    try {
      const child: Child = this.#child = new Child(command, niceness, {
        ready: () => this.#child === child && this.#setTimer(),
        replied: (line) => this.#child === child && this.#takeReply(JSON.parse(line)),
        ended: () => this.#child === child && this.#replace("crashed"),
      });
      log("info", "analysis_process_started", { lane, pid: child.pid });
      for (const { line } of this.#pending) child.send(line);
      this.#setTimer();
    } catch (error) {
      log("error", "analysis_process_failed", { lane, cause: String(error) });
      const failure = new Error("The server could not start an analysis process.");
      for (const { reject } of this.#pending.splice(0)) reject(failure);
    }
    return this.#child;
  }

  #takeReply(reply: Reply): void {
    const { lane, metrics } = this.options;
    const { resolve, reject, charge } = this.#pending.shift()!;
    this.#setTimer();
    metrics.count("analysis_jobs_total", `lane="${lane}"`);
    metrics.count("analysis_seconds_total", `lane="${lane}"`, reply.milliseconds / 1000);
    charge?.(reply.milliseconds);
    if ("answer" in reply) return resolve(reply.answer);
    log("error", "analysis_threw", { lane, error: reply.error });
    reject(new Error("The analysis failed on this grammar."));
  }

  #setTimer(): void {
    const { stuckMs, isWarm } = this.options;
    const [first] = this.#pending;
    if (!this.#child?.isReady) this.#after(START_MS, () => this.#replace("did not start"));
    else if (first) this.#after(first.budgetMs + stuckMs, () => this.#replace("got stuck"));
    else if (isWarm) clearTimeout(this.#timer);
    else this.#after(IDLE_MS, () => this.#retire());
  }

  #after(milliseconds: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }

  /** Only the job in hand fails. Those behind it go to the new process. */
  #replace(cause: string): void {
    const { lane, metrics, stuckMs } = this.options;
    log("error", "analysis_process_failed", { lane, cause });
    metrics.count("analysis_failures_total", `lane="${lane}"`);
    this.#retire();
    const failed = this.#pending.shift();
    failed?.charge?.(stuckMs);
    failed?.reject(new Error(`The analysis ${cause}, and its process was replaced.`));
    if (this.#pending.length > 0) this.#start();
    else this.#after(RESTART_MS, () => this.warm());
  }

  async #retire(): Promise<void> {
    clearTimeout(this.#timer);
    const child = this.#child;
    this.#child = null;
    await child?.kill();
  }
}
