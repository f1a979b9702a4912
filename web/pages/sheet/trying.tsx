import type { VNode } from "preact";
import type { Fault } from "../../../core/problems/problem.ts";
import type { DraftProblem } from "../../../core/problems/sheet.ts";
import { Message } from "../../answers/feedback/message.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { problemTitle } from "../../ui/problem_title.ts";

const Trial = lazy(() => import("../../answers/trial.tsx"));

const TEXT_NAMES: Partial<Record<Fault["field"], string>> = {
  grammar: "the grammar",
  reference: "the reference",
  strings: "the strings",
};

/** What came of trying a problem: null while that goes on. */
export function FaultList({ faults }: { faults: Fault[] | null }): VNode {
  return (
    <div class="stack tight" role="status" aria-label="Faults" aria-busy={!faults}>
      {!faults && <p class="note">Trying the problem…</p>}
      {faults?.length === 0 && <p class="note">The problem can be set as it is.</p>}
      {faults?.map(({ severity, field, line, message }, at) => (
        <p key={at} class={`note ${severity === "error" ? "bad" : "warn"}`}>
          <strong>
            {severity === "error" ? "Error" : "Warning"}
            {TEXT_NAMES[field] && ` in ${TEXT_NAMES[field]}${line > 1 ? `, line ${line}` : ""}`}.
          </strong>{" "}
          <Message text={message} />
        </p>
      ))}
    </div>
  );
}

export function TrialDialog(
  { problem, onClose }: { problem: DraftProblem; onClose(): void },
): VNode {
  return (
    <Dialog title={problemTitle(problem)} onClose={onClose}>
      <div class="trial">
        <Trial problem={problem} />
      </div>
    </Dialog>
  );
}
