import "./normal_forms.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { toChomsky } from "../../../core/normal_forms/chomsky.ts";
import { toGreibach } from "../../../core/normal_forms/greibach.ts";
import type { Conversion } from "../../../core/normal_forms/step.ts";
import { Button } from "../../ui/button.tsx";
import { Segmented } from "../../ui/fields.tsx";
import { counted } from "../../ui/wording.ts";
import { useWork, WorkView } from "../../ui/work.tsx";
import { AdoptButton } from "../adopt_button.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Convention } from "./convention.tsx";
import { changesSomething, stagesOf } from "./stages.ts";
import { StepView } from "./step_view.tsx";
import { WeightedGrammarView } from "./weights.tsx";

const FORMS = {
  chomsky: { title: "Chomsky normal form", convert: toChomsky },
  greibach: { title: "Greibach normal form", convert: toGreibach },
};

type Form = keyof typeof FORMS;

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
  const { title, convert } = FORMS[form];
  const work = useWork((budget) => convert(grammar, budget), [grammar]);
  const wanted = useSignal<string | null>(null);
  const list = useRef<HTMLDivElement>(null);
  const isStale = work.state !== "done" || session.texts.unreadable.value;

  /** The focus goes to the list of steps, which brings the top of the new one into sight. */
  function turnTo(stage: number): void {
    const radio = list.current!.querySelectorAll("input")[stage];
    radio.focus();
    radio.click();
  }

  return (
    <WorkView work={work}>
      {(conversion) => {
        const stages = stagesOf(conversion);
        const at = Math.max(0, stages.findIndex(({ id }) => id === wanted.value));
        const { id, steps, grammar: result } = stages[at];
        const next = stages.at(at + 1);
        return (
          <>
            <div ref={list} hidden={stages.length === 1}>
              <Segmented
                label="Step"
                value={id}
                options={stages.map(({ id, label }) => ({ value: id, label }))}
                onChange={(id) => wanted.value = id}
              />
            </div>
            {next
              ? <StepView key={id} steps={steps} form={form} />
              : <Result title={title} conversion={conversion} />}
            {result.rules.some(({ weight }) => weight !== 1) && (
              <p class="muted small prose">
                A weight such as ×2 says in how many ways the grammar as typed does what that rule
                does. Without its weights this grammar has the same strings, but may give them fewer
                trees.
              </p>
            )}
            <div class="row">
              {steps.some(changesSomething) && (
                <AdoptButton
                  session={session}
                  grammar={result}
                  disabled={isStale}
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
          </>
        );
      }}
    </WorkView>
  );
}

function Result({ title, conversion }: { title: string; conversion: Conversion }): VNode {
  const { grammar, steps } = conversion;
  return (
    <>
      <div>
        <h2 class="lesson-title">{title}</h2>
        <p class="muted">
          {steps.length === 0
            ? "The grammar is in this form as typed, so it takes no step."
            : grammar.rules.length === 0
            ? "The language is empty."
            : `${counted(grammar.rules.length, "rule")}, for the same language as before.`}
        </p>
      </div>
      <WeightedGrammarView grammar={grammar} />
    </>
  );
}
