import type { VNode } from "preact";
import type { Expectation, TestString } from "../../core/notation/reading.ts";
import type { ShownResult } from "../session/counts.ts";
import { useFolded } from "../ui/folded.tsx";
import { counted, parseCount } from "../ui/wording.ts";
import { RejectionText } from "./rejection_text.tsx";

interface RemarksProps {
  lines: { string: TestString; result?: ShownResult }[];
  chosen?: TestString;
}

/**
 * Why strings fail or are rejected, the chosen one first. Between the editor's lines, each remark
 * that came or went would move all those below it.
 */
export function Remarks({ lines, chosen }: RemarksProps): VNode {
  const remarked = lines.flatMap(({ string, result }) => {
    const unmet = result?.passed === false && string.expectation;
    const rejection = (!result?.passed || string === chosen) && result?.rejection;
    return unmet || rejection ? { string, unmet, rejection, tokens: result!.tokens } : [];
  }).sort((a, b) => Number(b.string === chosen) - Number(a.string === chosen));
  const [shown, more] = useFolded(remarked, 4);
  return (
    <>
      {shown.map(({ string, unmet, rejection, tokens }) => (
        <p key={string.line} class="remark">
          <strong>{string.text}</strong> {unmet && expectationText(unmet)}{" "}
          {tokens && rejection && <RejectionText {...{ tokens, rejection }} />}
        </p>
      ))}
      {more}
    </>
  );
}

function expectationText(expectation: Expectation): string {
  if (expectation.kind !== "trees") return `Should be ${expectation.kind}ed.`;
  return `Should have ${counted(parseCount(expectation.trees), "tree")}.`;
}
