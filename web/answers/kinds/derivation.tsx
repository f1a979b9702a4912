import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { DerivationForm, DerivationView, GivenGrammar } from "../../../core/problems/form.ts";
import { StepChooser } from "../../ui/step_chooser.tsx";
import { isNonterminal, textWidth } from "../../ui/symbol_name.ts";
import { Symbols } from "../../ui/symbols.tsx";
import { TreeView } from "../../ui/tree/tree_view.tsx";
import { useDesk } from "../fields/desk.ts";
import { Keys, keysOf } from "../fields/keys.tsx";
import { Lines } from "../fields/lines.tsx";
import { Hint } from "../fields/note.tsx";
import { StepsHeading, useSteps } from "../fields/steps.tsx";
import { WithGiven } from "../given.tsx";

/** In ems. */
const AROUND_BUTTON = 2;
const NARROW_ROW = 19;

export function Derivation({ form }: { form: DerivationForm }): VNode {
  const { grammar, tokens, order, derivation } = form;
  const title = order ? `${order[0].toUpperCase()}${order.slice(1)} derivation` : "Derivation";
  return (
    <WithGiven {...{ grammar, tokens }}>
      <Derivations grammar={grammar} parts={[{ view: derivation, title }]} />
    </WithGiven>
  );
}

interface PartProps {
  view: DerivationView;
  title: string;
  grammar: GivenGrammar;
}

/** Each is typed or built by clicking, and its tree grows with it. */
export function Derivations(
  { grammar, parts }: { grammar: GivenGrammar; parts: Omit<PartProps, "grammar">[] },
): VNode {
  return (
    <>
      <Keys
        fields={parts.map(({ view }) => view.field)}
        keysFor={() => keysOf("ε", ...grammar.nonterminals, ...grammar.terminals, "⇒")}
      />
      <div class={parts.length > 1 ? "two-derivations" : "one-derivation"}>
        {parts.map((part) => <Part key={part.view.field} {...part} grammar={grammar} />)}
      </div>
      <Hint text="Click the steps, or type a form on each line, beginning with the start symbol. `=>` parts forms on one line." />
    </>
  );
}

function Part({ view, title, grammar }: PartProps): VNode {
  const { field, forms, tree, stop } = view;
  const ends = forms.map(({ to }) => to);
  return (
    <div class="derivation-part" role="group" aria-label={title}>
      <StepsHeading {...{ field, title, stop }} ends={ends} />
      <NextStep {...{ view, grammar }} />
      <div class="grown-tree">
        <TreeView
          figures={[{ tree, label: `Tree of the ${title.toLowerCase()}` }]}
          grammar={grammar}
        />
      </div>
      <Lines field={field} label={title} hint={grammar.start} isNumbered />
    </div>
  );
}

/** How many lines to keep free for the buttons of one nonterminal's rules. More of them scroll. */
function ruleRows({ rules }: GivenGrammar): number {
  const widths = [...Map.groupBy(rules, ({ lhs }) => lhs).values()].map((own) =>
    own.reduce((sum, { text }) => sum + textWidth(text) + AROUND_BUTTON, 0)
  );
  return Math.max(...widths) > NARROW_ROW ? 2 : 1;
}

function NextStep(
  { view: { field, forms, next, stop }, grammar }: Omit<PartProps, "title">,
): VNode {
  const { editable } = useDesk().workspace;
  const { isReady, add } = useSteps(field);
  const last = forms.at(-1)?.symbols ?? [grammar.start];
  // The chosen nonterminal stays chosen for as long as the form is the same object.
  const form = useMemo(() => last, [JSON.stringify(last)]);
  const isOpen = form.some((symbol) => isNonterminal(grammar, symbol));

  // The button that took a step is often gone after it, and the keyboard must not be stranded.
  const controls = useRef<HTMLFieldSetElement>(null);
  const hasActed = useRef(false);
  useLayoutEffect(() => {
    const group = controls.current!;
    if (hasActed.current && document.activeElement === document.body) {
      (group.querySelector<HTMLElement>(":checked") ?? group).focus({ preventScroll: true });
    }
    hasActed.current = false;
  }, [forms.length]);

  return (
    <fieldset
      class="next-step"
      style={{ "--rule-rows": ruleRows(grammar) }}
      ref={controls}
      tabIndex={-1}
      aria-label="Next step"
      aria-disabled={!isReady}
      disabled={!editable.value}
    >
      {isOpen && !stop
        ? (
          <StepChooser
            {...{ grammar, form }}
            onStep={({ position, rule }) => {
              const { number } = grammar.rules.find((it) => it === rule)!;
              const step = next.find((it) => it.position === position && it.rule === number);
              hasActed.current = true;
              if (step) add(step.append);
            }}
          />
        )
        : (
          <div class="stack tight">
            <p class="muted small">
              {stop
                ? `Clicking goes on once line ${stop.line} follows from this form.`
                : "No nonterminal is left."}
            </p>
            <p class="last-form">
              <Symbols symbols={form} grammar={grammar} />
            </p>
          </div>
        )}
    </fieldset>
  );
}
