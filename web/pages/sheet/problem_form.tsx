import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { type Fault, KIND_TITLES, PROBLEM_LIMITS } from "../../../core/problems/problem.ts";
import type { DraftProblem } from "../../../core/problems/sheet.ts";
import { WIRE_LIMITS } from "../../../server/protocol.ts";
import { Button } from "../../ui/button.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Menu } from "../../ui/menu.tsx";
import { type Draft, newId } from "./draft.ts";
import { ProblemContent } from "./problem_content.tsx";
import { ProblemSettings } from "./problem_settings.tsx";
import { FaultList, TrialDialog } from "./trying.tsx";

export function ProblemForm({ draft, faults }: { draft: Draft; faults: Fault[] | null }): VNode {
  const isTrying = useSignal(false);
  const at = draft.chosen.value;
  const { problems } = draft.content.value;
  const problem = problems[at];
  const onChange = (change: Partial<DraftProblem>): void => draft.changeProblem(at, change);
  const moveTo = (place: number) => () =>
    draft.rearrange(problems.toSpliced(at, 1).toSpliced(place, 0, problem), place);
  const actions = [
    at > 0 && { label: "Move up", onChoose: moveTo(at - 1) },
    at < problems.length - 1 && { label: "Move down", onChoose: moveTo(at + 1) },
    problems.length < PROBLEM_LIMITS.problems && {
      label: "Duplicate",
      onChoose: () =>
        draft.rearrange(
          problems.toSpliced(at + 1, 0, { ...problem, id: newId(problem.kind) }),
          at + 1,
        ),
    },
    { label: "Remove", onChoose: () => draft.replace({ problems: problems.toSpliced(at, 1) }) },
  ];
  const hasError = !faults || faults.some(({ severity }) => severity === "error");
  return (
    <section class="problem-form stack" aria-labelledby="problem-heading">
      <div class="row">
        <h2 id="problem-heading">{at + 1}. {KIND_TITLES[problem.kind]}</h2>
        <span class="end row">
          <Button disabled={hasError} onClick={() => isTrying.value = true}>
            Try it as a student
          </Button>
          <Menu label="Arrange" items={actions.filter((action) => action !== false)} />
        </span>
      </div>
      <TextField
        label="Problem title"
        placeholder={KIND_TITLES[problem.kind]}
        value={problem.title ?? ""}
        maxLength={WIRE_LIMITS.titleLength}
        onChange={(title) => onChange({ title })}
      />
      <TextField
        label="Task"
        hint={problem.taskFormat ? "Plain text." : "Markdown, with maths between $ signs."}
        rows={3}
        value={problem.task ?? ""}
        maxLength={WIRE_LIMITS.taskLength}
        onChange={(task) => onChange({ task })}
      />
      <ProblemContent {...{ problem, onChange }} />
      <FaultList faults={faults} />
      <ProblemSettings
        {...{ problem, onChange }}
        isRunning={draft.earlier.some(({ id }) => id === problem.id)}
      />
      {isTrying.value && <TrialDialog problem={problem} onClose={() => isTrying.value = false} />}
    </section>
  );
}
