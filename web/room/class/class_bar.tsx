import { useSignal, useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import type { Announcement } from "../../../server/protocol.ts";
import { renewSeat } from "../../session/seats.ts";
import { ShortCode } from "../../ui/short_code.tsx";
import { Button, IconButton } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import type { Session } from "../../session/session.ts";
import { whenText } from "../../ui/wording.ts";
import { setHand } from "./hand.ts";
import { ProblemTabs } from "./problem_tabs.tsx";

/** What a class puts above its room: the problems, the room code, the hand and the teacher's word. */
export function ClassBar({ session }: { session: Session }): VNode {
  const { role, class: info } = session.info.value!;
  const { members, roomCode, handRaised, announcement, frozen } = info!;
  const { closed, closesAt, practice } = session.sheet.told.value!;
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
          <small class="muted">With the join code, it opens this room</small>
        </p>
      )}
      {!practice && (role === "editor" || (role === "staff" && handRaised)) && (
        <Button
          data-raised={handRaised}
          onClick={() =>
            setHand(session.id, session.key.value, !handRaised, session.sheet.problem.value?.id)}
        >
          {handRaised ? "Lower hand" : "Raise hand"}
        </Button>
      )}
      <div class="class-notes" role="status">
        {handRaised && role === "editor" && (
          <p class="visually-hidden">Your hand is up, and in your teacher's queue.</p>
        )}
        {announcement && <Message key={announcement.at} announcement={announcement} />}
        {closed && (
          <p class="note frozen-note">
            <strong>The class is closed.</strong> {role === "staff"
              ? "Only teachers can type."
              : "Your work is kept, and you can see every grade."}
          </p>
        )}
        {frozen && !closed && (
          <p class="note frozen-note">
            <Icon name="pause" /> <strong>Editing is frozen.</strong> {role === "staff"
              ? "Only teachers can type."
              : "Your teacher has paused the class. Your work is kept."}
          </p>
        )}
      </div>
    </section>
  );
}

function Message({ announcement }: { announcement: Announcement }): VNode | null {
  const dismissed = useSignal(false);
  if (dismissed.value) return null;
  return (
    <div class="note accent class-message">
      <p class="task-text" role="region" aria-label="Message" tabIndex={0}>
        <strong>From your teacher:</strong> {announcement.text}
      </p>
      <IconButton icon="cross" label="Dismiss the message" onClick={() => dismissed.value = true} />
    </div>
  );
}
