import "./room.css";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { prepare } from "../engine/ask.ts";
import { classes } from "../ui/classes.ts";
import { lazy } from "../ui/lazy.tsx";
import { AsRead } from "../editor/as_read.tsx";
import { GrammarEditor } from "../editor/grammar_editor.tsx";
import { StringsEditor } from "../editor/strings_editor.tsx";
import { PanelArea } from "./panel_area.tsx";
import { RoomBar } from "./room_bar.tsx";
import { SaveTrouble } from "./save_trouble.tsx";
import type { Session } from "../session/session.ts";
import { VerdictBar } from "./verdict_bar.tsx";

const ClassBar = lazy(() => import("./class/class_bar.tsx"));
const Feedback = lazy(() => import("./class/feedback.tsx"));

/** The layout of a room that has loaded. */
export function Room({ session }: { session: Session }): VNode {
  useEffect(() => {
    prepare("typing");
    prepare("panels");
  }, []);
  const isInClass = session.info.value!.class !== undefined;
  return (
    <div class={classes("room", session.embedded && "embedded")}>
      <RoomBar session={session} />
      {isInClass && <ClassBar session={session} />}
      <main class="room-main">
        <VerdictBar session={session} />
        <div class="room-notes">
          <SaveTrouble session={session} />
        </div>
        <div class="sources" data-scrolls>
          <GrammarEditor session={session} />
          {isInClass && <Feedback session={session} />}
          <StringsEditor session={session} />
          <AsRead session={session} />
        </div>
        <PanelArea session={session} />
      </main>
    </div>
  );
}
