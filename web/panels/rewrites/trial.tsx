import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { RewritePreview } from "../../engine/answers/rewrites.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Reach } from "../../ui/folded.tsx";
import { GrammarView } from "../../ui/grammar_view.tsx";
import { Section } from "../lesson.tsx";
import { Checks, type ChecksProps } from "./checks.tsx";

/** A rewrite's grammar beside the present one, its checks, and the button that applies it. */
export function Trial({ rewrite, isStale, ...rest }: Omit<ChecksProps, "ruleCount">): VNode {
  const reach = useSignal(1);
  const answer = useAnswer("rewritePreview", { ...rewrite, reach: reach.value });
  return (
    <AnswerView answer={answer}>
      {(preview, { reach: _, ...rewrite }) => (
        <Reach.Provider value={reach}>
          <Preview {...preview} />
          <Checks
            {...{ rewrite, ...rest }}
            ruleCount={preview.ruleCount}
            isStale={isStale || !answer.isCurrent}
          />
        </Reach.Provider>
      )}
    </AnswerView>
  );
}

const SIDES = [{ title: "Before", look: "removed" }, { title: "After", look: "marked" }];

function Preview({ sides, isOnlyChanges }: RewritePreview): VNode {
  return (
    <div class="side-by-side">
      {SIDES.map(({ title, look }, side) => (
        <Section key={title} title={isOnlyChanges ? `${title}, where it changes` : title}>
          <GrammarView
            grammar={sides[side]}
            limit={14}
            classOf={({ isMarked }) =>
              isMarked && look}
          />
        </Section>
      ))}
    </div>
  );
}
