import { useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { Button } from "./button.tsx";

const LEAVING_MS = 5000;

/** Keeps a form busy while the next page loads, so that a second click makes no second thing. */
export function whileLeaving(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, LEAVING_MS));
}

interface FormProps {
  /** The words on its button. */
  action: string;
  kind?: "primary" | "danger";
  /** What it throws is shown, and the form stays as it was filled. */
  onSubmit(): Promise<void> | void;
  /** Stands beside the button. */
  aside?: ComponentChildren;
  children?: ComponentChildren;
}

/** A form that is sent once at a time. */
export function Form({ action, kind = "primary", onSubmit, aside, children }: FormProps): VNode {
  const sending = useSignal(false);
  const failure = useSignal("");

  // A sandboxed frame may fire no submit event, but Enter in a field still clicks the button.
  async function send(event: Event & { currentTarget: HTMLButtonElement }): Promise<void> {
    event.preventDefault();
    if (sending.value || !event.currentTarget.form!.reportValidity()) return;
    sending.value = true;
    failure.value = "";
    try {
      await onSubmit();
    } catch (error) {
      failure.value = (error as Error).message;
    }
    sending.value = false;
  }

  return (
    <form class="stack">
      {children}
      {failure.value && <p class="note bad" role="alert">{failure.value}</p>}
      <div class="row">
        <Button type="submit" kind={kind} aria-disabled={sending.value} onClick={send}>
          {action}
        </Button>
        {aside}
      </div>
    </form>
  );
}
