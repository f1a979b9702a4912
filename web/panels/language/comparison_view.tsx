import type { VNode } from "preact";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { LIMITS } from "../../../core/base/limits.ts";
import { Unanswered } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { classes } from "../../ui/classes.ts";
import { asTokens } from "../../ui/symbol_name.ts";
import type { PanelProps } from "../panel_props.ts";
import { DifferenceView } from "./difference_view.tsx";
import { ProofView } from "./proof_view.tsx";
import { StringButton } from "./string_button.tsx";

export function ComparisonView(
  { session, grammar, second }: PanelProps & { second: Grammar },
): VNode {
  const answer = useAnswer("comparison", { first: grammar, second });
  const { last, state, isCurrent, workLonger } = answer;
  const done = state === "done";
  if (!done && state !== "working") return <Unanswered answer={answer} />;
  if (!last) return <p class="muted">Comparing…</p>;
  const { comparison, longest } = last.value;
  const finding = (
    <div class={classes("comparison", !isCurrent && "stale")} role="status" aria-busy={!done}>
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
        : comparison.proof
        ? (
          <p>
            <strong>The languages are equal.</strong> That is proved, for strings of every length.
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
              {done && "No proof was found. "}A longer string may still tell them apart: no method
              can decide that for all grammars.
            </p>
            {done && workLonger && comparison.upTo < LIMITS.stringTokens && (
              <div>
                <Button onClick={workLonger}>
                  Compare longer
                </Button>
              </div>
            )}
          </div>
        )}
    </div>
  );
  return (
    <>
      {finding}
      {comparison.kind === "same" && comparison.proof && (
        <div class={classes(!isCurrent && "stale")}>
          <ProofView
            proof={comparison.proof}
            second="the second grammar"
            summary="Why they are equal"
          />
        </div>
      )}
      {comparison.kind === "different" && comparison.why && (
        <DifferenceView
          {...{ session, grammar }}
          compared={last.input}
          why={comparison.why}
          isStale={!isCurrent}
        />
      )}
    </>
  );
}
