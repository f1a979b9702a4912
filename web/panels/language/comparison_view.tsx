import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { attempt, Budget, OutOfBudget } from "../../../core/base/budget.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { comparing } from "../../../core/language/compare.ts";
import { LIMITS } from "../../../core/base/limits.ts";
import type { Comparison } from "../../../core/report.ts";
import { Button } from "../../ui/button.tsx";
import { classes } from "../../ui/classes.ts";
import { useSlices } from "../../ui/slices.ts";
import { asTokens } from "../../ui/symbol_name.ts";
import type { PanelProps } from "../panel_props.ts";
import { lengthsOf } from "./lengths.ts";
import { StringButton } from "./string_button.tsx";

/** No string of these languages is longer. */
function longestIn(grammars: Grammar[]): number {
  const budget = new Budget(LIMITS.defaultBudgetMs);
  const found = attempt(() => grammars.map((grammar) => lengthsOf(grammar, budget)?.longest ?? 0));
  return found instanceof OutOfBudget ? Infinity : Math.max(...found);
}

export function ComparisonView(
  { session, grammar, second }: PanelProps & { second: Grammar },
): VNode {
  const patientWith = useSignal<Grammar[]>([]);
  const isPatient = patientWith.value[0] === grammar && patientWith.value[1] === second;
  const budgetMs = isPatient ? LIMITS.longestBudgetMs : LIMITS.defaultBudgetMs;
  const bound = useMemo(() => longestIn([grammar, second]), [grammar, second]);
  const { value, done } = useSlices(
    () => comparing(grammar, second, { budgetMs, maxLength: Math.min(bound, LIMITS.stringTokens) }),
    [grammar, second, budgetMs],
  );
  // The last answer stays, dimmed, until there is a new one.
  const last = useRef<{ comparison: Comparison; longest: number } | null>(null);
  if (value) last.current = { comparison: value, longest: bound };
  if (!last.current) return <p class="muted">Comparing…</p>;
  const { comparison, longest } = last.current;
  return (
    <div class={classes("comparison", !value && "stale")} role="status" aria-busy={!done}>
      {comparison.kind === "different"
        ? (
          <p>
            <strong>The languages differ.</strong> Only the{" "}
            {comparison.onlyIn === "first" ? "room's" : "second"} grammar derives{" "}
            <StringButton
              {...{ session, grammar }}
              tokens={asTokens(comparison.string, grammar)}
            />. No shorter string tells them apart.
          </p>
        )
        : comparison.upTo >= longest
        ? (
          <p>
            <strong>The languages are equal.</strong>{" "}
            Both are finite, and every string has been compared.
          </p>
        )
        : (
          <div class="stack tight">
            <p>
              <strong>
                {comparison.upTo < 0
                  ? "No length has been compared"
                  : `The languages agree up to length ${comparison.upTo}`}
                {done ? "." : "…"}
              </strong>{" "}
              A longer string may still tell them apart: no method can decide that for all grammars.
            </p>
            {done && !isPatient && comparison.upTo < LIMITS.stringTokens && (
              <div>
                <Button onClick={() => patientWith.value = [grammar, second]}>
                  Compare longer
                </Button>
              </div>
            )}
          </div>
        )}
    </div>
  );
}
