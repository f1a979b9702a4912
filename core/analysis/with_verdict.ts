import { REPORT_BYTES, sizeText } from "../base/limits.ts";
import type { Diagnostic, Report, Verdict } from "../report.ts";

const OVERSIZED: Diagnostic = {
  severity: "warning",
  code: "witness-too-large",
  message: "The grammar is ambiguous, but the witness that was found cannot be shown: its two " +
    `trees are too large to build, or larger than the limit of ${sizeText(REPORT_BYTES.verdict)}.`,
  source: "grammar",
  line: 1,
  column: 1,
};

/** Joins the search's verdict to a report from `reportStrings`. */
export function withVerdict(report: Report, searched: Verdict): Report {
  const verdict = better(report.verdict, searched);
  const isOversized = verdict.kind === "unknown" && verdict.oversizedWitness !== undefined;
  const diagnostics = isOversized ? [OVERSIZED, ...report.diagnostics] : report.diagnostics;
  return { ...report, diagnostics, verdict };
}

/**
 * A test string with several trees is a witness too, and is preferred when the search has none as
 * short: its users chose it.
 */
function better(tested: Verdict | null, searched: Verdict): Verdict {
  if (tested?.kind === "unknown" && searched.kind === "unknown") return { ...tested, ...searched };
  if (tested?.kind !== "ambiguous") return searched;
  if (searched.kind === "ambiguous" && searched.witness.length < tested.witness.length) {
    return searched;
  }
  const shortest = searched.kind === "unknown"
    ? searched.clearUpTo >= tested.witness.length - 1
    : searched.kind === "ambiguous" && searched.shortest;
  return { ...tested, shortest };
}
