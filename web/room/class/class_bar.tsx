import "./class.css";
import { useSignal, useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import type { Announcement } from "../../../server/protocol.ts";
import { renewSeat } from "../../session/seats.ts";
import { ShortCode } from "../../ui/short_code.tsx";
import { Button, IconButton } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";
import type { Session } from "../../session/session.ts";
import { setHand } from "./hand.ts";

/** What a class puts above its room: the task, the room code, the hand and the teacher's word. */
export default function ClassBar({ session }: { session: Session }): VNode {
  const { role, class: info } = session.info.value!;
  const { task, roomCode, handRaised, announcement, frozen } = info!;
  useSignalEffect(() => {
    const isOwnKey = session.info.value!.role === "editor" && session.connection.synced.value;
    if (isOwnKey) renewSeat(session.id, session.key.value);
  });
  return (
    <section class="class-bar" aria-label="Class">
      <div class="class-task">
        {task && (
          <>
            <h2 class="eyebrow">Task</h2>
            <p class="task-text" role="region" aria-label="Task" tabIndex={0}>{task}</p>
          </>
        )}
      </div>
      {roomCode && (
        <p class="room-code">
          <span>
            <span class="eyebrow">Room code</span> <ShortCode code={roomCode} />
          </span>
          <small class="muted">With the join code, it opens this room</small>
        </p>
      )}
      {(role === "editor" || (role === "staff" && handRaised)) && (
        <Button
          data-raised={handRaised}
          onClick={() => setHand(session.id, session.key.value, !handRaised)}
        >
          {handRaised ? "Lower hand" : "Raise hand"}
        </Button>
      )}
      <div class="class-notes" role="status">
        {handRaised && role === "editor" && (
          <p class="note warn hand-note">Your hand is up, and in your teacher's queue.</p>
        )}
        {announcement && <Message key={announcement.at} announcement={announcement} />}
        {frozen && (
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
