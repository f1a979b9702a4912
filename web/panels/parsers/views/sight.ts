import { scrolledTo } from "../../../ui/table/grid.ts";

/** Scrolls a box, and nothing around it, just enough to show a part with a margin in pixels. */
export function bringIntoSight(box: HTMLElement, selector: string, margin = 12): void {
  const part = box.querySelector(selector)?.getBoundingClientRect();
  if (!part) return;
  const { left, top } = box.getBoundingClientRect();
  box.scrollBy(
    scrolledTo(left, box.clientWidth, part.left - margin, part.right + margin) - left,
    scrolledTo(top, box.clientHeight, part.top - margin, part.bottom + margin) - top,
  );
}
