import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { PAGES } from "../../server/protocol.ts";
import { Button, NewTabLink } from "../ui/button.tsx";
import { lazy } from "../ui/lazy.tsx";
import { Brand, useTitle } from "../ui/message_page.tsx";
import { PeopleList } from "./people_list.tsx";
import { OwnCopyLink } from "./keep_text.tsx";
import { SaveStatus } from "./save_status.tsx";
import type { Session } from "../session/session.ts";

const ShareDialog = lazy(() => import("./share/share_dialog.tsx"));
const RenameDialog = lazy(() => import("./rename_dialog.tsx"));

export function RoomBar({ session }: { session: Session }): VNode {
  const sharing = useSignal(false);
  return (
    <header class="room-bar">
      <Brand />
      <RoomTitle session={session} />
      <PeopleList session={session} />
      <SaveStatus session={session} />
      {session.watching.value && <OwnCopyLink text={session.ownText.value} />}
      {session.embedded
        ? <NewTabLink href={PAGES.room(session.id, session.key.value)} />
        : <Button kind="primary" onClick={() => sharing.value = true}>Share</Button>}
      {sharing.value && <ShareDialog session={session} onClose={() => sharing.value = false} />}
    </header>
  );
}

function RoomTitle({ session }: { session: Session }): VNode {
  const renaming = useSignal(false);
  const info = session.info.value!;
  const title = info.title || info.class?.title;
  useTitle(title || session.label.value);
  if (session.watching.value) {
    return <h1 class={title ? "room-title" : "visually-hidden"}>{title || "Room"}</h1>;
  }
  return (
    <>
      <h1 class="room-title">
        <button type="button" title="Rename the room" onClick={() => renaming.value = true}>
          {title || <em>Name this room</em>}
        </button>
      </h1>
      {renaming.value && <RenameDialog session={session} onClose={() => renaming.value = false} />}
    </>
  );
}
