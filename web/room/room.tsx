import "./room.css";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { prepare } from "../engine/ask.ts";
import { classes } from "../ui/classes.ts";
import { lazy } from "../ui/lazy.tsx";
import { GrammarEditor } from "../editor/grammar_editor.tsx";
import { StringsEditor } from "../editor/strings_editor.tsx";
import { PanelArea } from "./panel_area.tsx";
import { RoomBar } from "./room_bar.tsx";
import { SaveTrouble } from "./save_trouble.tsx";
import type { Session } from "../session/session.ts";
import { VerdictBar } from "./verdict_bar.tsx";

const ClassBar = lazy(() => import("./class/class_bar.tsx"));
const Feedback = lazy(() => import("./class/feedback.tsx"));

/** The lines that are kept free for a teacher's strings and their heading. More of them scroll. */
function rowsFor({ length }: string[]): number {
  return length && Math.min(length, 5) + 2;
}

/** The layout of a room that has loaded. */
export function Room({ session }: { session: Session }): VNode {
  useEffect(() => {
    prepare("typing");
    prepare("panels");
  }, []);
  const inClass = session.info.value!.class;
  return (
    <div class={classes("room", session.embedded && "embedded")}>
      <RoomBar session={session} />
      {inClass && <ClassBar session={session} />}
      <main class="room-main">
        <VerdictBar session={session} />
        <div class="sources" data-scrolls>
          <GrammarEditor session={session} />
          {inClass && (
            <div class="class-part" style={{ "--rows": rowsFor(inClass.strings) }}>
              <Feedback session={session} />
            </div>
          )}
          <StringsEditor session={session} />
        </div>
        <PanelArea session={session} />
        <div class="room-notes">
          <SaveTrouble session={session} />
        </div>
      </main>
    </div>
  );
}
