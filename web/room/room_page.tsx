import type { VNode } from "preact";
import { useErrorBoundary, useMemo } from "preact/hooks";
import { CLOSE } from "../../server/protocol.ts";
import { GrammarEditor } from "../editor/grammar_editor.tsx";
import { useFrameResize } from "../ui/frame.ts";
import { MessagePage, UnreachablePage, WaitingPage } from "../ui/message_page.tsx";
import type { PageProps } from "../ui/page_props.ts";
import { PagedSubject } from "../ui/paged_subject.ts";
import { stringKeeper } from "./string_keeper.ts";
import { Room } from "./room.tsx";
import { KeepText } from "./keep_text.tsx";
import { SaveStatus } from "./save_status.tsx";
import { Button } from "../ui/button.tsx";
import { listRoom } from "../session/recent_rooms.ts";
import { clearSamplesWhenDue } from "../session/sample_strings.ts";
import { Session } from "../session/session.ts";

const SHUT_OUT = new Map<number, { title: string; advice: string }>([
  [CLOSE.noKey, {
    title: "This link has no key",
    advice:
      "A room's key is the part of its link after the #. Check that the whole link was copied.",
  }],
  [CLOSE.wrongKey, {
    title: "This link does not open the room",
    advice: "Its key is cut short, or has been replaced. Ask someone in the room for a new link.",
  }],
  [CLOSE.notFound, {
    title: "There is no such room",
    advice: "It has been deleted, or the link is mistyped.",
  }],
]);

export default function RoomPage({ id, fragment: key, embedded }: PageProps): VNode {
  const session = useMemo(() => {
    const session = new Session(id, key, embedded);
    const asked = new URLSearchParams(location.search);
    session.sheet.wanted.value = asked.get("problem");
    session.view.openPanel(asked.get("panel") ?? "");
    // A teacher's visit from the board is at the board's address, and is no room of their own.
    if (location.pathname.includes("/room/")) listRoom(session);
    clearSamplesWhenDue(session);
    return session;
  }, []);
  const noteString = useMemo(() => stringKeeper(session.view), [session.view]);
  useFrameResize(embedded);
  // Uncaught, a fault in drawing one part would leave others, such as "Saved", as they last were.
  const [fault, redraw] = useErrorBoundary((error) => reportError(error));

  const { connection, loaded, watching } = session;
  const refusal = connection.refusal.value;
  if (refusal && (SHUT_OUT.has(refusal.code) || !loaded.value)) {
    const { title, advice } = SHUT_OUT.get(refusal.code) ??
      { title: "The room cannot be opened", advice: refusal.reason };
    return (
      <MessagePage title={title}>
        <p>{advice}</p>
        {loaded.value && !watching.value && (
          <p class="note row">
            This page still holds the text as you last had it.
            <KeepText text={session.ownText.value} />
          </p>
        )}
      </MessagePage>
    );
  }
  if (fault) {
    return (
      <MessagePage title="The room could not be drawn">
        <p class="note row">
          This page still holds your text.
          <KeepText text={session.ownText.value} />
        </p>
        <div class="row">
          <Button kind="primary" onClick={redraw}>Try again</Button>
          <SaveStatus session={session} />
        </div>
        {/* The cause may lie in the grammar. */}
        {loaded.value && <GrammarEditor session={session} />}
      </MessagePage>
    );
  }
  if (loaded.value) {
    return (
      <PagedSubject.Provider value={noteString}>
        <Room session={session} />
      </PagedSubject.Provider>
    );
  }
  return connection.offline.value ? <UnreachablePage /> : <WaitingPage doing="Opening the room…" />;
}
