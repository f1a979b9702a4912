import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { PAGES } from "../../../../server/protocol.ts";
import { Form } from "../../../ui/form.tsx";
import { absoluteUrl } from "../../../ui/api.ts";
import { CopyField } from "../../../ui/copy.tsx";
import { Dialog } from "../../../ui/dialog.tsx";
import { Disclosure } from "../../../ui/folded.tsx";
import { replaceStaffKey } from "../class_actions.ts";
import type { DialogProps } from "./dialog_props.ts";

export function StaffDialog({ feed, onClose }: DialogProps): VNode {
  const outcome = useSignal("");
  async function replace(): Promise<void> {
    await replaceStaffKey(feed);
    outcome.value = "The link above is new. Save it now.";
  }
  return (
    <Dialog title="The key to this class" onClose={onClose}>
      <CopyField
        label="Staff link"
        text={absoluteUrl(PAGES.board(feed.id, feed.key.value))}
        hint="Whoever has it sees the reference, edits every room and can delete the class. Give it to fellow teachers only."
      />
      <Disclosure summary="Has the staff link leaked?">
        <Form
          action="Replace the staff link"
          kind="danger"
          onSubmit={replace}
          aside={<span class="small" role="status">{outcome.value}</span>}
        >
          <p class="small">
            Everyone who uses the old link is shut out at once, and so is your own bookmark.
            Students notice nothing.
          </p>
        </Form>
      </Disclosure>
    </Dialog>
  );
}
