import type { VNode } from "preact";
import { hasExpectation, type StringResult } from "../../../../core/report.ts";
import { useAnswer } from "../../../engine/use_answer.ts";
import { Check } from "../../../room/class/check.tsx";
import { classes } from "../../../ui/classes.ts";
import { counted, parseCount, tokensText } from "../../../ui/wording.ts";

const BUDGET_MS = 500;
const FAILURES_NAMED = 5;

interface ReferenceCheckProps {
  reference: string;
  strings: string;
  mustBeUnambiguous: boolean;
}

function treesOf({ trees }: StringResult): string {
  if (trees === null) return "has too many trees to count";
  return trees === "0" ? "is rejected" : `has ${counted(parseCount(trees), "tree")}`;
}

/** Holds the reference to what the students are held to: if it fails, so must they all. */
export function ReferenceCheck(
  { reference, strings, mustBeUnambiguous }: ReferenceCheckProps,
): VNode {
  const text = { grammar: reference, strings };
  const { last, isCurrent } = useAnswer("resultsAtLength", text, { budgetMs: BUDGET_MS });
  const { strings: results = [], verdict } = last?.value ?? {};
  const tested = results.filter(hasExpectation);
  const failed = tested.filter(({ passed }) => passed === false);
  const unchecked = tested.filter(({ unchecked }) => unchecked);
  const named = failed.slice(0, FAILURES_NAMED).map((result) =>
    `“${result.text}” ${treesOf(result)}`
  );
  return (
    <div class={classes("feedback", last && !isCurrent && "stale")} role="status">
      {failed.length > 0 && (
        <Check outcome="unmet">
          The reference fails {failed.length} of your own strings: {named.join("; ")}
          {failed.length > named.length ? "; and more." : "."}
        </Check>
      )}
      {unchecked.length > 0 && (
        <Check outcome="open">{unchecked.length} of your strings could not be checked.</Check>
      )}
      {failed.length + unchecked.length === 0 && tested.length > 0 && (
        <Check outcome="met">The reference passes your strings.</Check>
      )}
      {mustBeUnambiguous && verdict?.kind === "ambiguous" && (
        <Check outcome="noted">
          The reference is itself ambiguous, on “{tokensText(verdict.witness)}”. Only its language
          counts, so this does no harm if an unambiguous grammar exists.
        </Check>
      )}
    </div>
  );
}
