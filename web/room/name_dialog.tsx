import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { WIRE_LIMITS } from "../../server/protocol.ts";
import { ownName, setOwnName } from "../session/own_name.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/fields.tsx";
import { Form } from "../ui/form.tsx";

export default function NameDialog({ onClose }: { onClose(): void }): VNode {
  const name = useSignal(ownName.value);
  function save(): void {
    setOwnName(name.value);
    onClose();
  }
  return (
    <Dialog title="What should the others call you?" onClose={onClose}>
      <Form action="Save" onSubmit={save}>
        <TextField
          label="Your name"
          value={name.value}
          maxLength={WIRE_LIMITS.nameLength}
          autofocus
          onChange={(typed) => name.value = typed}
        />
      </Form>
    </Dialog>
  );
}
