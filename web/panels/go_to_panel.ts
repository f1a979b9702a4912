import type { View } from "../session/view.ts";

/** Opens a panel from a button that may go away as it does, or that is a phone's screen from it. */
export function goToPanel(view: View, id: string): void {
  view.openPanel(id);
  requestAnimationFrame(() => {
    const panel = document.getElementById("panel");
    panel?.focus({ preventScroll: true });
    // Not `scrollIntoView`, which would scroll the course page around a frame too.
    if (panel) scrollBy(0, panel.parentElement!.getBoundingClientRect().top);
  });
}
