import type { VNode } from "preact";
import { Icon, type IconName } from "../ui/icon.tsx";
import type { SaveState } from "../session/saving.ts";
import type { Session } from "../session/session.ts";

const STATES: Record<SaveState | "watching", { word: string; icon?: IconName }> = {
  connecting: { word: "Connecting…" },
  saving: { word: "Saving…" },
  saved: { word: "Saved", icon: "check" },
  notSaved: { word: "Not saved", icon: "warning" },
  offline: { word: "Offline", icon: "warning" },
  watching: { word: "Read-only" },
};

export function SaveStatus(
  { session: { connection, saving, watching } }: { session: Session },
): VNode {
  const state = watching.value
    ? connection.synced.value ? "watching" : "offline"
    : saving.state.value;
  const { word, icon } = STATES[state];
  return (
    <span class={`save-status ${state}`}>
      {icon && <Icon name={icon} />}
      {word}
    </span>
  );
}
