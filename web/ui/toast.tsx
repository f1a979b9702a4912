import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { Button, IconButton } from "./button.tsx";

const SHOWN_MS = 10_000;

interface Toast {
  message: string;
  action?: { label: string; run(): void };
}

const current = signal<Toast | null>(null);

/** Says something at the foot of the page for a few seconds. */
export function toast(message: string, action?: Toast["action"]): void {
  const shown = current.value = { message, action };
  setTimeout(() => current.value === shown && dismissToast(), SHOWN_MS);
}

/** For a `catch`, where the error's message can be shown as it is. */
export function complain({ message }: Error): undefined {
  toast(message);
}

export function dismissToast(): void {
  current.value = null;
}

export function Toasts(): VNode {
  const { message, action } = current.value ?? {};
  return (
    <div class="toasts" role="status">
      {message && (
        <div class="toast">
          {message}
          {action && (
            <Button
              onClick={() => {
                dismissToast();
                action.run();
              }}
            >
              {action.label}
            </Button>
          )}
          <IconButton icon="cross" label="Dismiss" onClick={dismissToast} />
        </div>
      )}
    </div>
  );
}
