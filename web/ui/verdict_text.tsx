import type { VNode } from "preact";
import type { Count } from "../../core/base/count.ts";
import type { VerdictSummary } from "../../server/protocol.ts";
import { Symbols } from "./symbols.tsx";
import { counted } from "./wording.ts";

interface VerdictTextProps {
  /** A whole verdict also gives its explanation. */
  verdict: VerdictSummary & { explanation?: string };
  /** The witness's number of trees, where it has been counted. */
  trees?: Count;
}

/** The verdict in a sentence. It never says more than is known. */
export function VerdictText({ verdict, trees }: VerdictTextProps): VNode {
  switch (verdict.kind) {
    case "ambiguous":
      return (
        <>
          <strong>Ambiguous:</strong>{" "}
          <span class="witness">
            <Symbols symbols={verdict.witness} limit={24} />
          </span>{" "}
          has {trees === undefined ? "at least 2 parse trees" : counted(trees, "parse tree")}.
        </>
      );
    case "unambiguous":
      return (
        <>
          <strong>Unambiguous</strong>
          {verdict.explanation
            ? `, because ${verdict.explanation.replace(/\.$/, "")}.`
            : ": no string has two parse trees."}
        </>
      );
    case "unknown":
      return verdict.clearUpTo < 0
        ? <>No string has been checked yet.</>
        : <>No ambiguous string up to length {verdict.clearUpTo}.</>;
  }
}
