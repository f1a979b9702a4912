import type { VNode } from "preact";
import type { RoomCard } from "../../../../server/protocol.ts";
import { Button } from "../../../ui/button.tsx";
import { Dialog } from "../../../ui/dialog.tsx";
import { Form } from "../../../ui/form.tsx";
import { removeRoom } from "../class_actions.ts";
import type { DialogProps } from "./dialog_props.ts";

export function RemoveDialog({ feed, card, onClose }: DialogProps & { card: RoomCard }): VNode {
  return (
    <Dialog title="Remove this room?" onClose={onClose}>
      <Form
        action="Remove the room"
        kind="danger"
        onSubmit={() => removeRoom(feed, card.id).then(onClose)}
        aside={<Button onClick={onClose}>Keep it</Button>}
      >
        <p class="prose">
          The room of “{card.name}” leaves the server for good, with its work and its history.{" "}
          {feed.info.value!.inCourse
            ? "Its points stay in the gradebook until its students start again."
            : "Anyone who has the join code can start a new one."}
        </p>
      </Form>
    </Dialog>
  );
}
