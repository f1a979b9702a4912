import type { VNode } from "preact";
import { Button } from "../../ui/button.tsx";
import { Select } from "../../ui/fields.tsx";
import { problemTitle } from "../../ui/problem_title.ts";
import { complain } from "../../ui/toast.tsx";
import { FEEDBACK_CHOICES } from "../sheet/problem_settings.tsx";
import { changeProblem } from "./class_actions.ts";
import type { Overview } from "./overview.ts";

const FEEDBACKS = FEEDBACK_CHOICES.map(({ value, label }) => (
  { value, label: `Feedback ${label[0].toLowerCase()}${label.slice(1)}` }
));

/** Above the cards of one problem: its name, and what can be changed with a click. */
export function ProblemBar({ overview }: { overview: Overview }): VNode {
  const { feed } = overview;
  const problem = overview.problem.value!;
  const { id, open, feedback } = problem;
  return (
    <div class="row problem-bar">
      {overview.problems.value.length > 1 && (
        <Button
          icon="previous"
          onClick={() => overview.turnTo(null)}
        >
          All problems
        </Button>
      )}
      <h2>{overview.numberOf(id)}. {problemTitle(problem)}</h2>
      <span class="end row">
        <Select
          label="Feedback"
          options={FEEDBACKS}
          value={feedback}
          onChange={(feedback) => changeProblem(feed, id, { feedback }).catch(complain)}
        />
        <Button onClick={() => changeProblem(feed, id, { open: !open }).catch(complain)}>
          {open ? "Hide from students" : "Open to students"}
        </Button>
      </span>
    </div>
  );
}
