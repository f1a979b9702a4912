import type { VNode } from "preact";
import { METHOD_TITLES } from "../../../core/problems/problem.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { WantedSpot } from "../../engine/answers/parsers/cell.ts";
import type { ParserOverview } from "../../engine/answers/parsers/overview.ts";
import type { ParserInput } from "../../engine/answers/parsers/parser.ts";
import type { Spot } from "../../engine/answers/parsers/shown.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { counted, countText } from "../../ui/wording.ts";
import { AutomatonDrawing } from "./views/automaton_drawing.tsx";

interface AutomatonProps {
  parser: ParserInput;
  overview: ParserOverview;
  chosen: Spot | null;
  onChoose(spot: WantedSpot): void;
}

export function Automaton({ parser, overview, chosen, onChoose }: AutomatonProps): VNode {
  const { outline: { rows, method }, isDrawnWhole } = overview;
  const around = isDrawnWhole ? null : chosen?.row ?? 0;
  const answer = useAnswer("parserAutomaton", { ...parser, around });

  function goTo(input: HTMLInputElement): void {
    const row = Math.max(0, Math.min(rows - 1, Math.trunc(input.valueAsNumber)));
    input.value = String(row >= 0 ? row : around);
    if (row >= 0) onChoose({ row });
  }

  return (
    <div class="stack tight">
      {around !== null && (
        <label class="pager">
          Of {countText(rows)} states, show the neighbours of
          <input
            key={rows}
            class="input state-number"
            type="number"
            min={0}
            max={rows - 1}
            ref={(input) => {
              // A number that is being typed outlasts a redrawing, which a partner's edit may bring.
              if (input && input !== document.activeElement) input.value = String(around);
            }}
            onChange={(event) => goTo(event.currentTarget)}
          />
        </label>
      )}
      <AnswerView answer={answer}>
        {({ layout, omitted }) => (
          <div class="stack tight">
            <AutomatonDrawing
              {...{ layout, chosen }}
              label={`${
                METHOD_TITLES[method]
              } automaton. The table under it has the same transitions.`}
              onChoose={(row, column) => onChoose({ row, column })}
            />
            <p class="muted small">
              A ringed number stands for that state. The closure is shaded
              {(method === "lalr1" || method === "lr1") && ", and lookaheads follow the comma"}.
              {omitted > 0 && ` Not drawn: ${counted(omitted, "more transition")}.`}
            </p>
          </div>
        )}
      </AnswerView>
    </div>
  );
}
