import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Form } from "../../../ui/form.tsx";
import { Button } from "../../../ui/button.tsx";
import { Dialog } from "../../../ui/dialog.tsx";
import { Checkbox } from "../../../ui/fields.tsx";
import { counted } from "../../../ui/wording.ts";
import { deleteClass } from "../class_actions.ts";
import type { DialogProps } from "./dialog_props.ts";

export function DeleteDialog({ feed, onClose }: DialogProps): VNode {
  const isSure = useSignal(false);
  async function remove(): Promise<void> {
    if (!isSure.value) throw new Error("Tick the box first.");
    await deleteClass(feed);
  }
  return (
    <Dialog title="Delete this class?" onClose={onClose}>
      <Form
        action="Delete the class"
        kind="danger"
        onSubmit={remove}
        aside={<Button onClick={onClose}>Keep it</Button>}
      >
        <p class="prose">
          “{feed.info.value!.title}” has{" "}
          {counted(feed.cards.value!.length, "room")}. Every name, grammar and earlier version in it
          leaves the server. Export the CSV first if you want a record.
          {feed.info.value!.inCourse &&
            " The gradebook keeps its points, and opening the activity again starts a new class."}
        </p>
        <Checkbox
          label="I know that this cannot be undone"
          value={isSure.value}
          onChange={(value) => isSure.value = value}
        />
      </Form>
    </Dialog>
  );
}
