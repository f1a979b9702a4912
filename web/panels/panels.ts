import type { ComponentType } from "preact";
import { lazy } from "../ui/lazy.tsx";
import type { PanelProps } from "./panel_props.ts";

export interface Panel {
  /** Names it in a room's address, and to those who follow. */
  id: string;
  /** The heading that it is listed under. Headings come in the order of their first panels. */
  group: string;
  /** The list has room for about twenty letters. */
  title: string;
  /** It is of use with no readable grammar too, and is then given one with no rules. */
  standsAlone?: boolean;
  /** The server gives what it shows to no view key. */
  needsEditRight?: boolean;
  Content: ComponentType<PanelProps>;
  /** Fetches `Content`, which is otherwise fetched only once there is a grammar to show it. */
  load(): Promise<unknown>;
}

/** Each is the default export of its module, which is fetched when the panel is first opened. */
export const PANELS: Panel[] = [
  ...group("Ambiguity", [
    panel("ambiguity", "Two trees or a proof", () => import("./ambiguity/ambiguity_panel.tsx")),
    panel("rewrites", "Remove the ambiguity", () => import("./rewrites/rewrites_panel.tsx")),
    panel("search-tree", "Search tree", () => import("./search_tree/search_tree_panel.tsx")),
    panel("post", "Post’s problem", () => import("./post/post_panel.tsx"), { standsAlone: true }),
  ]),
  ...group("Parsing", [
    panel("trees", "Trees", () => import("./derivations/derivations_panel.tsx")),
    panel("cyk", "CYK table", () => import("./cyk/cyk_panel.tsx")),
    panel("determinism", "FIRST and FOLLOW", () => import("./determinism/determinism_panel.tsx")),
    panel("ll", "LL(1) parser", () => import("./parsers/ll_panel.tsx")),
    panel("lr", "LR parsers", () => import("./parsers/lr_panel.tsx")),
  ]),
  ...group("Transformations", [
    panel("normal-forms", "Normal forms", () => import("./normal_forms/normal_forms_panel.tsx")),
  ]),
  ...group("Language", [
    panel("language", "List and compare", () => import("./language/language_panel.tsx")),
  ]),
  ...group("Practice", [
    panel("practice", "Try it yourself", () => import("./practice/practice_panel.tsx"), {
      standsAlone: true,
    }),
  ]),
  ...group("Tools", [
    panel("history", "History", () => import("./history/history_panel.tsx"), {
      standsAlone: true,
      needsEditRight: true,
    }),
    panel("export", "Export", () => import("./export/export_panel.tsx")),
  ]),
];

export const WATCHERS_PANELS: Panel[] = PANELS.filter(({ needsEditRight }) => !needsEditRight);

/** An id from an address or a partner may name none of these panels; then it is the first. */
export function panelById(id: string, among: Panel[] = PANELS): Panel {
  return among.find((panel) => panel.id === id) ?? among[0];
}

function group(heading: string, panels: Omit<Panel, "group">[]): Panel[] {
  return panels.map((panel) => ({ ...panel, group: heading }));
}

function panel(
  id: string,
  title: string,
  load: () => Promise<{ default: Panel["Content"] }>,
  traits?: Pick<Panel, "standsAlone" | "needsEditRight">,
): Omit<Panel, "group"> {
  return { id, title, Content: lazy(load), load, ...traits };
}
