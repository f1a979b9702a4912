import type { ComponentType } from "preact";

export interface PageProps {
  /** What the path's one group matched: the id of a room or a class. */
  id: string;
  /** The address's fragment, without its `#`: a key, a join code or a new room's text. */
  fragment: string;
  /** Whether the address is under /embed/, and so may stand in a frame. */
  embedded: boolean;
}

interface Page {
  path: RegExp;
  load(): Promise<{ default: ComponentType<PageProps> }>;
}

/** Each page is the default export of its module, which is fetched only when it is visited. */
export const PAGE_LIST: Page[] = [
  { path: /^\/$/, load: () => import("./start/start_page.tsx") },
  { path: /^\/new$/, load: () => import("./start/new_room_page.tsx") },
  { path: /^\/class$/, load: () => import("./board/new_class/new_class_page.tsx") },
  { path: /^\/board\/([\w-]+)$/, load: () => import("./board/board_page.tsx") },
  { path: /^(?:\/embed)?\/join$/, load: () => import("./join/join_page.tsx") },
  { path: /^(?:\/embed)?\/room\/([\w-]+)$/, load: () => import("../room/room_page.tsx") },
];
