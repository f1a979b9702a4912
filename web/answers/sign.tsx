import type { VNode } from "preact";
import { Drawn } from "../ui/icon.tsx";

/** Each is drawn as an icon is, so that no state is told by its colour alone. */
const PATHS = {
  empty: "m3 13 .7-3 7-7L13 5.3l-7 7zM9.3 4.4l2.3 2.3",
  waiting: "M8 2.5a5.5 5.5 0 1 0 .01 0M8 5v3l2 1.5",
  unfinished: "M3 8h9.5M9 4.5 12.5 8 9 11.5",
  wrong: "m4 4 8 8m0-8-8 8",
  follows: "M4 3v4a3 3 0 0 0 3 3h6m-3-3 3 3-3 3",
  open: "M5.5 6a2.5 2.5 0 1 1 3.7 2.2C8.4 8.7 8 9.1 8 10m0 2.5v.01",
  solved: "m3 8.5 3.2 3.2L13 4.5",
  changed: "M13 8a5 5 0 1 1-1.5-3.5L13 6m0-3.5V6H9.5",
  undo: "M6 3.5 3 6.5l3 3m-3-3h6.5a3.2 3.2 0 0 1 0 6.5H7",
  redo: "m10 3.5 3 3-3 3m3-3H6.5a3.2 3.2 0 0 0 0 6.5H9",
};

type SignName = keyof typeof PATHS;

export function Sign({ name }: { name: SignName }): VNode {
  return <Drawn path={PATHS[name]} />;
}
