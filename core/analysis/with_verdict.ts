import type { Report, Verdict } from "../report.ts";

/**
 * Joins the search's verdict to a report from `reportStrings`. A test string with several trees is a
 * witness too, and is preferred when the search has none as short: its users chose it.
 */
export function withVerdict(report: Report, searched: Verdict): Report {
  const tested = report.verdict;
  if (tested?.kind !== "ambiguous") return { ...report, verdict: searched };
  if (searched.kind === "ambiguous" && searched.witness.length < tested.witness.length) {
    return { ...report, verdict: searched };
  }
  const shortest = searched.kind === "unknown"
    ? searched.clearUpTo >= tested.witness.length - 1
    : searched.kind === "ambiguous" && searched.shortest;
  return { ...report, verdict: { ...tested, shortest } };
}
