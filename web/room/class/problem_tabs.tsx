import type { VNode } from "preact";
import type { RoomGrade } from "../../../server/sheet_protocol.ts";
import type { Session } from "../../session/session.ts";
import { Icon } from "../../ui/icon.tsx";
import { problemTitle } from "../../ui/problem_title.ts";

/** The open problems, with which are solved and who is at which. */
export function ProblemTabs({ session }: { session: Session }): VNode | null {
  const { sheet, people, view } = session;
  const { problems, unopened } = sheet.told.value!;
  if (problems.length + unopened < 2) return null;
  function turnTo(id: string): void {
    view.following.value = null;
    sheet.wanted.value = id;
  }
  return (
    <nav class="problem-tabs" aria-label="Problems">
      {problems.map((problem) => {
        const { id, number } = problem;
        const standing = standingOf(sheet.grades.value.get(id));
        const partners = people.others.value.filter(({ view }) => view?.problem === id);
        const here = partners.map(({ name }) => `${name} is here`);
        const label = [`${number}. ${problemTitle(problem)}`, standing ?? [], here].flat()
          .join(", ");
        return (
          <button
            key={id}
            type="button"
            data-standing={standing}
            aria-current={id === sheet.problem.value?.id}
            aria-label={label}
            title={label}
            onClick={() => turnTo(id)}
          >
            {number}
            {standing === "solved" && <Icon name="check" />}
            <span class="tab-partners">
              {partners.slice(0, 3).map(({ id, color }) => (
                <span key={id} style={{ background: color }} />
              ))}
            </span>
          </button>
        );
      })}
      {unopened > 0 && <small class="muted">{unopened} more to come</small>}
    </nav>
  );
}

function standingOf({ graded }: Partial<RoomGrade> = {}): "solved" | undefined {
  return graded?.grade.status === "solved" ? "solved" : undefined;
}
