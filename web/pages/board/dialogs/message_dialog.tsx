import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { WIRE_LIMITS } from "../../../../server/protocol.ts";
import { Form } from "../../../ui/form.tsx";
import { Dialog } from "../../../ui/dialog.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { changeClass } from "../class_actions.ts";
import type { DialogProps } from "./dialog_props.ts";

export function MessageDialog({ feed, onClose }: DialogProps): VNode {
  const text = useSignal("");
  const standing = feed.info.value!.announcement;
  const send = (announcement: string) => changeClass(feed, { announcement }).then(onClose);
  return (
    <Dialog title="Message to all rooms" onClose={onClose}>
      <Form action="Send" onSubmit={() => send(text.value)}>
        <TextField
          label="Your message"
          hint="It stands in every room until you send another or take it down."
          rows={3}
          value={text.value}
          maxLength={WIRE_LIMITS.noteLength}
          required
          autofocus
          onChange={(typed) => text.value = typed}
        />
      </Form>
      {standing && (
        <div class="ruled-off">
          <Form action="Take it down" kind="danger" onSubmit={() => send("")}>
            <p class="note accent task-text">{standing.text}</p>
          </Form>
        </div>
      )}
    </Dialog>
  );
}
