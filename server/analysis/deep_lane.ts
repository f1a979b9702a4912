import { messageOf } from "../base/log.ts";
import type { Timer } from "../base/pacing.ts";
import type { AnalysisProcess } from "./analysis_process.ts";
import type { Cache } from "../base/cache.ts";
import { isFinal } from "./findings.ts";
import type { Findings, Search, SearchAnswer } from "./jobs.ts";
import { type Owner, Shares } from "./shares.ts";

/** A search between slices holds its memory, so only this many take turns in a process. */
const MOST_SLICED = 3;

/** Most searches end within this time, and then need not wait for a place among the sliced. */
const FIRST_TRY_MS = 50;

export type SearchListener = (news: SearchAnswer | { failure: string }) => void;

export interface Wish {
  key: string;
  search: Search;
  /** Whoever wanted it first. */
  owner: Owner;
}

interface Pass extends Wish {
  id: number;
  listeners: Set<SearchListener>;
  findings: Findings;
  pause?: Timer;
  /** The process that holds it between slices. */
  pid?: number;
}

interface Bench {
  process: AnalysisProcess;
  sliced: Set<Pass>;
  unwantedIds: number[];
  isWorking: boolean;
}

/** Shares low-priority processes among searches, each run once however many rooms want it. */
export class DeepLane {
  readonly #passes = new Map<string, Pass>();
  readonly #untried = new Set<Pass>();
  readonly #waiting = new Set<Pass>();
  readonly #benches: Bench[];
  readonly #shares = new Shares();
  #nextId = 0;

  /** A process gets work only while all those before it have some. */
  constructor(processes: AnalysisProcess[], private readonly finished: Cache<Findings>) {
    this.#benches = processes.map((process) => (
      { process, sliced: new Set(), unwantedIds: [], isWorking: false }
    ));
  }

  /** What is known of the search by this key, whether it has ended or not. */
  known(key: string): SearchAnswer {
    const findings = this.finished.get(key);
    if (findings) return { findings, done: true };
    return { findings: this.#passes.get(key)?.findings ?? {}, done: false };
  }

  /** Starts the search after a pause, or joins it. Gives the function to call once it is no longer wanted. */
  want(wish: Wish, pauseMs: number, listener: SearchListener): () => void {
    const pass = this.#passes.get(wish.key) ?? this.#enqueue(wish, pauseMs);
    pass.listeners.add(listener);
    return () => {
      if (pass.listeners.delete(listener) && pass.listeners.size === 0) this.#remove(pass);
    };
  }

  #enqueue(wish: Wish, pauseMs: number): Pass {
    const pass: Pass = { ...wish, id: this.#nextId++, listeners: new Set(), findings: {} };
    this.#passes.set(pass.key, pass);
    pass.pause = setTimeout(() => {
      this.#untried.add(pass);
      const idle = this.#benches.find(({ isWorking }) => !isWorking);
      if (idle) this.#work(idle);
    }, pauseMs);
    return pass;
  }

  #remove(pass: Pass): void {
    if (!this.#isWanted(pass)) return;
    this.#passes.delete(pass.key);
    clearTimeout(pass.pause);
    this.#untried.delete(pass);
    this.#waiting.delete(pass);
    for (const { sliced, unwantedIds } of this.#benches) {
      if (sliced.delete(pass)) unwantedIds.push(pass.id);
    }
  }

  #isWanted(pass: Pass): boolean {
    return this.#passes.get(pass.key) === pass;
  }

  async #work(bench: Bench): Promise<void> {
    const { process, sliced, unwantedIds } = bench;
    bench.isWorking = true;
    while (this.#untried.size + this.#waiting.size + sliced.size + unwantedIds.length > 0) {
      if (unwantedIds.length > 0) {
        // A process that fails here is replaced, and that drops them just as well.
        await process.run({ type: "drop", ids: unwantedIds.splice(0) }, 0).catch(() => {});
      }
      const admissible = sliced.size < MOST_SLICED ? this.#waiting : [];
      const next = this.#shares.next([...this.#untried, ...admissible, ...sliced]);
      if (!next) continue;
      const isUntried = this.#untried.delete(next);
      await this.#advance(next, isUntried ? this.#tryFirst(next, bench) : this.#slice(next, bench));
      if (isUntried && this.#isWanted(next)) this.#waiting.add(next);
    }
    bench.isWorking = false;
  }

  #charge({ owner }: Pass): (milliseconds: number) => void {
    return (milliseconds) => this.#shares.charge(owner, milliseconds);
  }

  async #advance(pass: Pass, step: Promise<SearchAnswer>): Promise<void> {
    const news = await step.catch((error) => ({ failure: messageOf(error) }));
    if ("findings" in news) {
      pass.findings = news.findings;
      if (news.done) this.finished.set(pass.key, news.findings);
    }
    if ("failure" in news || news.done) this.#remove(pass);
    for (const listener of [...pass.listeners]) listener(news);
  }

  async #tryFirst(pass: Pass, { process }: Bench): Promise<SearchAnswer> {
    const budgetMs = Math.min(FIRST_TRY_MS, pass.search.budgetMs);
    const search = { ...pass.search, budgetMs };
    if (search.kind === "counts" || search.kind === "grade") return { findings: {}, done: false };
    const { findings } = await process.run({ type: "whole", search }, budgetMs, this.#charge(pass));
    return { findings, done: isFinal(findings) || budgetMs === pass.search.budgetMs };
  }

  async #slice(pass: Pass, { process, sliced }: Bench): Promise<SearchAnswer> {
    this.#waiting.delete(pass);
    // To the back, so that one owner's searches take turns.
    sliced.delete(pass);
    sliced.add(pass);
    const isHeld = pass.pid !== undefined && pass.pid === process.pid;
    const job = { type: "slice", id: pass.id, search: isHeld ? undefined : pass.search } as const;
    const answer = await process.run(job, 2 * pass.search.budgetMs, this.#charge(pass));
    pass.pid = process.pid;
    return answer;
  }
}
