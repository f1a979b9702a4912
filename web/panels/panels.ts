import type { ComponentType } from "preact";
import { lazy } from "../ui/lazy.tsx";
import type { PanelProps } from "./panel_props.ts";

export interface Panel {
  /** Names it in an embedded room's address, and to those who follow. */
  id: string;
  title: string;
  /** A panel with a hint is listed under "More"; the others have a tab of their own. */
  hint?: string;
  /** It is of use with no readable grammar too, and is then given one with no rules. */
  standsAlone?: boolean;
  /** The server gives what it shows to no view key. */
  needsEditRight?: boolean;
  Content: ComponentType<PanelProps>;
}

/** Each is the default export of its module, which is fetched when the panel is first opened. */
export const PANELS: Panel[] = [
  {
    id: "ambiguity",
    title: "Ambiguity",
    Content: lazy(() => import("./ambiguity/ambiguity_panel.tsx")),
  },
  {
    id: "trees",
    title: "Trees",
    Content: lazy(() => import("./derivations/derivations_panel.tsx")),
  },
  { id: "cyk", title: "CYK table", Content: lazy(() => import("./cyk/cyk_panel.tsx")) },
  {
    id: "normal-forms",
    title: "Normal forms",
    Content: lazy(() => import("./normal_forms/normal_forms_panel.tsx")),
  },
  {
    id: "language",
    title: "Language",
    hint: "Its strings, counted and compared",
    Content: lazy(() => import("./language/language_panel.tsx")),
  },
  {
    id: "rewrites",
    title: "Remove the ambiguity",
    hint: "Checked rewrites that keep the language",
    Content: lazy(() => import("./rewrites/rewrites_panel.tsx")),
  },
  {
    id: "determinism",
    title: "LL(1) and LR(1)",
    hint: "Nullable, FIRST, FOLLOW and conflicts",
    Content: lazy(() => import("./determinism/determinism_panel.tsx")),
  },
  {
    id: "search-tree",
    title: "Search tree",
    hint: "The pruned search for two derivations that meet",
    Content: lazy(() => import("./search_tree/search_tree_panel.tsx")),
  },
  {
    id: "post",
    title: "Post’s problem",
    hint: "Tiles, their grammar and a solution",
    standsAlone: true,
    Content: lazy(() => import("./post/post_panel.tsx")),
  },
  {
    id: "history",
    title: "History",
    hint: "Earlier versions, to compare and restore",
    needsEditRight: true,
    standsAlone: true,
    Content: lazy(() => import("./history/history_panel.tsx")),
  },
  {
    id: "export",
    title: "Export",
    hint: "LaTeX, SVG and PNG",
    Content: lazy(() => import("./export/export_panel.tsx")),
  },
];

export const WATCHERS_PANELS: Panel[] = PANELS.filter(({ needsEditRight }) => !needsEditRight);

/** An id from an address or a partner may name none of these panels; then it is the first. */
export function panelById(id: string, among: Panel[] = PANELS): Panel {
  return among.find((panel) => panel.id === id) ?? among[0];
}
