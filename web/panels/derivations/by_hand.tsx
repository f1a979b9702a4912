import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { tokensOf } from "../../../core/grammar/tree.ts";
import { type Derivation, partialTree } from "../../../core/parsing/derivation.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import { isSame } from "../../engine/plain_data.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { Checkbox } from "../../ui/fields.tsx";
import { Symbols } from "../../ui/symbols.tsx";
import { TreeView } from "../../ui/tree/tree_view.tsx";
import { counted } from "../../ui/wording.ts";
import { useMarkedRules } from "../marked_rules.ts";
import type { PanelProps } from "../panel_props.ts";
import { isFinished, validPart } from "./attempts.ts";
import { DerivationView } from "./derivation_view.tsx";
import { FinishedList, Outcome } from "./outcome.tsx";
import { StepChooser } from "../../ui/step_chooser.tsx";

// These outlast the panel, and an edit that breaks them only hides them until it is undone.
const attempt = signal<Derivation>({ start: "", steps: [] });
const everFinished = signal<Derivation[]>([]);
const aiming = signal(true);

/** A derivation in which the reader chooses each nonterminal and each rule. */
export function ByHand(
  { session, grammar, onShowTree }: PanelProps & { onShowTree(): void },
): VNode {
  const derivation = useMemo(() => validPart(attempt.value, grammar), [attempt.value, grammar]);
  const { start, steps } = derivation;
  const { tree, newest } = useMemo(() => partialTree(derivation), [derivation]);
  const form = useMemo(() => tokensOf(tree), [tree]);
  const finished = useMemo(
    () => everFinished.value.filter((old) => isSame(old, validPart(old, grammar))),
    [everFinished.value, grammar],
  );
  const summaries = useAnswer("finished", finished).last;
  const rows = summaries?.value.map((row, i) => ({ ...row, derivation: summaries.input[i] })) ?? [];
  const chosen = session.view.chosen.value;
  const goal = aiming.value ? chosen : null;
  const isDone = isFinished(derivation, grammar);
  const hidden = attempt.value.steps.length - steps.length;
  useMarkedRules(session, steps.slice(-1).map(({ rule }) => rule));

  // The control that took a step is often gone after it, and the keyboard must not be stranded.
  const controls = useRef<HTMLDivElement>(null);
  const hasActed = useRef(false);
  useLayoutEffect(() => {
    if (hasActed.current && !document.activeElement?.matches("#panel :enabled")) {
      controls.current!.querySelector<HTMLElement>(":checked, .button:enabled")?.focus();
    }
    hasActed.current = false;
  }, [derivation]);

  function goOnWith(steps: Derivation["steps"]): void {
    hasActed.current = true;
    const next = attempt.value = { start, steps };
    if (isFinished(next, grammar) && !finished.some((old) => isSame(old, next))) {
      everFinished.value = [...everFinished.value, next];
    }
  }

  return (
    <div class="beside-tree">
      <div class="stack">
        <div class="stack" ref={controls}>
          {!isDone && (
            <StepChooser
              {...{ grammar, form }}
              onStep={(step) => goOnWith([...steps, step])}
            />
          )}
          <div role="status">
            {isDone
              ? <Outcome {...{ session, grammar, derivation, rows, goal, onShowTree }} />
              : goal && <Prospect {...{ grammar, form, goal }} />}
          </div>
          <div class="row">
            <Button disabled={steps.length === 0} onClick={() => goOnWith(steps.slice(0, -1))}>
              Undo step
            </Button>
            <Button disabled={steps.length === 0} onClick={() => goOnWith([])}>Start again</Button>
            {chosen && (
              <Checkbox
                label="Aim for the string"
                value={aiming.value}
                onChange={(on) => aiming.value = on}
              />
            )}
          </div>
        </div>
        {hidden > 0 && (
          <p class="note warn">
            The grammar has changed, and no longer allows your last {counted(hidden, "step")}.
          </p>
        )}
        <DerivationView
          {...{ grammar, derivation }}
          label="Your derivation"
          current={steps.length}
        />
      </div>
      <div class="stack">
        <TreeView figures={[{ tree, focus: newest, label: "Your tree" }]} grammar={grammar} />
        <FinishedList {...{ rows, derivation }} onRecall={(old) => attempt.value = old} />
      </div>
    </div>
  );
}

function Prospect(
  { grammar, form, goal }: { grammar: Grammar; form: string[]; goal: string[] },
): VNode {
  const answer = useAnswer("prospect", { grammar, form, goal });
  return (
    <AnswerView answer={answer}>
      {({ trees, isDerivable }, { goal }) => {
        const string = <Symbols symbols={goal} limit={20} />;
        return trees !== 0
          ? <p class="note">This can still become {string}, with {counted(trees, "tree")}.</p>
          : isDerivable
          ? <p class="note warn">A dead end: no steps lead from here to {string}.</p>
          : <p class="note warn">The grammar does not derive {string} in any way.</p>;
      }}
    </AnswerView>
  );
}
