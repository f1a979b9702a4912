import type { VNode } from "preact";
import { openPanels, PANEL_IDS } from "../../../core/problems/panels.ts";
import { panelById } from "../../panels/panels.ts";
import { Checkbox } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/folded.tsx";
import { CheckList, Choice, NumberField } from "./controls.tsx";
import type { ProblemProps } from "./problem_content.tsx";

export const FEEDBACK_CHOICES = [
  { value: "live", label: "As they type" },
  { value: "check", label: "On Check, with attempts counted" },
  { value: "closing", label: "After closing" },
] as const;

/** What students see while they work on a problem. One that is running is opened from the board. */
export function ProblemSettings(
  { problem, onChange, isRunning }: ProblemProps & { isRunning: boolean },
): VNode {
  const { points = 1, feedback = "live", showValues = false, open = true } = problem;
  const panels = openPanels(problem);
  return (
    <>
      <div class="field-row">
        <NumberField label="Points" value={points} onChange={(points) => onChange({ points })} />
        <Choice
          label="Feedback"
          options={FEEDBACK_CHOICES}
          value={feedback}
          onChange={(feedback) => onChange({ feedback })}
        />
        <Checkbox
          label="Hints may give the right value"
          value={showValues}
          onChange={(showValues) => onChange({ showValues })}
        />
        {!isRunning && (
          <Checkbox
            label="Open from the start"
            value={open}
            onChange={(open) => onChange({ open })}
          />
        )}
      </div>
      <Disclosure summary={`Panels: ${panels.length} of ${PANEL_IDS.length} open`}>
        <div class="stack tight">
          <CheckList
            label="Students may open"
            options={PANEL_IDS.map((value) => ({ value, label: panelById(value).title }))}
            value={panels}
            onChange={(panels) => onChange({ panels })}
          />
          <p class="muted small">
            {problem.panels
              ? (
                <button type="button" class="link" onClick={() => onChange({ panels: undefined })}>
                  Close just those that give the answer away
                </button>
              )
              : "Those that would give the answer away are closed."}
          </p>
        </div>
      </Disclosure>
    </>
  );
}
