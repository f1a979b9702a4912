import type { VNode } from "preact";

/** Each is drawn with a pen on a 16 by 16 grid. */
const PATHS = {
  logo: "M1 13 6 3l5 10M5 13l5-10 5 10",
  check: "m3 8.5 3.2 3.2L13 4.5",
  cross: "m4 4 8 8m0-8-8 8",
  down: "m4 6.5 4 4 4-4",
  previous: "m10 3.5-4.5 4.5 4.5 4.5",
  next: "m6 3.5 4.5 4.5L6 12.5",
  play: "M4.5 3v10l8.5-5z",
  pause: "M5.5 3.5v9m5-9v9",
  eye: "M1 8c3.5-6 10.5-6 14 0-3.5 6-10.5 6-14 0zm5.2 0a1.8 1.8 0 1 0 3.6 0 1.8 1.8 0 1 0-3.6 0",
  warning: "M8 2 1.5 13.5h13zm0 4.5v3m0 2v.01",
  search: "M3 7a4 4 0 1 0 8 0 4 4 0 1 0-8 0m7 3 3.5 3.5",
  help: "M1.5 8a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0m4.6-1.5a1.9 1.9 0 1 1 1.9 2V9m0 2.5v.01",
  open: "M6.5 3H3v10h10V9.5M9.5 2.5h4v4m0-4-6 6",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return <Drawn path={PATHS[name]} />;
}

/** For an icon that only one part of the page has, and that comes with that part. */
export function Drawn({ path }: { path: string }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}
