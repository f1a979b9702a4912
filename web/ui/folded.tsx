import { type Signal, useSignal } from "@preact/signals";
import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { countText } from "./wording.ts";

/**
 * How many times its first length the longest list inside has been unfolded to. Whoever provides it
 * sends it with a question whose answer holds only the beginning of each list.
 */
export const Reach = createContext<Signal<number> | null>(null);

/** The first `limit` items, and a button that shows more while there are any of `total`. */
export function useFolded<Item>(
  items: readonly Item[],
  limit: number,
  total: number = items.length,
): [shown: readonly Item[], more: VNode | null] {
  const unfolded = useSignal(1);
  const reach = useContext(Reach);
  const shown = items.slice(0, limit * unfolded.value);
  if (shown.length >= total) return [shown, null];
  function unfold(): void {
    unfolded.value *= 4;
    if (reach && items.length < total) reach.value = Math.max(reach.value, unfolded.value);
  }
  return [
    shown,
    <button key="more" type="button" class="link small" onClick={unfold}>
      {countText(total - shown.length)} more…
    </button>,
  ];
}

interface DisclosureProps {
  summary: ComponentChildren;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** A `<details>` whose content is not even rendered while it is closed. */
export function Disclosure({ summary, startsOpen = false, children }: DisclosureProps): VNode {
  const open = useSignal(startsOpen);
  return (
    <details open={open.value} onToggle={(event) => open.value = event.currentTarget.open}>
      <summary>{summary}</summary>
      {open.value && children}
    </details>
  );
}
