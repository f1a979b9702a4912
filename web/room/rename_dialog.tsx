import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { WIRE_LIMITS } from "../../server/protocol.ts";
import type { Session } from "../session/session.ts";
import { request } from "../ui/api.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";

export default function RenameDialog(
  { session: { id, key, info }, onClose }: { session: Session; onClose(): void },
): VNode {
  const title = useSignal(info.value!.title);
  async function rename(): Promise<void> {
    await request("PATCH", `/api/rooms/${id}`, { key: key.value, body: { title: title.value } });
    onClose();
  }
  return (
    <Dialog title="Name this room" onClose={onClose}>
      <Form action="Save" onSubmit={rename}>
        <TextField
          label="Name of the room"
          hint="Everyone in the room sees it."
          value={title.value}
          maxLength={WIRE_LIMITS.titleLength}
          autofocus
          onChange={(typed) => title.value = typed}
        />
      </Form>
    </Dialog>
  );
}
