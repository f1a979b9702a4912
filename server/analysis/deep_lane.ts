import { messageOf } from "../base/log.ts";
import type { Timer } from "../base/pacing.ts";
import type { AnalysisProcess } from "./analysis_process.ts";
import type { Cache } from "../base/cache.ts";
import { isFinal } from "./findings.ts";
import type { Findings, Search, SearchAnswer } from "./jobs.ts";
import { type Owner, Shares } from "./shares.ts";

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
  /** Whoever wanted it first. */
  owner: Owner;
  search: Search;
  listeners: Set<SearchListener>;
  findings: Findings;
  pause?: Timer;
  /** The process that holds it between slices. */
  pid?: number;
}

/** Shares one low-priority process among searches, each run once however many rooms want it. */
export class DeepLane {
  readonly #passes = new Map<string, Pass>();
  readonly #untried = new Set<Pass>();
  readonly #waiting = new Set<Pass>();
  readonly #sliced = new Set<Pass>();
  readonly #unwantedIds: number[] = [];
  readonly #shares = new Shares();
  #nextId = 0;
  #isWorking = false;

  constructor(
    private readonly process: AnalysisProcess,
    private readonly finished: Cache<Findings>,
    private readonly isCrowded: () => boolean,
  ) {}

  /** What is known of the search by this key, whether it has ended or not. */
  known(key: string): SearchAnswer {
    const findings = this.finished.get(key);
    if (findings) return { findings, done: true };
    return { findings: this.#passes.get(key)?.findings ?? {}, done: false };
  }

  /** Starts the search or joins it. Gives the function to call once it is no longer wanted. */
  want(key: string, search: Search, owner: Owner, listener: SearchListener): () => void {
    const pass = this.#passes.get(key) ?? this.#enqueue(key, search, owner);
    pass.listeners.add(listener);
    return () => {
      if (pass.listeners.delete(listener) && pass.listeners.size === 0) this.#remove(pass);
    };
  }

  #enqueue(key: string, search: Search, owner: Owner): Pass {
    const pass: Pass = {
      id: this.#nextId++,
      key,
      owner,
      search,
      listeners: new Set(),
      findings: {},
    };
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

  async #work(): Promise<void> {
    if (this.#isWorking) return;
    this.#isWorking = true;
    while (
      this.#untried.size + this.#waiting.size + this.#sliced.size + this.#unwantedIds.length > 0
    ) {
      await this.#dropUnwanted();
      const admissible = this.#sliced.size < MOST_SLICED ? this.#waiting : [];
      const next = this.#shares.next([...this.#untried, ...admissible, ...this.#sliced]);
      if (!next) continue;
      await this.#advance(next, this.#untried.has(next) ? this.#tryFirst(next) : this.#slice(next));
    }
    this.#isWorking = false;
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

  async #tryFirst(pass: Pass): Promise<SearchAnswer> {
    this.#untried.delete(pass);
    this.#waiting.add(pass);
    const budgetMs = Math.min(FIRST_TRY_MS, pass.search.budgetMs);
    const search = { ...pass.search, budgetMs };
    if (search.kind === "counts" || search.kind === "grade") return { findings: {}, done: false };
    const { findings } = await this.process.run(
      { type: "whole", search },
      budgetMs,
      this.#charge(pass),
    );
    return { findings, done: isFinal(findings) || budgetMs === pass.search.budgetMs };
  }

  async #slice(pass: Pass): Promise<SearchAnswer> {
    this.#waiting.delete(pass);
    // To the back, so that one owner's searches take turns.
    this.#sliced.delete(pass);
    this.#sliced.add(pass);
    const isHeld = pass.pid !== undefined && pass.pid === this.process.pid;
    const job = { type: "slice", id: pass.id, search: isHeld ? undefined : pass.search } as const;
    const answer = await this.process.run(job, 2 * pass.search.budgetMs, this.#charge(pass));
    pass.pid = this.process.pid;
    return answer;
  }

  async #dropUnwanted(): Promise<void> {
    if (this.#unwantedIds.length === 0) return;
    // A process that fails here is replaced, and that drops them just as well.
    await this.process.run({ type: "drop", ids: this.#unwantedIds.splice(0) }, 0).catch(() => {});
  }
}
