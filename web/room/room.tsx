import "./room.css";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { prepare } from "../engine/ask.ts";
import { lazy } from "../ui/lazy.tsx";
import { GrammarEditor } from "../editor/grammar_editor.tsx";
import { StringsEditor } from "../editor/strings_editor.tsx";
import { PanelArea } from "./panel_area.tsx";
import { RoomBar } from "./room_bar.tsx";
import { SaveTrouble } from "./save_trouble.tsx";
import type { Session } from "../session/session.ts";
import { VerdictBar } from "./verdict_bar.tsx";

const ClassRoom = lazy(() => import("./class/class_room.tsx"));

/** The layout of a room that has loaded. */
export function Room({ session }: { session: Session }): VNode {
  useEffect(() => {
    prepare("typing");
    prepare("panels");
  }, []);
  return (
    <div class="room">
      <RoomBar session={session} />
      {session.info.value!.class ? <ClassRoom session={session} /> : (
        <main class="room-main">
          <VerdictBar session={session} />
          <div class="sources" data-scrolls>
            <GrammarEditor session={session} />
            <StringsEditor session={session} />
          </div>
          <PanelArea session={session} />
          <div class="room-notes">
            <SaveTrouble session={session} />
          </div>
        </main>
      )}
    </div>
  );
}
