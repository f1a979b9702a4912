import type { VNode } from "preact";
import { REQUIREMENT_TITLES } from "../../../core/problems/problem.ts";
import type { ShownProblem } from "../../../server/sheet_protocol.ts";
import { TaskText } from "../../answers/task_text.tsx";
import type { Session } from "../../session/session.ts";
import { Disclosure } from "../../ui/folded.tsx";
import { problemTitle } from "../../ui/problem_title.ts";
import { counted } from "../../ui/wording.ts";

interface Props {
  session: Session;
  problem: ShownProblem;
}

export function ProblemTask({ session, problem }: Props): VNode {
  const { intro, problems, unopened } = session.sheet.told.value!;
  const { number, points, task = "", taskFormat, require = [] } = problem;
  const demands = require.map((each) => REQUIREMENT_TITLES[each]);
  return (
    <section class="problem-task" aria-label="Task" tabIndex={0} data-scrolls>
      <h2>
        {problems.length + unopened > 1 && `${number}. `}
        {problemTitle(problem)} <small class="muted">{counted(points, "point")}</small>
      </h2>
      <TaskText text={task} format={taskFormat} />
      {demands.length > 0 && (
        <p class="muted">The grammar must be {new Intl.ListFormat("en").format(demands)}.</p>
      )}
      {intro && (
        <Disclosure summary="About this sheet" startsOpen={problem === problems[0]}>
          <TaskText text={intro} />
        </Disclosure>
      )}
    </section>
  );
}

export function StartAgain({ session, problem: { grammar } }: Props): VNode | null {
  if (!grammar || !session.editable.value) return null;
  return (
    <p>
      <button
        type="button"
        class="link small"
        onClick={() => session.replaceText({ grammar }, "Went back to the teacher's starter.")}
      >
        Start again from the starter
      </button>
    </p>
  );
}
