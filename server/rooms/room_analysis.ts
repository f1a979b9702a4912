import type { AnalysisInput } from "../analysis/jobs.ts";
import type { Lanes } from "../analysis/lanes.ts";
import { type AnalysisNews, LiveAnalysis, type Subject } from "../analysis/live_analysis.ts";
import type { Timer } from "../base/pacing.ts";
import type { RoomText } from "../protocol.ts";
import type { ClassRecord } from "../storage/store.ts";
import { comparedProblem } from "./class_rules.ts";

const RETRY_MS = 500;

export function analysisInput(text: RoomText, record: ClassRecord | null): AnalysisInput {
  const problem = comparedProblem(record);
  if (!problem) return text;
  return { ...text, classStrings: problem.strings?.join("\n") ?? "", reference: problem.reference };
}

export interface AnalysedRoom extends Subject {
  /** Whether anyone would see the results. */
  isWanted(): boolean;
}

/** A room's analysis, which runs only while it is wanted and tries once more after a failure. */
export class RoomAnalysis {
  #live: LiveAnalysis | null = null;
  #failure: AnalysisNews | null = null;
  #against?: Pick<AnalysisInput, "reference" | "classStrings">;
  #retried: string | null = null;
  #retry: Timer | undefined;

  constructor(private readonly lanes: Lanes, private readonly room: AnalysedRoom) {}

  get live(): LiveAnalysis | null {
    return this.#live;
  }

  get isSearching(): boolean {
    return this.#live?.last?.analysis.searching === true;
  }

  /** What a newcomer must be told to know as much as the others. */
  get newsSoFar(): AnalysisNews[] {
    const analysis = this.#live?.last?.analysis;
    const news: AnalysisNews[] = analysis ? [{ type: "analysis", analysis }] : [];
    return this.#failure ? [...news, this.#failure] : news;
  }

  /** Resolves after the quick pass of the present text. */
  async update(): Promise<void> {
    if (!this.room.isWanted()) return this.stop();
    // What was found against one reference must not be merged with results against its correction.
    const { reference, classStrings } = this.room.input();
    if (reference !== this.#against?.reference || classStrings !== this.#against?.classStrings) {
      this.stop();
    }
    this.#against = { reference, classStrings };
    this.#live ??= new LiveAnalysis(this.lanes, {
      ...this.room,
      tell: (news) => {
        this.#note(news);
        return this.room.tell(news);
      },
    });
    await this.#live.update();
  }

  edited(): void {
    if (!this.#live?.isResting) this.update();
  }

  /** Like `update`, for somebody who waits, without the rest that a crowd's rooms take between passes. */
  updateAtOnce(): Promise<void> {
    this.#live?.hurry();
    return this.update();
  }

  searchLonger(): void {
    this.#live?.searchLonger();
  }

  stop(): void {
    clearTimeout(this.#retry);
    this.#live?.stop();
    this.#live = this.#failure = null;
  }

  #note(news: AnalysisNews): void {
    if (news.type !== "progress") this.#failure = news.type === "analysis" ? null : news;
    if (news.type !== "analysisFailed" || news.fingerprint === this.#retried) return;
    this.#retried = news.fingerprint;
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.#live?.retry(), RETRY_MS);
  }
}
