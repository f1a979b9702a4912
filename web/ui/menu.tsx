import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren, RefObject, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./icon.tsx";

/** Between a list and its button, or the window's edge, in pixels. */
const GAP = 4;

interface MenuProps {
  label: ComponentChildren;
  /** The class of the button that opens it. */
  look?: string;
  items: { label: string; hint?: string; onChoose(): void }[];
}

/** Whether a list is unfolded. The pointer or the focus going outside `root` folds it. */
export function useUnfolded(root: RefObject<HTMLElement | null>): Signal<boolean> {
  const open = useSignal(false);
  useEffect(() => {
    const closeFromOutside = ({ target }: Event) => {
      if (!root.current?.contains(target as Node)) open.value = false;
    };
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) {
      addEventListener(type, closeFromOutside, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return open;
}

/** Puts a list under its button, and moves it from there as far as it takes to be wholly in sight. */
function place(list: HTMLElement): void {
  const { right, bottom } = list.previousElementSibling!.getBoundingClientRect();
  const lowest = document.documentElement.clientHeight - list.offsetHeight - GAP;
  list.style.left = `${Math.max(GAP, right - list.offsetWidth)}px`;
  list.style.top = `${Math.max(GAP, Math.min(bottom + GAP, lowest))}px`;
}

/** A button that unfolds a list of actions. Tab and the arrow keys move; Escape folds it. */
export function Menu({ label, look = "button quiet", items }: MenuProps): VNode {
  const root = useRef<HTMLDivElement>(null);
  const open = useUnfolded(root);
  const buttons = () => [...root.current!.querySelectorAll("button")];

  useLayoutEffect(() => {
    if (!open.value) return;
    const follow = () => place(root.current!.lastElementChild as HTMLElement);
    const listening = new AbortController();
    for (const type of ["scroll", "resize"]) {
      addEventListener(type, follow, { capture: true, signal: listening.signal });
    }
    follow();
    return () => listening.abort();
  });

  function close(): void {
    open.value = false;
    buttons()[0].focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") close();
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    open.value = true;
    const all = buttons();
    const next = all.indexOf(event.target as HTMLButtonElement) +
      (event.key === "ArrowUp" ? -1 : 1);
    all.at(next % all.length)!.focus();
  }

  return (
    <div class="menu" ref={root} onKeyDown={onKeyDown}>
      <button
        type="button"
        class={look}
        aria-expanded={open.value}
        onClick={() => open.value = !open.value}
      >
        {label}
        <Icon name="down" />
      </button>
      {open.value && (
        <div class="menu-items">
          {items.map(({ label, hint, onChoose }, i) => (
            <button
              key={i}
              type="button"
              onClick={() => {
                close();
                onChoose();
              }}
            >
              <span>{label}</span>
              {hint && <small>{hint}</small>}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
