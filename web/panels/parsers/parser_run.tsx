import type { VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { Checkbox } from "../../ui/fields.tsx";
import { Player } from "../../ui/player.tsx";
import { STOPS } from "../../ui/trace_stops.ts";
import { countText } from "../../ui/wording.ts";
import { StringPicker } from "../string_picker.tsx";
import { courseOf, runInput, setCourse, takesFirst } from "./choices.ts";
import { LiveTable } from "./live_table.tsx";
import type { ParserProps } from "./parser_props.ts";
import { StepText } from "./step_text.tsx";
import { ForestView } from "./views/forest_view.tsx";
import { TraceTable } from "./views/trace_table.tsx";

/** The parser at work on the chosen string. */
export function ParserRun({ session, parser }: ParserProps): VNode {
  const tokens = session.view.chosen.value;
  const course = tokens && courseOf(parser, tokens);
  const answer = useAnswer(
    "parserRun",
    course && { ...runInput(parser, tokens), step: course.step },
  );
  if (!course) return <p class="empty">Add a test string to watch the parser at work.</p>;
  const goTo = (step: number | null) => setCourse(parser, tokens, { ...course, step });
  const last = answer.last?.value.last ?? 0;
  const at = course.step === null ? null : Math.min(course.step, last);
  return (
    <div class="stack tight parser-run">
      <div class="row">
        <StringPicker session={session} />
        <Player
          {...{ at, last }}
          label="Step through the parser"
          noun="step"
          caption={`Step ${countText((at ?? last) + 1)} of ${countText(last + 1)}`}
          onChange={goTo}
        />
      </div>
      <AnswerView answer={answer}>
        {(run, { grammar, method, tokens: read }) => (
          <div class="stack tight">
            <StepText
              {...{ run, grammar }}
              tokens={read}
              isTopDown={method === "ll1"}
              onChoose={(choice) => {
                if (!answer.isCurrent) return;
                setCourse(parser, tokens, { ...course, choices: [...run.earlier, choice] });
              }}
            />
            <div class="run-columns">
              <TraceTable
                {...{ grammar }}
                lines={run.lines}
                step={run.step}
                isTopDown={method === "ll1"}
                stop={STOPS[run.end.kind]}
                onChoose={goTo}
              />
              <div>
                <ForestView trees={run.forest.trees} step={run.step} grammar={grammar} />
                {!run.forest.isWhole && <p class="muted small">The part around this step</p>}
              </div>
            </div>
            <div class="table-strip">
              <LiveTable parser={parser} chosen={run.spot} lit={run.goto} />
            </div>
            {(run.passed > 0 || run.end.kind === "conflict") && (
              <div class="row">
                <Checkbox
                  label="Take the first entry at further conflicts"
                  value={takesFirst.value}
                  onChange={(on) => takesFirst.value = on}
                />
                {course.choices.length > 0 && (
                  <button
                    type="button"
                    class="link small"
                    onClick={() => setCourse(parser, tokens, { choices: [], step: null })}
                  >
                    Forget my choices
                  </button>
                )}
              </div>
            )}
          </div>
        )}
      </AnswerView>
    </div>
  );
}
