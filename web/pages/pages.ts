import type { ComponentType } from "preact";
import type { PageProps } from "../ui/page_props.ts";

interface Page {
  path: RegExp;
  load(): Promise<{ default: ComponentType<PageProps> }>;
}

/** Each page is the default export of its module, which is fetched only when it is visited. */
export const PAGE_LIST: Page[] = [
  { path: /^\/$/, load: () => import("./start/start_page.tsx") },
  { path: /^\/new$/, load: () => import("./start/new_room_page.tsx") },
  { path: /^\/class$/, load: () => import("./sheet/new_class_page.tsx") },
  { path: /^\/board\/([\w-]+)$/, load: () => import("./board/board_page.tsx") },
  { path: /^\/lti\//, load: () => import("./lti/lti_page.tsx") },
  { path: /^(?:\/embed)?\/join$/, load: () => import("./join/join_page.tsx") },
  { path: /^(?:\/embed)?\/room\/([\w-]+)$/, load: () => import("../room/room_page.tsx") },
];
