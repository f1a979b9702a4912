import { useSignal } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import { ShortCode } from "../../ui/short_code.tsx";
import { Button } from "../../ui/button.tsx";
import { Menu } from "../../ui/menu.tsx";
import { Brand, useTitle } from "../../ui/message_page.tsx";
import { toast } from "../../ui/toast.tsx";
import { changeClass, exportCsv } from "./class_actions.ts";
import { DeleteDialog } from "./dialogs/delete_dialog.tsx";
import type { DialogProps } from "./dialogs/dialog_props.ts";
import { InviteDialog } from "./dialogs/invite_dialog.tsx";
import { MessageDialog } from "./dialogs/message_dialog.tsx";
import { StaffDialog } from "./dialogs/staff_dialog.tsx";
import { TaskDialog } from "./dialogs/task_dialog.tsx";
import type { Overview } from "./overview.ts";

function report(action: Promise<void>): void {
  action.catch((error: Error) => toast(error.message));
}

/** The class's title, and all that a teacher does to the class as a whole. */
export function BoardBar({ overview: { feed, hands } }: { overview: Overview }): VNode {
  const dialog = useSignal<ComponentType<DialogProps> | null>(null);
  const open = (chosen: ComponentType<DialogProps>) => () => dialog.value = chosen;
  const OpenDialog = dialog.value;
  const { title, frozen, joinCode } = feed.info.value!;
  // The tab tells of raised hands while its teacher is helping in another.
  useTitle(hands.value.length > 0 ? `(${hands.value.length}) ${title}` : title);
  return (
    <header class="board-bar">
      <Brand />
      <h1 class="room-title">{title}</h1>
      <div class="board-actions">
        <p class="board-code">
          <span class="eyebrow">Join code</span> <ShortCode code={joinCode} />
        </p>
        <Button onClick={open(MessageDialog)}>Message</Button>
        <Button
          icon={frozen ? "play" : "pause"}
          onClick={() => report(changeClass(feed, { frozen: !frozen }))}
        >
          {frozen ? "Unfreeze" : "Freeze"}
        </Button>
        <Button kind="primary" onClick={open(InviteDialog)}>Invite</Button>
        <Menu
          label="More"
          items={[
            { label: "Task and reference", hint: "As you set them", onChoose: open(TaskDialog) },
            {
              label: "Export CSV",
              hint: "A row for each room",
              onChoose: () => report(exportCsv(feed)),
            },
            { label: "Staff link", hint: "Copy it, or replace it", onChoose: open(StaffDialog) },
            { label: "Delete the class", hint: "With all its rooms", onChoose: open(DeleteDialog) },
          ]}
        />
      </div>
      {OpenDialog && <OpenDialog feed={feed} onClose={() => dialog.value = null} />}
    </header>
  );
}
