import css from "./parsers.css" with { type: "text" };
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Method } from "../../../core/determinism/tables/rows.ts";
import { METHOD_TITLES } from "../../../core/problems/problem.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { ParserOverview } from "../../engine/answers/parsers/overview.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { Segmented } from "../../ui/fields.tsx";
import { settlingText } from "../../ui/verdict_text.tsx";
import { counted } from "../../ui/wording.ts";
import { ConclusionOf } from "../conclusion.tsx";
import type { PanelProps } from "../panel_props.ts";
import { type Aspect, lastPanel, PANEL_CHOICES, panelOf, parserInput } from "./choices.ts";
import { ClassLine } from "./class_line.tsx";
import { Inspection } from "./inspection.tsx";
import { ParserOptions } from "./parser_options.tsx";
import { ParserRun } from "./parser_run.tsx";

adoptStyle(css);

const ASPECTS: { value: Aspect; label: string }[] = [
  { value: "table", label: "Table" },
  { value: "automaton", label: "Automaton" },
  { value: "trace", label: "Parse a string" },
];

export function ParserPanel({ session, grammar, method }: PanelProps & { method: Method }): VNode {
  const answer = useAnswer("parserOverview", parserInput(grammar, method));
  const { aspect } = PANEL_CHOICES[panelOf(method)];
  useEffect(() => {
    lastPanel.value = panelOf(method);
  }, []);
  const known = answer.isCurrent ? answer.last!.value.summary : undefined;
  return (
    <div class="stack parser-panel">
      <ConclusionOf answer={answer}>{(overview) => <TableVerdict {...overview} />}</ConclusionOf>
      <ClassLine {...{ session, grammar, method, known }} />
      <div class="row">
        <Segmented
          label="Show"
          value={aspect.value}
          options={ASPECTS.filter(({ value }) => method !== "ll1" || value !== "automaton")}
          onChange={(value) => aspect.value = value}
        />
        {answer.last && (
          <ParserOptions parser={answer.last.input} uselessRules={answer.last.value.uselessRules} />
        )}
      </div>
      <AnswerView answer={answer}>
        {(overview, parser) =>
          aspect.value === "trace"
            ? <ParserRun {...{ session, parser }} />
            : <Inspection {...{ session, parser, overview }} />}
      </AnswerView>
    </div>
  );
}

function TableVerdict({ outline, summary }: ParserOverview): VNode {
  const { method, rows, conflicts, settled } = outline;
  const name = METHOD_TITLES[method];
  if (settled !== null && !summary.holds) {
    return (
      <>
        <strong>The rules are not {name},</strong> and{" "}
        {settlingText({ settled, unsettled: conflicts })}.
      </>
    );
  }
  return (
    <>
      <strong>The grammar is {!summary.holds && "not "}{name}:</strong> its table has{" "}
      {method !== "ll1" && `${counted(rows, "state")} and `}
      {counted(conflicts, "conflict")}.
    </>
  );
}
