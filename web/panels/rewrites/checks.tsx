import type { ComponentChildren, VNode } from "preact";
import type { Comparison, Verdict } from "../../../core/report.ts";
import { Unanswered } from "../../engine/answer_view.tsx";
import type { RewriteInput } from "../../engine/answers/rewrites.ts";
import { ask } from "../../engine/ask.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import type { Session } from "../../session/session.ts";
import { Icon } from "../../ui/icon.tsx";
import { Symbols } from "../../ui/symbols.tsx";
import { VerdictText } from "../../ui/verdict_text.tsx";
import { AdoptButton } from "../adopt_button.tsx";
import { ProofView } from "../language/proof_view.tsx";
import { Section } from "../lesson.tsx";

const CHECK_MS = 1500;

const ICONS = { good: "check", warn: "warning", bad: "cross", open: "search" } as const;

export interface ChecksProps {
  session: Session;
  rewrite: RewriteInput;
  /** Of the grammar after it. */
  ruleCount: number;
  /** Whether the room's text has moved on from the grammar that is rewritten. */
  isStale: boolean;
  onApply?(): void;
  /** A further check. */
  children?: ComponentChildren;
}

/** Both checks of a rewrite, and the button that applies it once the languages have agreed. */
export function Checks(
  { session, rewrite, ruleCount, isStale, onApply, children }: ChecksProps,
): VNode {
  const answer = useAnswer("rewriteCheck", rewrite, { budgetMs: CHECK_MS });
  const value = answer.isCurrent ? answer.last!.value : undefined;
  const done = answer.state === "done";
  if (!done && answer.state !== "working") return <Unanswered answer={answer} />;
  const comparison = value?.verdict ? value.comparison : undefined;
  return (
    <>
      <Section title="Checks">
        <div class="stack tight" role="status" aria-busy={!done}>
          <LanguageCheck comparison={comparison} />
          {children}
          <VerdictCheck verdict={value?.verdict} done={done} />
        </div>
        {comparison?.kind === "same" && comparison.proof && (
          <ProofView
            proof={comparison.proof}
            second="the rewritten grammar"
            summary="Why the strings are the same"
          />
        )}
      </Section>
      <AdoptButton
        session={session}
        ruleCount={ruleCount}
        print={() => ask("printRewrite", rewrite).finally(onApply)}
        disabled={isStale || comparison?.kind !== "same"}
        done="The room holds the rewritten grammar."
      >
        Apply this rewrite
      </AdoptButton>
    </>
  );
}

export function Check(
  { tone, children }: { tone: keyof typeof ICONS; children: ComponentChildren },
): VNode {
  return (
    <p class={`rewrite-check prose ${tone}`}>
      <Icon name={ICONS[tone]} />
      <span>{children}</span>
    </p>
  );
}

function LanguageCheck({ comparison }: { comparison?: Comparison }): VNode {
  if (!comparison) return <Check tone="open">Comparing the two languages…</Check>;
  if (comparison.kind === "different") {
    return (
      <Check tone="bad">
        <strong>The languages differ:</strong> the rewrite{" "}
        {comparison.onlyIn === "first" ? "loses" : "adds"}{" "}
        <Symbols symbols={comparison.string} />, so it cannot be applied.
      </Check>
    );
  }
  if (comparison.proof) {
    return (
      <Check tone="good">
        <strong>The same strings</strong> before and after, proved for every length.
      </Check>
    );
  }
  return comparison.upTo < 0
    ? <Check tone="warn">The two languages could not be compared in time.</Check>
    : (
      <Check tone="good">
        <strong>The same strings</strong> before and after, compared up to length {comparison.upTo}.
      </Check>
    );
}

function VerdictCheck({ verdict, done }: { verdict?: Verdict | null; done: boolean }): VNode {
  if (verdict?.kind === "unambiguous") {
    return (
      <Check tone="good">
        <VerdictText verdict={verdict} />
      </Check>
    );
  }
  if (verdict?.kind === "ambiguous") {
    return (
      <Check tone="warn">
        <strong>Still ambiguous:</strong> <Symbols symbols={verdict.witness} limit={24} />{" "}
        has more than one tree in the new grammar. Another rewrite may be offered once this one is
        applied.
      </Check>
    );
  }
  if (!verdict || !done) return <Check tone="open">Looking for a proof, or for two trees…</Check>;
  return (
    <Check tone="warn">
      <strong>Not decided:</strong> no proof was found for the new grammar.{" "}
      <VerdictText verdict={verdict} />
    </Check>
  );
}
