import type { Analysis } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";
import type { AnalysisInput } from "./jobs.ts";
import type { Lanes } from "./lanes.ts";
import { LiveAnalysis } from "./live_analysis.ts";
import { type AnalysisOptions, DEFAULT_OPTIONS } from "./searches.ts";
import type { Owner } from "./shares.ts";

/** After waiting this long for other searches, an answer is given with what is known so far. */
const LONGEST_QUEUE_MS = 30_000;

/** Analyses one text to the end of its budget, or until the signal says that nobody waits. */
export function finishedAnalysis(
  lanes: Lanes,
  input: AnalysisInput,
  owner: Owner,
  signal: AbortSignal,
  options: AnalysisOptions = DEFAULT_OPTIONS,
): Promise<Analysis> {
  const { promise, resolve, reject } = Promise.withResolvers<Analysis>();
  const live: LiveAnalysis = new LiveAnalysis(lanes, {
    input: () => input,
    owner: () => owner,
    tell(news) {
      if (news.type === "analysisFailed") reject(new Refusal("unavailable", news.reason));
      else if (!live.last!.analysis.searching) resolve(live.last!.analysis);
      return 0;
    },
  }, options);
  const abandon = (): void => reject(new Refusal("unavailable", "The analysis was abandoned."));
  const deadline = setTimeout(
    () => live.last ? resolve(live.last.analysis) : abandon(),
    options.budgetMs + LONGEST_QUEUE_MS,
  );
  signal.addEventListener("abort", abandon);
  if (signal.aborted) abandon();
  else live.update();
  return promise.finally(() => {
    signal.removeEventListener("abort", abandon);
    clearTimeout(deadline);
    live.stop();
  });
}
