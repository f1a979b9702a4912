import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Announcement } from "../../../server/protocol.ts";
import type { Session } from "../../session/session.ts";
import { IconButton } from "../../ui/button.tsx";
import { Icon } from "../../ui/icon.tsx";

/** The teacher's message, and why students cannot type, if they cannot. */
export function ClassNotes({ session }: { session: Session }): VNode {
  const { role, class: info } = session.info.value!;
  const { announcement, frozen } = info!;
  const { closed } = session.sheet.told.value!;
  return (
    <div class="class-notes" role="status">
      {announcement && <TeachersMessage key={announcement.at} announcement={announcement} />}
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
  );
}

function TeachersMessage({ announcement }: { announcement: Announcement }): VNode | null {
  const dismissed = useSignal(false);
  if (dismissed.value) return null;
  return (
    <div class="note class-message">
      <p class="task-text" role="region" aria-label="Message" tabIndex={0}>
        <strong>From your teacher:</strong> {announcement.text}
      </p>
      <IconButton icon="cross" label="Dismiss the message" onClick={() => dismissed.value = true} />
    </div>
  );
}
