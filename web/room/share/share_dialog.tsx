import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { PAGES } from "../../../server/protocol.ts";
import { frameSnippet } from "../../ui/frame.ts";
import { panelById, WATCHERS_PANELS } from "../../panels/panels.ts";
import { absoluteUrl } from "../../ui/api.ts";
import { CopyField } from "../../ui/copy.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Segmented, Select } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/folded.tsx";
import type { Session } from "../../session/session.ts";
import { ReplaceKeys } from "./replace_keys.tsx";

/** Mail programs and course pages begin to cut links at about this length. */
const LONG_LINK = 8000;

export default function ShareDialog(
  { session, onClose }: { session: Session; onClose(): void },
): VNode {
  const part = useSignal<"links" | "embed">("links");
  // Staff come in with their class's key, which must never pass for a link to one room.
  const editKey = session.info.value!.role === "editor" ? session.key.value : null;
  return (
    <Dialog title="Share this room" onClose={onClose}>
      <Segmented
        label="How to share"
        value={part.value}
        options={[{ value: "links", label: "By link" }, {
          value: "embed",
          label: "In a course page",
        }]}
        onChange={(value) => part.value = value}
      />
      {part.value === "links"
        ? <Links session={session} editKey={editKey} />
        : <Embedding session={session} editKey={editKey} />}
    </Dialog>
  );
}

interface PartProps {
  session: Session;
  editKey: string | null;
}

function Links({ session, editKey }: PartProps): VNode {
  const { id, info, texts } = session;
  const plainLink = absoluteUrl(PAGES.newRoom(texts.current.value));
  return (
    <>
      {editKey && (
        <CopyField
          label="Edit link"
          text={absoluteUrl(PAGES.room(id, editKey))}
          hint="Whoever has it can edit. Keep it yourself too: from another browser it is the way back."
        />
      )}
      <CopyField
        label="View link"
        text={absoluteUrl(PAGES.room(id, info.value!.viewKey))}
        hint="Watches live, and changes nothing."
      />
      <CopyField
        label="Starter link"
        text={plainLink}
        hint={"Carries the text as it is now, and gives each reader a new room of their own." +
          (plainLink.length > LONG_LINK ? " It is so long that some programs will cut it." : "")}
      />
      {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
        <p class="note small">
          These links work on this computer only. For others to reach it, start the server with{" "}
          <code>--host 0.0.0.0</code> and open the address that it prints.
        </p>
      )}
      {!session.watching.value && (
        <Disclosure summary="Has a link leaked?">
          <ReplaceKeys session={session} />
        </Disclosure>
      )}
    </>
  );
}

function Embedding({ session: { id, info, view }, editKey }: PartProps): VNode {
  const right = useSignal<"view" | "edit">("view");
  const panel = useSignal(panelById(view.panel.peek(), WATCHERS_PANELS).id);
  const { title, viewKey } = info.value!;
  const editable = editKey !== null && right.value === "edit";
  const path = PAGES.embeddedRoom(id, editable ? editKey : viewKey, panel.value);
  return (
    <>
      <div class="row">
        {editKey && (
          <Segmented
            label="What readers may do"
            value={right.value}
            options={[{ value: "view", label: "Read-only" }, { value: "edit", label: "Editable" }]}
            onChange={(value) => right.value = value}
          />
        )}
        <span class="end muted" aria-hidden="true">Opens on</span>
        <Select
          label="Opens on"
          value={panel.value}
          options={WATCHERS_PANELS.filter(({ id }) => view.allows(id))
            .map(({ id, title }) => ({ value: id, label: title }))}
          onChange={(value) => panel.value = value}
        />
      </div>
      <CopyField
        label="HTML for the page"
        text={frameSnippet(path, title || "Twintree room")}
        hint={editable
          ? "Everyone who can see the page edits this one room."
          : "Readers see each edit live, and can make a copy of their own."}
      />
    </>
  );
}
