import { LIMITS } from "../../core/base/limits.ts";
import { withVerdict } from "../../core/analysis/with_verdict.ts";
import { messageOf } from "../base/log.ts";
import { coalesced, Rest, Throttle } from "../base/pacing.ts";
import { type Analysis, fingerprint, type ServerMessage } from "../protocol.ts";
import type { SearchListener } from "./deep_lane.ts";
import { betterComparison, betterVerdict, isOpenVerdict } from "./findings.ts";
import type { AnalysisInput, Findings, QuickAnswer } from "./jobs.ts";
import type { Lanes } from "./lanes.ts";
import { QuickPasses } from "./quick_passes.ts";
import {
  type AnalysisOptions,
  DEFAULT_OPTIONS,
  searchesAfter,
  type WantedSearch,
} from "./searches.ts";
import type { Owner } from "./shares.ts";

const PROGRESS_MS = 150;
/** What one text's results may take of the relay. Large ones, or for many, come less often. */
const BYTES_PER_MS = 20_000;

export type AnalysisNews = Extract<
  ServerMessage,
  { type: "analysis" | "progress" | "analysisFailed" }
>;

/** Whom an analysis is for. */
export interface Subject {
  input(): AnalysisInput;
  owner(): Owner;
  /** Gives the bytes that it sent, to all together. */
  tell(news: AnalysisNews): number;
}

/** Follows one changing text: a quick pass for each change, then whichever searches are due. */
export class LiveAnalysis {
  readonly #quickPasses: QuickPasses;
  readonly #progress = new Throttle(PROGRESS_MS, () => this.#tellProgress());
  /** For each search under way, the function that leaves it. */
  readonly #searches = new Map<string, () => void>();
  /** `answer` is the quick pass's, improved by all that the searches have found since. */
  #last: { input: AnalysisInput; answer: QuickAnswer; analysis: Analysis } | null = null;
  /** The digest of the grammar for which a longer search was asked. */
  #longerFor: string | null = null;
  /** The text on which the analysis failed. It is not tried again unasked. */
  #failed: AnalysisInput | null = null;
  #isRetryDue = false;
  #passedAt = -Infinity;
  #sentUntil = 0;
  readonly #rest = new Rest();
  readonly #stopped = new AbortController();

  constructor(
    private readonly lanes: Lanes,
    private readonly subject: Subject,
    private readonly options: AnalysisOptions = DEFAULT_OPTIONS,
  ) {
    this.#quickPasses = new QuickPasses(lanes, () => subject.input(), options.maxLength);
  }

  /** The newest analysis and the text that it belongs to, which may since have changed. */
  get last(): { input: AnalysisInput; analysis: Analysis } | null {
    return this.#last;
  }

  get isCurrent(): boolean {
    return this.#isPresent(this.#last?.input);
  }

  /** Whether a pass is to come, which will take whatever text there is then. */
  get isResting(): boolean {
    return this.#rest.isOn;
  }

  /** Resolves after the quick pass of the present text. Calls made meanwhile share one pass. */
  readonly update = coalesced(async () => {
    if (!this.#isDue) return;
    await this.#rest.until(Math.max(this.#sentUntil, this.#passedAt + this.lanes.crowd.restMs));
    if (!this.#isDue) return;
    this.#isRetryDue = false;
    this.#failed = null;
    this.#passedAt = performance.now();
    try {
      const answer = await this.#quickPasses.run(this.subject.owner(), this.#stopped.signal);
      this.#takeQuickPass(this.#quickPasses.input, answer);
    } catch (error) {
      this.#fail(this.#quickPasses.input, messageOf(error));
    }
  });

  /** Ends the rest between two passes, for somebody who waits for this one. */
  hurry(): void {
    this.#passedAt = -Infinity;
    this.#rest.end();
  }

  retry(): void {
    this.#isRetryDue = this.#failed !== null;
    this.update();
  }

  searchLonger(): void {
    if (!this.#last || this.#longerFor === this.#last.answer.grammarDigest) return;
    this.#longerFor = this.#last.answer.grammarDigest;
    this.#steerSearches();
    this.#progress.request();
  }

  stop(): void {
    this.#stopped.abort();
    this.#rest.end();
    this.#progress.stop();
    for (const key of this.#searches.keys()) this.#leave(key);
  }

  get #isStopped(): boolean {
    return this.#stopped.signal.aborted;
  }

  get #isDue(): boolean {
    return !this.#isStopped &&
      (this.#isRetryDue || !this.#isPresent(this.#failed ?? this.#last?.input));
  }

  #tell(news: AnalysisNews): void {
    this.#sentUntil = performance.now() + this.subject.tell(news) / BYTES_PER_MS;
  }

  #isPresent(input?: AnalysisInput): boolean {
    const { grammar, strings } = this.subject.input();
    return input?.grammar === grammar && input.strings === strings;
  }

  #takeQuickPass(input: AnalysisInput, answer: QuickAnswer): void {
    if (this.#isStopped) return;
    const before = this.#last;
    const analysis = { fingerprint: fingerprint(input), report: answer.report, searching: false };
    this.#last = { input, answer, analysis };
    this.#merge(before?.answer.grammarDigest === answer.grammarDigest ? before.answer : {});
    this.#steerSearches();
    this.#tell({ type: "analysis", analysis: this.#last.analysis });
  }

  /** Joins the searches that the last quick pass calls for, and leaves all others. */
  #steerSearches(): void {
    const { input, answer, analysis } = this.#last!;
    const wanted = searchesAfter(this.lanes, input, answer, this.options);
    if (this.#longerFor !== null && this.#longerFor === answer.grammarDigest) {
      const longer = searchesAfter(this.lanes, input, answer, { budgetMs: LIMITS.longestBudgetMs });
      wanted.push(...longer.filter(({ search }) => search.kind === "verdict"));
    }
    const unfinished = wanted.filter(({ lane, key }) => {
      const { findings, done } = lane.known(key);
      this.#merge(findings);
      return !done;
    }).filter(({ search }) => search.kind !== "verdict" || this.#isVerdictOpen());
    for (const key of this.#searches.keys()) {
      if (!unfinished.some((search) => search.key === key)) this.#leave(key);
    }
    for (const search of unfinished) if (!this.#searches.has(search.key)) this.#join(search);
    analysis.searching = this.#searches.size > 0;
  }

  #isVerdictOpen(): boolean {
    const { verdict } = this.#last!.analysis.report;
    return verdict !== null && isOpenVerdict(verdict);
  }

  #join({ lane, key, search }: WantedSearch): void {
    const listener: SearchListener = (news) => {
      const { input, analysis } = this.#last!;
      if ("failure" in news || news.done) this.#leave(key);
      analysis.searching = this.#searches.size > 0;
      if ("failure" in news) return this.#fail(input, news.failure);
      const isBetter = this.#merge(news.findings);
      if (news.findings.counts) this.#tell({ type: "analysis", analysis });
      else if (news.done) this.#tellProgress();
      else if (isBetter) this.#progress.request();
    };
    const wish = { key, search, owner: this.subject.owner() };
    this.#searches.set(key, lane.want(wish, this.lanes.crowd.searchPauseMs, listener));
  }

  #leave(key: string): void {
    this.#searches.get(key)?.();
    this.#searches.delete(key);
  }

  /** Gives whether the verdict or the comparison improved. */
  #merge({ verdict, comparison, counts }: Findings): boolean {
    const { answer, analysis } = this.#last!;
    const known = { ...answer };
    if (counts) Object.assign(answer, { report: counts.report, classStrings: counts.classStrings });
    if (known.verdict && verdict) answer.verdict = betterVerdict(known.verdict, verdict);
    if (known.comparison && comparison) {
      answer.comparison = betterComparison(known.comparison, comparison);
    }
    analysis.report = answer.verdict ? withVerdict(answer.report, answer.verdict) : answer.report;
    analysis.classStrings = answer.classStrings;
    analysis.comparison = answer.comparison;
    return answer.verdict !== known.verdict || answer.comparison !== known.comparison;
  }

  #tellProgress(): void {
    const { fingerprint, searching, comparison, report } = this.#last!.analysis;
    const verdict = report.verdict ?? undefined;
    this.#tell({ type: "progress", progress: { fingerprint, searching, verdict, comparison } });
  }

  #fail(input: AnalysisInput, reason: string): void {
    if (this.#isStopped) return;
    this.#failed = input;
    this.#tell({ type: "analysisFailed", fingerprint: fingerprint(input), reason });
  }
}
