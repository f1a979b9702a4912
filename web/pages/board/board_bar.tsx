import { useSignal } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import { PAGES } from "../../../server/protocol.ts";
import { ShortCode } from "../../ui/short_code.tsx";
import { Button, NewTabLink } from "../../ui/button.tsx";
import { Menu } from "../../ui/menu.tsx";
import { Brand, useTitle } from "../../ui/message_page.tsx";
import { complain } from "../../ui/toast.tsx";
import { changeClass, downloadSheet, exportCsv, reuseSheet } from "./class_actions.ts";
import { ClosingDialog } from "./dialogs/closing_dialog.tsx";
import { DeleteDialog } from "./dialogs/delete_dialog.tsx";
import type { DialogProps } from "./dialogs/dialog_props.ts";
import { InviteDialog } from "./dialogs/invite_dialog.tsx";
import { MessageDialog } from "./dialogs/message_dialog.tsx";
import { StaffDialog } from "./dialogs/staff_dialog.tsx";
import type { Overview } from "./overview.ts";

/** The class's title, and all that a teacher does to the class as a whole. */
export function BoardBar(
  { overview: { feed, hands }, onCorrect }: { overview: Overview; onCorrect(): void },
): VNode {
  const dialog = useSignal<ComponentType<DialogProps> | null>(null);
  const open = (chosen: ComponentType<DialogProps>) => () => dialog.value = chosen;
  const OpenDialog = dialog.value;
  const { title, frozen, joinCode, inCourse } = feed.info.value!;
  // The tab tells of raised hands while its teacher is helping in another.
  useTitle(hands.value.length > 0 ? `(${hands.value.length}) ${title}` : title);
  return (
    <header class="board-bar">
      <Brand />
      <h1 class="room-title">{title}</h1>
      <div class="board-actions">
        {!inCourse && (
          <p class="board-code">
            <span class="eyebrow">Join code</span> <ShortCode code={joinCode} />
          </p>
        )}
        <Button onClick={onCorrect}>Edit the sheet</Button>
        <Button onClick={open(MessageDialog)}>Message</Button>
        <Button
          icon={frozen ? "play" : "pause"}
          onClick={() => changeClass(feed, { frozen: !frozen }).catch(complain)}
        >
          {frozen ? "Unfreeze" : "Freeze"}
        </Button>
        {!inCourse && <Button kind="primary" onClick={open(InviteDialog)}>Invite</Button>}
        {self !== top && <NewTabLink href={PAGES.board(feed.id, feed.key.value)} />}
        <Menu
          label="More"
          items={[
            { label: "Closing", hint: "Now, or at a set time", onChoose: open(ClosingDialog) },
            {
              label: "Export CSV",
              hint: "Each pair's points",
              onChoose: () => exportCsv(feed).catch(complain),
            },
            {
              label: "Download the sheet",
              hint: "As Markdown",
              onChoose: () => downloadSheet(feed).catch(complain),
            },
            ...inCourse ? [] : [{
              label: "Use the sheet again",
              hint: "For another class",
              onChoose: () => Promise.resolve(feed).then(reuseSheet).catch(complain),
            }],
            { label: "Staff link", hint: "Copy it, or replace it", onChoose: open(StaffDialog) },
            { label: "Delete the class", hint: "With all its rooms", onChoose: open(DeleteDialog) },
          ]}
        />
      </div>
      {OpenDialog && <OpenDialog feed={feed} onClose={() => dialog.value = null} />}
    </header>
  );
}
