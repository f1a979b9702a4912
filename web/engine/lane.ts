import type { Failure, FromWorker, Reply, ToWorker, Turn } from "./messages.ts";
import { type Parcel, parcel } from "./plain_data.ts";

interface Patience {
  /** A worker cannot be interrupted, and a new one starts cold, so it may finish a dropped turn. */
  afterCancelMs: number;
  /** A turn that takes this much longer than its question's budget is stuck. */
  pastBudgetMs: number;
}

interface Job extends Required<Turn> {
  /** Null once it is cancelled. */
  listener: ((reply: Reply<unknown>) => void) | null;
  /** The worker that holds it half done. */
  begunOn?: Worker;
}

/** One worker and the questions that wait for it. Those that can pause take turns. */
export class Lane {
  #worker?: Worker;
  #waiting: Job[] = [];
  #running?: Job;
  #watchdog?: ReturnType<typeof setTimeout>;
  #jobs = 0;

  /** `spawn` gives nothing while no worker can be had; `wake` then tries again. */
  constructor(
    private readonly spawn: () => Worker | undefined,
    private readonly patience: Patience = { afterCancelMs: 500, pastBudgetMs: 10_000 },
  ) {}

  /** Gives a function that cancels the question, after which the listener hears nothing. */
  ask(question: Job["question"], listener: Job["listener"]): () => void {
    const job: Job = { id: this.#jobs++, question, listener };
    this.#waiting.push(job);
    this.wake();
    return () => this.#cancel(job);
  }

  /** Starts the worker if there is none, and gives it the next turn if it is free. */
  wake(): void {
    const worker = this.#worker ??= this.#listenTo(this.spawn());
    if (!worker || this.#running) return;
    const job = this.#running = this.#waiting.shift();
    if (!job) return;
    const { id, question } = job;
    this.#replaceIn(question.budgetMs + this.patience.pastBudgetMs);
    this.#send(job.begunOn === worker ? { id } : { id, question });
    job.begunOn = worker;
  }

  #listenTo(worker?: Worker): Worker | undefined {
    if (!worker) return;
    const fault = (message: string): Failure => ({ state: "fault", message });
    worker.onmessage = ({ data }: MessageEvent<Parcel<FromWorker>>) =>
      this.#endTurn(data.content.reply);
    worker.onmessageerror = () => this.#replace(fault("The answer cannot be read"));
    worker.onerror = (event) => {
      event.preventDefault();
      this.#replace(fault(event.message || "The worker cannot start"));
    };
    return worker;
  }

  #send(message: ToWorker): void {
    this.#worker!.postMessage(parcel(message));
  }

  #endTurn(reply: Reply<unknown> | null): void {
    const job = this.#running;
    this.#running = undefined;
    clearTimeout(this.#watchdog);
    if (job && (!reply || reply.state === "working")) {
      if (job.listener) this.#waiting.push(job);
      else this.#send({ drop: job.id });
    }
    // The next turn runs while the page draws this one's reply.
    if (this.#waiting.length > 0) this.wake();
    if (reply) job?.listener?.(reply);
  }

  #cancel(job: Job): void {
    if (!job.listener) return;
    job.listener = null;
    if (job === this.#running) return this.#replaceIn(this.patience.afterCancelMs);
    if (!this.#waiting.includes(job)) return;
    this.#waiting = this.#waiting.filter((other) => other !== job);
    if (job.begunOn && job.begunOn === this.#worker) this.#send({ drop: job.id });
  }

  #replaceIn(milliseconds: number): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#replace({ state: "outOfTime" }), milliseconds);
  }

  /** Only the running question fails. Those that were paused begin again on the next worker. */
  #replace(failure: Failure): void {
    const worker = this.#worker!;
    worker.onmessage = worker.onmessageerror = worker.onerror = null;
    worker.terminate();
    this.#worker = undefined;
    this.#endTurn(failure);
  }
}
