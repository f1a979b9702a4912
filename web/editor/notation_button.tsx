import "./notation_help.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { lazy } from "../ui/lazy.tsx";

const NotationHelp = lazy(() => import("./notation_help.tsx"));

/** Opens the help on notation beside the editor, where it stays while one types. */
export function NotationButton(): VNode {
  const open = useSignal(false);
  const button = useRef<HTMLButtonElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => sheet.current?.focus(), [open.value]);

  function close(): void {
    open.value = false;
    button.current!.focus();
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        class="button quiet notation-button"
        aria-label="Notation"
        title="Help on notation"
        aria-expanded={open.value}
        onClick={() => open.value = !open.value}
      >
        <Icon name="help" />
        <span>Notation</span>
      </button>
      {open.value && (
        <div
          ref={sheet}
          class="notation-help stack"
          role="dialog"
          aria-label="Help on notation"
          tabIndex={0}
          onKeyDown={({ key }) => key === "Escape" && close()}
        >
          <div class="row">
            <h2>Notation</h2>
            <IconButton icon="cross" label="Close" onClick={close} />
          </div>
          <NotationHelp />
        </div>
      )}
    </>
  );
}
