import type { VNode } from "preact";
import type { Count } from "../../core/base/count.ts";
import type { PrecedenceReport } from "../../core/report.ts";
import type { VerdictSummary } from "../../server/protocol.ts";
import { Symbols } from "./symbols.tsx";
import { counted, countText } from "./wording.ts";

interface VerdictTextProps {
  /** A whole verdict also gives its explanation. */
  verdict: VerdictSummary & { explanation?: string };
  /** The witness's number of trees, where it has been counted. */
  trees?: Count;
  /** " as read", where the reading is in doubt. */
  asRead?: string;
}

/** The verdict in a sentence. It never says more than is known. */
export function VerdictText({ verdict, trees, asRead = "" }: VerdictTextProps): VNode {
  switch (verdict.kind) {
    case "ambiguous":
      return (
        <>
          <strong>Ambiguous{asRead}:</strong>{" "}
          <span class="witness">
            <Symbols symbols={verdict.witness} limit={24} />
          </span>{" "}
          has {trees === undefined ? "at least 2 parse trees" : counted(trees, "parse tree")}.
        </>
      );
    case "unambiguous":
      return (
        <>
          <strong>Unambiguous{asRead}</strong>
          {verdict.explanation
            ? `, because ${verdict.explanation.replace(/\.$/, "")}.`
            : ": no string has two parse trees."}
        </>
      );
    case "unknown":
      if (verdict.oversizedWitness) {
        return (
          <>
            <strong>Ambiguous{asRead}:</strong> a string of{" "}
            {counted(verdict.oversizedWitness, "token")} has two trees, too large to show.
          </>
        );
      }
      return verdict.clearUpTo < 0
        ? <>No string has been checked yet.</>
        : <>No ambiguous string up to length {verdict.clearUpTo}{asRead && `,${asRead}`}.</>;
  }
}

/** What declared precedence makes of a table's conflicts, as a clause. */
export function settlingText(
  { settled, unsettled }: PrecedenceReport,
): string {
  const total = settled + unsettled;
  const all = total === 1 ? "the one conflict" : `all ${countText(total)} conflicts`;
  const finding = total === 0
    ? "has no conflict to settle"
    : unsettled === 0
    ? `settles ${all}`
    : `leaves ${
      settled === 0 ? all : `${countText(unsettled)} of ${countText(total)} conflicts`
    } unsettled`;
  return `the declared precedence ${finding}`;
}

/** What a verdict begins with where precedence is declared. */
export function PrecedenceText(
  { kind, precedence, asRead = "" }: {
    kind: VerdictSummary["kind"];
    precedence: PrecedenceReport;
    asRead?: string;
  },
): VNode {
  return kind === "unknown" ? <>In the LALR(1) table{asRead}, {settlingText(precedence)}.</> : (
    <>
      <strong>The rules{asRead} are {kind},</strong> and {settlingText(precedence)}.
    </>
  );
}
