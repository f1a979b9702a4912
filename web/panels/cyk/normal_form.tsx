import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { type Grammar, type Rule, ruleKey } from "../../../core/grammar/grammar.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { Reach } from "../../ui/folded.tsx";
import { GrammarView } from "../../ui/grammar_view.tsx";
import { Convention } from "../normal_forms/convention.tsx";
import { WeightedGrammarView, WeightReasons } from "../normal_forms/weights.tsx";

/** The Chomsky normal form that fills the table, with the chosen cell's rules marked. */
export function NormalForm(
  { grammar, used, isCounted }: { grammar: Grammar; used: Rule[]; isCounted: boolean },
): VNode {
  const reach = useSignal(1);
  const of = { grammar, form: "chomsky", stage: "result" } as const;
  const answer = useAnswer("stage", { ...of, reach: reach.value });
  const usedKeys = new Set(used.map(ruleKey));
  const Rules: typeof WeightedGrammarView = isCounted ? WeightedGrammarView : GrammarView;
  return (
    <section class="stack tight cyk-grammar" aria-labelledby="cnf-heading">
      <h2 class="eyebrow" id="cnf-heading">Chomsky normal form</h2>
      <AnswerView answer={answer}>
        {({ content, all }) => (
          <Reach.Provider value={reach}>
            {"result" in content && (
              <Rules
                limit={14}
                grammar={content.result}
                classOf={(rule) => usedKeys.has(ruleKey(rule)) && "marked"}
              />
            )}
            {all.length === 1 && <p class="muted small">The grammar is in this form as typed.</p>}
          </Reach.Provider>
        )}
      </AnswerView>
      {isCounted && (
        <WeightReasons of={of}>
          {(list) => (
            <div class="stack tight">
              <p class="muted small">
                A weight says in how many ways the grammar as typed does what that rule does. The
                table multiplies it in, so no tree is lost.
              </p>
              {list}
            </div>
          )}
        </WeightReasons>
      )}
      <Convention />
    </section>
  );
}
