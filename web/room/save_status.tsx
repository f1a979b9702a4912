import type { VNode } from "preact";
import { PAGES } from "../../server/protocol.ts";
import { Button } from "../ui/button.tsx";
import { Icon, type IconName } from "../ui/icon.tsx";
import type { SaveState } from "../session/connection.ts";
import type { Session } from "../session/session.ts";

const STATES: Record<SaveState | "watching", { word: string; icon?: IconName }> = {
  connecting: { word: "Connecting…" },
  saving: { word: "Saving…" },
  saved: { word: "Saved", icon: "check" },
  notSaved: { word: "Not saved", icon: "warning" },
  offline: { word: "Offline", icon: "warning" },
  watching: { word: "Read-only" },
};

export function SaveStatus({ session: { connection, watching } }: { session: Session }): VNode {
  const state = watching.value
    ? connection.synced.value ? "watching" : "offline"
    : connection.state.value;
  const { word, icon } = STATES[state];
  return (
    <span class={`save-status ${state}`}>
      {icon && <Icon name={icon} />}
      {word}
    </span>
  );
}

/** A link to a new room that starts from this one's text. */
export function OwnCopyLink({ session }: { session: Session }): VNode {
  return (
    <a class="button" href={PAGES.newRoom(session.texts.current.value)} target="_blank">
      Make my own copy
    </a>
  );
}

/** Says at length what has gone wrong with saving, and what becomes of one's edits. */
export function SaveTrouble({ session }: { session: Session }): VNode | null {
  const { connection, offlineCopy, watching } = session;
  const refusal = connection.refusal.value;
  if (refusal) {
    const startOver = () => offlineCopy.discard().then(() => location.reload());
    return (
      <div class="note bad row" role="alert">
        The server has refused an edit. {refusal.reason}
        <OwnCopyLink session={session} />
        <Button onClick={startOver}>Discard my unsaved edits</Button>
      </div>
    );
  }
  if (watching.value) return null;
  const fault = connection.storeFault.value;
  if (fault) return <p class="note bad" role="alert">{fault}</p>;
  if (!connection.offline.value) return null;
  return (
    <p class="note warn" role="alert">
      {offlineCopy.ready.value
        ? "Your edits are kept in this browser, and will merge when the connection returns."
        : "Keep this page open: your edits will merge when the connection returns."}
    </p>
  );
}
