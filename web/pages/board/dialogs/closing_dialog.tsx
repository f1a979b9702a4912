import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Button } from "../../../ui/button.tsx";
import { Dialog } from "../../../ui/dialog.tsx";
import { Form } from "../../../ui/form.tsx";
import { complain } from "../../../ui/toast.tsx";
import { changeClass } from "../class_actions.ts";
import type { DialogProps } from "./dialog_props.ts";

const HOUR_MS = 3_600_000;

/** As an `<input type="datetime-local">` has it. */
function localTime(time: number): string {
  return new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function ClosingDialog({ feed, onClose }: DialogProps): VNode {
  const { closesAt } = feed.info.value!;
  const isClosed = closesAt !== null && closesAt <= feed.serverTime;
  const typed = useSignal(
    localTime(closesAt !== null && !isClosed ? closesAt : feed.serverTime + HOUR_MS),
  );
  const closeAt = (closesAt: number | null) => changeClass(feed, { closesAt }).then(onClose);

  async function schedule(): Promise<void> {
    const time = new Date(typed.value).getTime();
    if (!(time > feed.serverTime)) throw new Error("Choose a time that is still to come.");
    await closeAt(time);
  }

  return (
    <Dialog title="Closing" onClose={onClose}>
      <Form
        action="Close at this time"
        onSubmit={schedule}
        aside={
          <>
            {!isClosed && (
              <Button onClick={() => closeAt(Math.floor(feed.serverTime)).catch(complain)}>
                Close now
              </Button>
            )}
            {closesAt !== null && (
              <Button onClick={() => closeAt(null).catch(complain)}>
                {isClosed ? "Open again" : "Never close"}
              </Button>
            )}
          </>
        }
      >
        <p class="prose">
          When the class closes, students can no longer type. They see all their grades, and the
          right values. To pause it without showing anything, freeze it instead.
        </p>
        <label class="field">
          <strong>Closing time</strong>
          <input
            type="datetime-local"
            class="input"
            required
            value={typed.value}
            onInput={(event) => typed.value = event.currentTarget.value}
          />
        </label>
      </Form>
    </Dialog>
  );
}
