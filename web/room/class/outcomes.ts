import type { Comparison } from "../../../core/report.ts";
import type { VerdictSummary } from "../../../server/protocol.ts";

/** Whether a grammar does one thing that its class asks. It is open while that is not known. */
export type Outcome = "met" | "unmet" | "open";

/** A grammar can be padded until the comparison gets nowhere, and that must not pass. */
const LEAST_AGREEMENT = 8;

export function agreementOutcome(comparison?: Comparison): Outcome {
  if (comparison?.kind === "different") return "unmet";
  return comparison && comparison.upTo >= LEAST_AGREEMENT ? "met" : "open";
}

export function unambiguityOutcome({ kind }: VerdictSummary): Outcome {
  return kind === "unambiguous" ? "met" : kind === "ambiguous" ? "unmet" : "open";
}
