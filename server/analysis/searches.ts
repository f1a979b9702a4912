import { LIMITS } from "../../core/base/limits.ts";
import { digest } from "../base/cache.ts";
import type { DeepLane } from "./deep_lane.ts";
import { isOpenVerdict } from "./findings.ts";
import type { AnalysisInput, QuickAnswer, Search } from "./jobs.ts";
import type { Lanes } from "./lanes.ts";

/** A right answer uses all of this, and a whole class may reach one together. */
const COMPARISON_MS = 500;

export interface AnalysisOptions {
  budgetMs: number;
  maxLength?: number;
}

export const DEFAULT_OPTIONS: AnalysisOptions = { budgetMs: LIMITS.defaultBudgetMs };

export interface WantedSearch {
  lane: DeepLane;
  /** Equal for searches that must find the same, whatever the grammar's comments or layout. */
  key: string;
  search: Search;
}

/** The searches that could improve on a quick pass. */
export function searchesAfter(
  lanes: Lanes,
  input: AnalysisInput,
  { verdict, grammarDigest, comparison, outOfTime }: QuickAnswer,
  { budgetMs, maxLength }: AnalysisOptions,
): WantedSearch[] {
  const { grammar, reference } = input;
  const lane = budgetMs > LIMITS.defaultBudgetMs ? lanes.long : lanes.deep;
  const wanted: WantedSearch[] = [];
  if (verdict && isOpenVerdict(verdict)) {
    const key = `verdict ${grammarDigest} ${budgetMs} ${maxLength}`;
    wanted.push({ lane, key, search: { kind: "verdict", grammar, budgetMs, maxLength } });
  }
  if (reference !== undefined && comparison?.kind === "same") {
    wanted.push({
      lane: lanes.deep,
      key: `comparison ${grammarDigest} ${digest(reference)}`,
      search: { kind: "comparison", grammar, reference, budgetMs: COMPARISON_MS },
    });
  }
  if (outOfTime) {
    const key = `counts ${digest(grammar, input.strings, input.classStrings ?? "")} ${budgetMs}`;
    wanted.push({ lane, key, search: { kind: "counts", input, budgetMs } });
  }
  return wanted;
}
