import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { renewSeat } from "../../session/seats.ts";
import { ShortCode } from "../../ui/short_code.tsx";
import { Button } from "../../ui/button.tsx";
import type { Session } from "../../session/session.ts";
import { whenText } from "../../ui/wording.ts";
import { setHand } from "./hand.ts";
import { ProblemTabs } from "./problem_tabs.tsx";
import { SeatControl } from "./seat_control.ts";

/** What a class puts above its room: the problems, the room code and the hand. */
export function ClassBar({ session }: { session: Session }): VNode {
  const { role, class: info } = session.info.value!;
  const { members, roomCode, handRaised } = info!;
  const { closed, closesAt, practice, inCourse } = session.sheet.told.value!;
  const Control = useContext(SeatControl);
  useSignalEffect(() => {
    const isOwnKey = session.info.value!.role === "editor" && session.connection.synced.value;
    if (isOwnKey) renewSeat(session.id, session.key.value);
  });
  return (
    <section class="class-bar" aria-label="Class">
      <ProblemTabs session={session} />
      {closesAt !== null && !closed && (
        <small class="closing-time">Closes {whenText(closesAt - session.sheet.clockAhead)}</small>
      )}
      {role === "staff" && (
        <p class="pair-names">
          <span class="eyebrow">Helping</span> <bdi>{members?.join(", ")}</bdi>
        </p>
      )}
      {roomCode && !practice && (
        <p class="room-code">
          <span>
            <span class="eyebrow">Room code</span> <ShortCode code={roomCode} />
          </span>
          <small class="muted">
            {inCourse ? "A partner joins with it" : "With the join code, it opens this room"}
          </small>
        </p>
      )}
      {Control && !closed && <Control session={session} />}
      {!practice && (role === "editor" || (role === "staff" && handRaised)) && (
        <Button
          data-raised={handRaised}
          onClick={() =>
            setHand(session.id, session.key.value, !handRaised, session.sheet.problem.value?.id)}
        >
          {handRaised ? "Lower hand" : "Raise hand"}
        </Button>
      )}
      <p class="visually-hidden" role="status">
        {handRaised && role === "editor" && "Your hand is up, and in your teacher's queue."}
      </p>
    </section>
  );
}
