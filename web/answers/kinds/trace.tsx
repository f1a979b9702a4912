import type { ComponentChildren, VNode } from "preact";
import type { TraceForm } from "../../../core/problems/form.ts";
import { Button } from "../../ui/button.tsx";
import { RuleView } from "../../ui/symbols.tsx";
import { useDesk } from "../fields/desk.ts";
import { Keys, keysOf } from "../fields/keys.tsx";
import { Lines } from "../fields/lines.tsx";
import { Hint } from "../fields/note.tsx";
import { StepsHeading, useSteps } from "../fields/steps.tsx";
import { WithGiven } from "../given.tsx";
import { GivenTable, Run } from "./trace_tables.tsx";

export function Trace({ form }: { form: TraceForm }): VNode {
  const { grammar, tokens, field, method, table, steps, stop } = form;
  const isTopDown = method === "ll1";
  const ends = steps.flatMap(({ move }) => move?.to ?? []);
  return (
    <WithGiven {...{ grammar, tokens }} isNumbered isWide>
      <NextMove form={form} />
      <div class="trace-parts">
        {table && <GivenTable {...{ table, grammar }} />}
        <Run form={form} />
        <div class="typed-moves">
          <StepsHeading {...{ field, ends, stop }} title="Moves" />
          <Keys
            fields={[field]}
            keysFor={() => keysOf("→", "ε", ...grammar.nonterminals, ...grammar.terminals)}
          />
          <Lines field={field} label="Moves" hint="One move on each line" isNumbered />
        </div>
      </div>
      <Hint
        text={`Click the moves, or type them: ${
          isTopDown ? "a rule or its number, `match`" : "`shift`, `r2` to reduce by rule 2"
        }, and last \`accept\` or \`error\`. The top of the stack is at the ${
          isTopDown ? "left" : "right"
        }.`}
      />
    </WithGiven>
  );
}

/** Every move keeps its place, and is dimmed while it cannot be carried out. */
function NextMove({ form: { grammar, field, method, next } }: { form: TraceForm }): VNode {
  const { isReady, add } = useSteps(field);
  const { places } = useDesk().workspace;
  const isTopDown = method === "ll1";
  const labels = grammar.rules.map(({ text }) => isTopDown ? text : `reduce ${text}`);
  const reading = next.find(({ label }) => ![...labels, "accept", "error"].includes(label));
  function button(label: string | undefined, face: ComponentChildren): VNode {
    const move = next.find((move) => move.label === label);
    return (
      <Button
        data-is-possible={move !== undefined}
        aria-disabled={!move || !isReady}
        onClick={() => move && add(move.append)}
      >
        {face}
      </Button>
    );
  }
  return (
    <div class="next-move" role="group" aria-label="Next move">
      {button(reading?.label, isTopDown ? "match" : "shift")}
      {grammar.rules.map((rule, at) =>
        button(
          labels[at],
          <span>
            {!isTopDown && "reduce "}
            <RuleView rule={{ ...rule, rhs: rule.rhs.slice(0, 30) }} grammar={grammar} />
          </span>,
        )
      )}
      {button("accept", "accept")}
      {button("error", "error")}
      <button type="button" class="link small" onClick={() => places.reveal(field)}>
        Type the moves below
      </button>
    </div>
  );
}
