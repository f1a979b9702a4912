import type { VNode } from "preact";
import { type Fault, KIND_TITLES, KINDS, PROBLEM_LIMITS } from "../../../core/problems/problem.ts";
import { Menu } from "../../ui/menu.tsx";
import { problemTitle } from "../../ui/problem_title.ts";
import { type Draft, newId, newProblem } from "./draft.ts";

export function ProblemList(
  { draft, faults }: { draft: Draft; faults: (Fault[] | null)[] },
): VNode {
  const { problems } = draft.content.value;
  const additions = KINDS.map((kind) => ({
    label: KIND_TITLES[kind],
    onChoose: () =>
      draft.rearrange([...problems, { ...newProblem(kind), id: newId(kind) }], problems.length),
  }));
  return (
    <nav class="problem-list stack tight" aria-label="Problems">
      <ol>
        {problems.map((problem, at) => {
          const hasError = faults[at]?.some(({ severity }) => severity === "error");
          return (
            <li key={at}>
              <button
                type="button"
                aria-current={at === draft.chosen.value}
                onClick={() => draft.choose(at)}
              >
                <span class="muted">{at + 1}</span> <span>{problemTitle(problem)}</span>{" "}
                {!!faults[at]?.length && (
                  <span class={`badge ${hasError ? "bad" : "warn"}`}>
                    {hasError ? "Error" : "Warning"}
                  </span>
                )}
              </button>
            </li>
          );
        })}
      </ol>
      {problems.length < PROBLEM_LIMITS.problems && (
        <Menu label="Add a problem" look="button" items={additions} />
      )}
    </nav>
  );
}
