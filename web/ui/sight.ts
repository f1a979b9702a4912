import { scrolledTo } from "./table/grid.ts";

interface Clearance {
  /** In pixels, on every side of the part. */
  margin?: number;
  /** How many pixels of the box's top a sticky heading covers. */
  covered?: number;
}

/** Scrolls a box, and nothing around it, just enough to show a part. */
export function bringIntoSight(
  box: Element,
  selector: string,
  { margin = 12, covered = 0 }: Clearance = {},
): void {
  const part = box.querySelector(selector)?.getBoundingClientRect();
  if (!part) return;
  const frame = box.getBoundingClientRect();
  const [left, top] = [frame.left, frame.top + covered];
  box.scrollBy(
    scrolledTo(left, box.clientWidth, part.left - margin, part.right + margin) - left,
    scrolledTo(top, box.clientHeight - covered, part.top - margin, part.bottom + margin) - top,
  );
}
