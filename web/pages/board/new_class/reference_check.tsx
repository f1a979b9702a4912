import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Report } from "../../../../core/report.ts";
import { Check } from "../../../room/class/check.tsx";
import { request } from "../../../ui/api.ts";
import { classes } from "../../../ui/classes.ts";
import { afterTypingPauses } from "../../../ui/typing.ts";
import { counted, parseCount, tokensText } from "../../../ui/wording.ts";

const BUDGET_MS = 500;
const FAILURES_NAMED = 5;

interface ReferenceCheckProps {
  reference: string;
  strings: string;
  mustBeUnambiguous: boolean;
}

/** Holds the reference to what the students are held to: if it fails, so must they all. */
export function ReferenceCheck(
  { reference, strings, mustBeUnambiguous }: ReferenceCheckProps,
): VNode {
  const last = useSignal<{ reference: string; strings: string; report: Report } | null>(null);
  useEffect(() => {
    let isCurrent = true;
    const cancel = afterTypingPauses(async () => {
      const body = { grammar: reference, strings: strings.split("\n"), budgetMs: BUDGET_MS };
      const report = await request<Report>("POST", "/api/analyze", { body }).catch(() => null);
      if (isCurrent) last.value = report && { reference, strings, report };
    });
    return () => {
      isCurrent = false;
      cancel();
    };
  }, [reference, strings]);

  const isStale = last.value?.reference !== reference || last.value.strings !== strings;
  const { strings: results = [], verdict } = last.value?.report ?? {};
  const tested = results.filter(({ passed }) => passed !== undefined);
  const failed = tested.filter(({ passed }) => !passed);
  const named = failed.slice(0, FAILURES_NAMED).map(({ text, trees }) =>
    `“${text}” ${trees === "0" ? "is rejected" : `has ${counted(parseCount(trees!), "tree")}`}`
  );
  return (
    <div class={classes("feedback", last.value && isStale && "stale")} role="status">
      {failed.length > 0 && (
        <Check outcome="unmet">
          The reference fails {failed.length} of your own strings: {named.join("; ")}
          {failed.length > named.length ? "; and more." : "."}
        </Check>
      )}
      {failed.length === 0 && tested.length > 0 && (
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
