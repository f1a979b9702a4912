import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { setHand } from "../../room/class/hand.ts";
import { IconButton } from "../../ui/button.tsx";
import { useFolded } from "../../ui/folded.tsx";
import { counted, tokensText } from "../../ui/wording.ts";
import { Ago } from "./ago.tsx";
import type { Fault } from "./faults.ts";
import type { Overview } from "./overview.ts";
import { VisitLink } from "./visit_link.tsx";

const FAULT_WORDS: Record<Fault["kind"], string> = {
  missed: "Misses",
  accepted: "Wrongly accepts",
  miscounted: "Wrong count for",
  ambiguous: "Ambiguous on",
};

export function FaultText({ kind, string }: Fault): VNode {
  return (
    <>
      {FAULT_WORDS[kind]} <span class="fault-string">{tokensText(string, 24)}</span>
    </>
  );
}

/** Where a teacher is needed: by one room, and by many. */
export function Sidebar({ overview }: { overview: Overview }): VNode {
  return (
    <div class="board-side">
      <Hands overview={overview} />
      <Faults overview={overview} />
    </div>
  );
}

function Hands({ overview: { feed, hands } }: { overview: Overview }): VNode {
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
        {hands.value.map(({ id, name, raisedAt }) => (
          <li key={id}>
            <span>
              <bdi>{name}</bdi>
              <small aria-live="off">
                <Ago feed={feed} at={raisedAt} />
              </small>
            </span>
            <VisitLink feed={feed} visit="help" roomId={id} look="button" label={`Help ${name}`}>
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

function Faults({ overview: { faults, chosenFault, totals } }: { overview: Overview }): VNode {
  const [shown, more] = useFolded(faults.value, 8);
  return (
    <section aria-labelledby="faults-heading">
      <h2 class="eyebrow" id="faults-heading">Where rooms go wrong</h2>
      {shown.length === 0 && <p class="muted small">No room fails on any string.</p>}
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
                  <FaultText kind={group.kind} string={group.string} />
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
