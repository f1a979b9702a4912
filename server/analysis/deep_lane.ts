import { messageOf } from "../base/log.ts";
import type { Timer } from "../base/pacing.ts";
import type { AnalysisProcess } from "./analysis_process.ts";
import { Cache } from "./cache.ts";
import { isFinal } from "./findings.ts";
import type { Findings, Search, SearchAnswer } from "./jobs.ts";

/** A search between slices holds its memory, so only this many take turns; the rest wait. */
const MOST_SLICED = 3;

/** Most searches end within this time, and then need not wait for a place among the sliced. */
const FIRST_TRY_MS = 50;

/** In a crowd a search waits this long to begin, as the next keystroke would drop most of them. */
const CROWD_PAUSE_MS = 800;

export type SearchListener = (news: SearchAnswer | { failure: string }) => void;

interface Pass {
  id: number;
  key: string;
  search: Search;
  listeners: Set<SearchListener>;
  findings: Findings;
  pause?: Timer;
  /** The process that holds it between slices. */
  pid?: number;
}

/** Shares one low-priority process among searches, each run once however many rooms want it. */
export class DeepLane {
  readonly #finished = new Cache<Findings>(4 * 2 ** 20);
  readonly #passes = new Map<string, Pass>();
  readonly #untried = new Set<Pass>();
  readonly #waiting = new Set<Pass>();
  readonly #sliced = new Set<Pass>();
  readonly #unwantedIds: number[] = [];
  #nextId = 0;
  #isWorking = false;

  constructor(
    private readonly process: AnalysisProcess,
    private readonly isCrowded: () => boolean,
  ) {}

  /** What is known of the search by this key, whether it has ended or not. */
  known(key: string): SearchAnswer {
    const findings = this.#finished.get(key);
    if (findings) return { findings, done: true };
    return { findings: this.#passes.get(key)?.findings ?? {}, done: false };
  }

  /** Starts the search or joins it. Gives the function to call once it is no longer wanted. */
  want(key: string, search: Search, listener: SearchListener): () => void {
    const pass = this.#passes.get(key) ?? this.#enqueue(key, search);
    pass.listeners.add(listener);
    return () => {
      if (pass.listeners.delete(listener) && pass.listeners.size === 0) this.#remove(pass);
    };
  }

  #enqueue(key: string, search: Search): Pass {
    const pass: Pass = { id: this.#nextId++, key, search, listeners: new Set(), findings: {} };
    this.#passes.set(key, pass);
    pass.pause = setTimeout(() => {
      this.#untried.add(pass);
      this.#work();
    }, this.isCrowded() ? CROWD_PAUSE_MS : 0);
    return pass;
  }

  #remove(pass: Pass): void {
    if (!this.#isWanted(pass)) return;
    this.#passes.delete(pass.key);
    clearTimeout(pass.pause);
    this.#untried.delete(pass);
    this.#waiting.delete(pass);
    if (this.#sliced.delete(pass)) this.#unwantedIds.push(pass.id);
  }

  #isWanted(pass: Pass): boolean {
    return this.#passes.get(pass.key) === pass;
  }

  /** First tries and slices alternate, so that neither kind starves the other. */
  async #work(): Promise<void> {
    if (this.#isWorking) return;
    this.#isWorking = true;
    while (
      this.#untried.size + this.#waiting.size + this.#sliced.size + this.#unwantedIds.length > 0
    ) {
      const [untried] = this.#untried;
      if (untried) await this.#advance(untried, () => this.#tryFirst(untried));
      await this.#dropUnwanted();
      const next = this.#nextToSlice();
      if (next) await this.#advance(next, () => this.#slice(next));
    }
    this.#isWorking = false;
  }

  async #advance(pass: Pass, step: () => Promise<SearchAnswer>): Promise<void> {
    const news = await step().catch((error) => ({ failure: messageOf(error) }));
    if ("findings" in news) {
      pass.findings = news.findings;
      if (news.done) this.#finished.set(pass.key, news.findings);
    }
    if ("failure" in news || news.done) this.#remove(pass);
    for (const listener of [...pass.listeners]) listener(news);
  }

  async #tryFirst(pass: Pass): Promise<SearchAnswer> {
    this.#untried.delete(pass);
    this.#waiting.add(pass);
    const budgetMs = Math.min(FIRST_TRY_MS, pass.search.budgetMs);
    const search = { ...pass.search, budgetMs };
    if (search.kind === "counts") return { findings: {}, done: false };
    const { findings } = await this.process.run({ type: "whole", search }, budgetMs);
    return { findings, done: isFinal(findings) || budgetMs === pass.search.budgetMs };
  }

  #nextToSlice(): Pass | undefined {
    for (const pass of this.#waiting) {
      if (this.#sliced.size >= MOST_SLICED) break;
      this.#waiting.delete(pass);
      this.#sliced.add(pass);
    }
    const [next] = this.#sliced;
    if (next && this.#sliced.delete(next)) this.#sliced.add(next);
    return next;
  }

  async #slice(pass: Pass): Promise<SearchAnswer> {
    const isHeld = pass.pid !== undefined && pass.pid === this.process.pid;
    const job = { type: "slice", id: pass.id, search: isHeld ? undefined : pass.search } as const;
    const answer = await this.process.run(job, 2 * pass.search.budgetMs);
    pass.pid = this.process.pid;
    return answer;
  }

  async #dropUnwanted(): Promise<void> {
    if (this.#unwantedIds.length === 0) return;
    // A process that fails here is replaced, and that drops them just as well.
    await this.process.run({ type: "drop", ids: this.#unwantedIds.splice(0) }, 0).catch(() => {});
  }
}
