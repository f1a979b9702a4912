import "./normal_forms.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { WeightedRule } from "../../../core/grammar/weights.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { ShownStage } from "../../engine/answers/normal_forms/stage.ts";
import { ask } from "../../engine/ask.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import type { Excerpt } from "../../ui/excerpt.ts";
import { Segmented } from "../../ui/fields.tsx";
import { Reach } from "../../ui/folded.tsx";
import { counted } from "../../ui/wording.ts";
import { AdoptButton } from "../adopt_button.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Convention } from "./convention.tsx";
import { StepView } from "./step_view.tsx";
import { WeightedGrammarView } from "./weights.tsx";

const TITLES = { chomsky: "Chomsky normal form", greibach: "Greibach normal form" };

type Form = keyof typeof TITLES;

export default function NormalFormsPanel({ session, grammar }: PanelProps): VNode {
  const form = useSignal<Form>("chomsky");
  return (
    <>
      <Segmented<Form>
        label="Normal form"
        value={form.value}
        options={[{ value: "chomsky", label: "Chomsky form" }, {
          value: "greibach",
          label: "Greibach form",
        }]}
        onChange={(value) => form.value = value}
      />
      <Stages key={form.value} {...{ session, grammar }} form={form.value} />
    </>
  );
}

function Stages({ session, grammar, form }: PanelProps & { form: Form }): VNode {
  const wanted = useSignal<string | null>(null);
  const reach = useSignal(1);
  const answer = useAnswer("stage", { grammar, form, stage: wanted.value, reach: reach.value });
  const list = useRef<HTMLDivElement>(null);
  const title = TITLES[form];

  /** The focus goes to the list of steps, which brings the top of the new one into sight. */
  function turnTo(stage: number): void {
    const radio = list.current!.querySelectorAll("input")[stage];
    radio.focus();
    radio.click();
  }

  return (
    <AnswerView answer={answer}>
      {(shown, { grammar }) => {
        const { id, all: stages, content, ruleCount } = shown;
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
            {"step" in content
              ? <StepView key={id} step={content.step} of={of} />
              : <Result title={title} shown={shown} grammar={content.result} />}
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

interface ResultProps {
  title: string;
  shown: ShownStage;
  grammar: Excerpt<WeightedRule>;
}

function Result({ title, shown: { all, ruleCount }, grammar }: ResultProps): VNode {
  return (
    <>
      <div>
        <h2 class="lesson-title">{title}</h2>
        <p class="muted">
          {all.length === 1
            ? "The grammar is in this form as typed, so it takes no step."
            : ruleCount === 0
            ? "The language is empty."
            : `${counted(ruleCount, "rule")}, for the same language as before.`}
        </p>
      </div>
      <WeightedGrammarView grammar={grammar} />
    </>
  );
}
