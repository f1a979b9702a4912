import "./sidebar.css";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Message } from "../../answers/feedback/message.tsx";
import { setHand } from "../../room/class/hand.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { useFolded } from "../../ui/folded.tsx";
import { problemTitle } from "../../ui/problem_title.ts";
import { complain } from "../../ui/toast.tsx";
import { counted } from "../../ui/wording.ts";
import { Ago } from "./ago.tsx";
import { changeProblem } from "./class_actions.ts";
import type { Overview } from "./overview.ts";
import { VisitLink } from "./visit_link.tsx";

/** Where a teacher is needed: by one room, and by many. */
export function Sidebar({ overview }: { overview: Overview }): VNode {
  return (
    <div class="board-side">
      <Hands overview={overview} />
      {overview.problems.value.length > 1 && <Problems overview={overview} />}
      <Faults overview={overview} />
    </div>
  );
}

function Problems({ overview }: { overview: Overview }): VNode {
  const { feed, problems, solved, totals } = overview;
  const unopened = problems.value.filter(({ open }) => !open);
  async function open(...ids: string[]): Promise<void> {
    for (const id of ids) await changeProblem(feed, id, { open: true });
  }
  return (
    <section aria-labelledby="problems-heading">
      <h2 class="eyebrow" id="problems-heading">Problems</h2>
      <ol class="fault-groups board-problems">
        {problems.value.map(({ id, open: isOpen, ...name }, at) => (
          <li key={id}>
            <button
              type="button"
              aria-pressed={id === overview.problem.value?.id}
              style={{ "--share": solved.value[at] / (totals.value.rooms || 1) }}
              onClick={() => overview.turnTo(id === overview.problem.value?.id ? null : id)}
            >
              <span>{at + 1}. {problemTitle(name)}</span>{" "}
              {isOpen && <small>{solved.value[at]} solved</small>}
            </button>
            {!isOpen && (
              <Button
                aria-label={`Open problem ${at + 1}`}
                onClick={() => open(id).catch(complain)}
              >
                Open
              </Button>
            )}
          </li>
        ))}
      </ol>
      {unopened.length > 1 && (
        <button
          type="button"
          class="link small"
          onClick={() => open(...unopened.map(({ id }) => id)).catch(complain)}
        >
          Open all
        </button>
      )}
    </section>
  );
}

function Hands({ overview }: { overview: Overview }): VNode {
  const { feed, hands, problems } = overview;
  const heading = useRef<HTMLHeadingElement>(null);
  function lower(roomId: string): void {
    setHand(roomId, feed.key.value, false);
    heading.current!.focus();
  }
  return (
    <section aria-labelledby="hands-heading">
      <h2 class="eyebrow" id="hands-heading" tabIndex={-1} ref={heading}>Raised hands</h2>
      {hands.value.length === 0 && <p class="muted small">Nobody is waiting.</p>}
      <ol class="hand-queue" aria-live="polite">
        {hands.value.map(({ id, name, raisedAt, problem }) => (
          <li key={id}>
            <span>
              <bdi>{name}</bdi>
              <small aria-live="off">
                {problems.value.length > 1 && overview.numberOf(problem) > 0 &&
                  `Problem ${overview.numberOf(problem)}, `}
                <Ago feed={feed} at={raisedAt} />
              </small>
            </span>
            <VisitLink
              feed={feed}
              visit="help"
              roomId={id}
              problem={problem}
              look="button"
              label={`Help ${name}`}
            >
              Help
            </VisitLink>
            <IconButton
              icon="check"
              label={`Lower the hand of ${name}`}
              onClick={() => lower(id)}
            />
          </li>
        ))}
      </ol>
    </section>
  );
}

function Faults({ overview }: { overview: Overview }): VNode {
  const { faults, chosenFault, totals, problem } = overview;
  const [shown, more] = useFolded(faults.value, 8);
  return (
    <section aria-labelledby="faults-heading">
      <h2 class="eyebrow" id="faults-heading">Where rooms go wrong</h2>
      {shown.length === 0 && <p class="muted small">No room has a mistake just now.</p>}
      <ul class="fault-groups">
        {shown.map((group) => {
          const isChosen = group.key === chosenFault.value?.key;
          return (
            <li key={group.key}>
              <button
                type="button"
                aria-pressed={isChosen}
                style={{ "--share": group.roomIds.length / totals.value.rooms }}
                onClick={() => chosenFault.value = isChosen ? null : group}
              >
                <span>
                  {!problem.value && `${overview.numberOf(group.problem)}. `}
                  <Message text={group.message} />
                </span>{" "}
                <small>{counted(group.roomIds.length, "room")}</small>
              </button>
            </li>
          );
        })}
      </ul>
      {more}
    </section>
  );
}
