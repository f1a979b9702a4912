import type { Comparison, Verdict } from "../../core/report.ts";
import { listExcerpt } from "../base/excerpt.ts";
import type { VerdictSummary } from "../protocol.ts";
import type { Findings } from "./jobs.ts";

/** Whether more time could improve on this verdict. */
export function isOpenVerdict(verdict: Verdict): boolean {
  return verdict.kind === "ambiguous" ? !verdict.shortest : verdict.kind === "unknown";
}

export function isFinal({ verdict, comparison }: Findings): boolean {
  return verdict ? !isOpenVerdict(verdict) : comparison?.kind === "different";
}

/** A deep pass begins afresh, and what it says at first must not replace what is known. */
export function betterVerdict(known: Verdict, found: Verdict): Verdict {
  if (!isOpenVerdict(known)) return known;
  if (!isOpenVerdict(found)) return found;
  if (found.kind === "ambiguous") {
    const isKnownAsShort = known.kind === "ambiguous" &&
      known.witness.length <= found.witness.length;
    return isKnownAsShort ? known : found;
  }
  const isFurther = known.kind === "unknown" && found.kind === "unknown" &&
    !known.oversizedWitness && (!!found.oversizedWitness || found.clearUpTo > known.clearUpTo);
  return isFurther ? found : known;
}

export function betterComparison(known: Comparison, found: Comparison): Comparison {
  if (known.kind === "different" || known.proved) return known;
  return found.kind === "different" || found.proved || found.upTo > known.upTo ? found : known;
}

export function summarize(verdict: Verdict | null): VerdictSummary | null {
  switch (verdict?.kind) {
    case "ambiguous":
      return {
        kind: "ambiguous",
        witness: listExcerpt(verdict.witness),
        shortest: verdict.shortest,
      };
    case "unambiguous":
      return { kind: "unambiguous", proof: verdict.proof };
    default:
      return verdict;
  }
}
