import "./normal_forms.css";
import { type Signal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { ShownStage } from "../../engine/answers/normal_forms/stage.ts";
import { ask } from "../../engine/ask.ts";
import type { InputOf } from "../../engine/questions.ts";
import { type Answer, useAnswer } from "../../engine/use_answer.ts";
import type { Session } from "../../session/session.ts";
import { Button } from "../../ui/button.tsx";
import { Segmented } from "../../ui/fields.tsx";
import { Reach } from "../../ui/folded.tsx";
import { counted } from "../../ui/wording.ts";
import { AdoptButton } from "../adopt_button.tsx";
import { ConclusionOf } from "../conclusion.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Convention } from "./convention.tsx";
import { StepView } from "./step_view.tsx";
import { WeightedGrammarView } from "./weights.tsx";

const TITLES = { chomsky: "Chomsky normal form", greibach: "Greibach normal form" };

type Form = keyof typeof TITLES;

type Question = InputOf<"stage"> & { form: Form };

export default function NormalFormsPanel({ session, grammar }: PanelProps): VNode {
  const form = useSignal<Form>("chomsky");
  const wanted = useSignal<string | null>(null);
  const reach = useSignal(1);
  const question = { grammar, form: form.value, stage: wanted.value, reach: reach.value };
  const answer = useAnswer("stage", question) as Answer<ShownStage, Question>;
  return (
    <>
      <ConclusionOf answer={answer}>
        {({ all, finalRuleCount }, { form }) => {
          const title = <strong>{TITLES[form]}</strong>;
          if (all.length === 1) return <>The grammar is in {title} as typed.</>;
          const steps = counted(all.length - 1, "step");
          return finalRuleCount === 0
            ? <>The language is empty, so its {title} has no rules.</>
            : <>In {steps} the grammar comes to a {title} of {counted(finalRuleCount, "rule")}.</>;
        }}
      </ConclusionOf>
      <Segmented<Form>
        label="Normal form"
        value={form.value}
        options={[{ value: "chomsky", label: "Chomsky form" }, {
          value: "greibach",
          label: "Greibach form",
        }]}
        onChange={(value) => [form.value, wanted.value, reach.value] = [value, null, 1]}
      />
      <Stages {...{ session, answer, wanted, reach }} />
    </>
  );
}

interface StagesProps {
  session: Session;
  answer: Answer<ShownStage, Question>;
  wanted: Signal<string | null>;
  reach: Signal<number>;
}

function Stages({ session, answer, wanted, reach }: StagesProps): VNode {
  const list = useRef<HTMLDivElement>(null);

  /** The focus goes to the list of steps, which brings the top of the new one into sight. */
  function turnTo(stage: number): void {
    const radio = list.current!.querySelectorAll("input")[stage];
    radio.focus();
    radio.click();
  }

  return (
    <AnswerView answer={answer}>
      {(shown, { grammar, form }) => {
        const { id, all: stages, content, ruleCount } = shown;
        const title = TITLES[form];
        const of = { grammar, form, stage: id };
        const at = Math.max(0, stages.findIndex(({ id }) => id === wanted.value));
        const next = stages.at(at + 1);
        return (
          <Reach.Provider value={reach}>
            <div ref={list} hidden={stages.length === 1}>
              <Segmented
                label="Step"
                value={stages[at].id}
                options={stages.map(({ id, label }) => ({ value: id, label }))}
                onChange={(id) => wanted.value = id}
              />
            </div>
            {"step" in content ? <StepView key={form + id} step={content.step} of={of} /> : (
              <>
                <h2 class="lesson-title">{title}</h2>
                <WeightedGrammarView grammar={content.result} />
              </>
            )}
            {shown.hasWeights && (
              <p class="muted small prose">
                A weight such as ×2 says in how many ways the grammar as typed does what that rule
                does. Without its weights this grammar has the same strings, but may give them fewer
                trees.
              </p>
            )}
            <div class="row">
              {shown.isChanged && (
                <AdoptButton
                  session={session}
                  ruleCount={ruleCount}
                  print={() => ask("printStage", of)}
                  disabled={!answer.isCurrent || session.texts.unreadable.value}
                  done={`The room holds the ${next ? `grammar after step ${at + 1}` : title}.`}
                />
              )}
              {next && (
                <Button onClick={() => turnTo(at + 1)}>
                  {next === stages.at(-1) ? "See the result" : "Next step"}
                </Button>
              )}
            </div>
            <Convention form={form} />
          </Reach.Provider>
        );
      }}
    </AnswerView>
  );
}
